/** Shows the manual, which the build copies from {@code docs} into this bundle. */
@NullMarked
package org.phlegra.ui.internal.help;

import org.jspecify.annotations.NullMarked;
