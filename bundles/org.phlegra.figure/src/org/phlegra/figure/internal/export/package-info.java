/** Figures as SVG, PNG and PDF. None of them needs a display or an installed font. */
@NullMarked
package org.phlegra.figure.internal.export;

import org.jspecify.annotations.NullMarked;
