/** The statistics of scaling slopes: Laplace densities, their comparison, and the classification of new samples. */
@NullMarked
package org.phlegra.wavelet.internal.bayes;

import org.jspecify.annotations.NullMarked;
