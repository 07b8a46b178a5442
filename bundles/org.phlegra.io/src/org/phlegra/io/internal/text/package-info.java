/** What all text formats share: encodings, cells, numbers and the marks for a missing value. */
@NullMarked
package org.phlegra.io.internal.text;

import org.jspecify.annotations.NullMarked;
