/** The report of an analysis: one HTML file that needs no other. */
@NullMarked
package org.phlegra.figure.report;

import org.jspecify.annotations.NullMarked;
