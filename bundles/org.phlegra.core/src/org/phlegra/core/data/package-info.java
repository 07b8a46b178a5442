/**
 * The values that readers produce and analyses consume. All are immutable and checked on construction. A missing
 * number is {@code NaN}.
 */
@NullMarked
package org.phlegra.core.data;

import org.jspecify.annotations.NullMarked;
