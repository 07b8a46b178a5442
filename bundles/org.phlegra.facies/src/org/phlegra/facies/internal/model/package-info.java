/** Fitting any classifier to wells, predicting with its model, and saving that. */
@NullMarked
package org.phlegra.facies.internal.model;

import org.jspecify.annotations.NullMarked;
