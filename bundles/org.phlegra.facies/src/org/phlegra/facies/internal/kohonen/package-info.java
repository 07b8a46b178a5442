/** The classifier {@code kohonen}: the indexed map of Briqueu and others (2002). */
@NullMarked
package org.phlegra.facies.internal.kohonen;

import org.jspecify.annotations.NullMarked;
