/** Figures, described once as drawing on a {@link org.phlegra.figure.internal.Canvas} that belongs to no toolkit. */
@NullMarked
package org.phlegra.figure.internal;

import org.jspecify.annotations.NullMarked;
