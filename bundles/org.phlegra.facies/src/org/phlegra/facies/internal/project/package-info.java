/** The runs of classifiers in a well project, and the log plot of the one on show. */
@NullMarked
package org.phlegra.facies.internal.project;

import org.jspecify.annotations.NullMarked;
