/** The likeliest sequence of states. */
@NullMarked
package org.phlegra.numerics.internal.sequence;

import org.jspecify.annotations.NullMarked;
