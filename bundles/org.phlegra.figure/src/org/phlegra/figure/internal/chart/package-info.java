/** Charts of one quantity against another. */
@NullMarked
package org.phlegra.figure.internal.chart;

import org.jspecify.annotations.NullMarked;
