/** Delimited tables as spreadsheets and scripts save them, and the kinds of table that Phlegra reads. */
@NullMarked
package org.phlegra.io.internal.table;

import org.jspecify.annotations.NullMarked;
