/** The tables and files of a classification. */
@NullMarked
package org.phlegra.facies.internal.table;

import org.jspecify.annotations.NullMarked;
