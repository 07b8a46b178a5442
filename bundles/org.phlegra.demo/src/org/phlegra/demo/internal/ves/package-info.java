/** Simulated soundings. */
@NullMarked
package org.phlegra.demo.internal.ves;

import org.jspecify.annotations.NullMarked;
