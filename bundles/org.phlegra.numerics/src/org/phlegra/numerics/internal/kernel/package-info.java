/** The inner loops and their threads. Data are columns, {@code [feature][sample]}, without missing values. Work is cut into blocks of a fixed size whose partial sums are added in a fixed order, so the same seed gives the same bits with any number of threads. */
@NullMarked
package org.phlegra.numerics.internal.kernel;

import org.jspecify.annotations.NullMarked;
