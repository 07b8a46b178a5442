/** The earths that fit a sounding, sampled over the number of layers, and what they have in common. */
@NullMarked
package org.phlegra.ves.internal.ensemble;

import org.jspecify.annotations.NullMarked;
