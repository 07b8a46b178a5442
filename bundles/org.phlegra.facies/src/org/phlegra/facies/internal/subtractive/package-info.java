/** The classifier {@code subtractive}. */
@NullMarked
package org.phlegra.facies.internal.subtractive;

import org.jspecify.annotations.NullMarked;
