/** The indexed Kohonen map of Briqueu and others (2002), and its figures. */
@NullMarked
package org.phlegra.wells.internal.kohonen;

import org.jspecify.annotations.NullMarked;
