/** The classifiers {@code fuzzy} and {@code kmeans}. */
@NullMarked
package org.phlegra.facies.internal.kmeans;

import org.jspecify.annotations.NullMarked;
