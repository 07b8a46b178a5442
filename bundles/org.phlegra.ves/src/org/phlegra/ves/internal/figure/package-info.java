/** The figures and tables of soundings, which the report and the workbench share. */
@NullMarked
package org.phlegra.ves.internal.figure;

import org.jspecify.annotations.NullMarked;
