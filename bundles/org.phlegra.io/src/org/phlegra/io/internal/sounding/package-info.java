/** The field sheets of electrical soundings. */
@NullMarked
package org.phlegra.io.internal.sounding;

import org.jspecify.annotations.NullMarked;
