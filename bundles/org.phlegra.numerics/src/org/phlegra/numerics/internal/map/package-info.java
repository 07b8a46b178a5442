/** Self-organising maps, and the projection of their nodes. */
@NullMarked
package org.phlegra.numerics.internal.map;

import org.jspecify.annotations.NullMarked;
