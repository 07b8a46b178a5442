/** The classifier {@code facies}, and the space in which depths are chosen for it. */
@NullMarked
package org.phlegra.facies.internal.forest;

import org.jspecify.annotations.NullMarked;
