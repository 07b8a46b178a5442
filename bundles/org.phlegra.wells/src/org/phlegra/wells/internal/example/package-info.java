/** Simulated wells, for the examples and the tests. */
@NullMarked
package org.phlegra.wells.internal.example;

import org.jspecify.annotations.NullMarked;
