/** The least-squares problem of a sounding, its solution, and what else would fit. */
@NullMarked
package org.phlegra.ves.internal.fit;

import org.jspecify.annotations.NullMarked;
