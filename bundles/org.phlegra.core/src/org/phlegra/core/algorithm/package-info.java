/**
 * What a contribution implements: an {@link org.phlegra.core.algorithm.Analysis}, a
 * {@link org.phlegra.core.algorithm.Classifier} or a {@link org.phlegra.core.algorithm.DataReader}. Each is registered
 * at the extension point of that name in {@code org.phlegra.core}.
 */
@NullMarked
package org.phlegra.core.algorithm;

import org.jspecify.annotations.NullMarked;
