/** Tables on the screen: a short one of text, and a long one of data. */
@NullMarked
package org.phlegra.ui.internal.table;

import org.jspecify.annotations.NullMarked;
