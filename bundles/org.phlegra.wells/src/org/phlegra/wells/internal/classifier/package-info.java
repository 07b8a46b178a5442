/** The built-in classifiers. They join the kernels of {@code org.phlegra.cluster} to the public API. */
@NullMarked
package org.phlegra.wells.internal.classifier;

import org.jspecify.annotations.NullMarked;
