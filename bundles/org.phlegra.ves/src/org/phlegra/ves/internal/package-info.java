/** Vertical electrical soundings, from readings to a layered earth. */
@NullMarked
package org.phlegra.ves.internal;

import org.jspecify.annotations.NullMarked;
