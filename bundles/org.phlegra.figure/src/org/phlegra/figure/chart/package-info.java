/** Charts of one quantity against another. */
@NullMarked
package org.phlegra.figure.chart;

import org.jspecify.annotations.NullMarked;
