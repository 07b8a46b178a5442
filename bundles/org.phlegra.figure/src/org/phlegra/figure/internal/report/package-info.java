/** The report of an analysis: one HTML file that needs no other. */
@NullMarked
package org.phlegra.figure.internal.report;

import org.jspecify.annotations.NullMarked;
