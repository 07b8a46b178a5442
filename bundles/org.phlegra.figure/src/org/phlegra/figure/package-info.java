/** Figures, described once as drawing on a {@link org.phlegra.figure.Canvas} that belongs to no toolkit. A figure keeps the arrays and lists that it is given, so do not change them afterwards. */
@NullMarked
package org.phlegra.figure;

import org.jspecify.annotations.NullMarked;
