/** Fuzzy k-means and subtractive clustering, with their starts and their validity indices. */
@NullMarked
package org.phlegra.numerics.internal.clustering;

import org.jspecify.annotations.NullMarked;
