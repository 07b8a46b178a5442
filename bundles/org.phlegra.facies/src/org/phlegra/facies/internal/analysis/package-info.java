/** The commands of classification: the one that any classifier gets, {@code apply} and {@code suggest}. */
@NullMarked
package org.phlegra.facies.internal.analysis;

import org.jspecify.annotations.NullMarked;
