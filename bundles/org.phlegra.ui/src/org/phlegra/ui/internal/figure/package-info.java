/** Phlegra's figures on the screen. */
@NullMarked
package org.phlegra.ui.internal.figure;

import org.jspecify.annotations.NullMarked;
