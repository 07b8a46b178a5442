/** The apparent resistivity of a layered earth. Metres and ohm metres throughout. */
@NullMarked
package org.phlegra.ves.internal.forward;

import org.jspecify.annotations.NullMarked;
