/** Synthetic logs from a sequence of beds. */
@NullMarked
package org.phlegra.wells.internal.synthetic;

import org.jspecify.annotations.NullMarked;
