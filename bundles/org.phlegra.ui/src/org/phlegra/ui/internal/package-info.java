/** What all of Phlegra's editors and views share. */
@NullMarked
package org.phlegra.ui.internal;

import org.jspecify.annotations.NullMarked;
