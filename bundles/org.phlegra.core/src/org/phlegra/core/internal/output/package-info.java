/** Writing numbers, tables and files, the same way in every bundle. */
@NullMarked
package org.phlegra.core.internal.output;

import org.jspecify.annotations.NullMarked;
