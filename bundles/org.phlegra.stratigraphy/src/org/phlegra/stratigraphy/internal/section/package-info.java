/** Ties between the log units of wells, and the velocity section through them. */
@NullMarked
package org.phlegra.stratigraphy.internal.section;

import org.jspecify.annotations.NullMarked;
