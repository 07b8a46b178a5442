/** The most accurate classifier with labels, and the space in which depths are chosen for it. */
@NullMarked
package org.phlegra.wells.internal.facies;

import org.jspecify.annotations.NullMarked;
