/** The one place that knows SWTChart, so that another chart library can take its place. */
@NullMarked
package org.phlegra.ui.internal.chart;

import org.jspecify.annotations.NullMarked;
