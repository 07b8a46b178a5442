/** From the curves of wells to the features that a classifier sees: expressions, aliases and units. */
@NullMarked
package org.phlegra.wells.internal.feature;

import org.jspecify.annotations.NullMarked;
