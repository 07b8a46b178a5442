/** How Phlegra writes numbers, labels, file names and CSV, so that any analysis can write them the same way. */
@NullMarked
package org.phlegra.core.util;

import org.jspecify.annotations.NullMarked;
