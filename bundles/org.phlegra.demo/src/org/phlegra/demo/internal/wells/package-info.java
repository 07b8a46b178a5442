/** Simulated wells. */
@NullMarked
package org.phlegra.demo.internal.wells;

import org.jspecify.annotations.NullMarked;
