/** Log units (Rabaute and others, 2003, section 7) and their velocities. */
@NullMarked
package org.phlegra.stratigraphy.internal.unit;

import org.jspecify.annotations.NullMarked;
