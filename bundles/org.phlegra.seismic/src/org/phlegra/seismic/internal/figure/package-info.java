/** The figures and tables of seismic work, which the report and the workbench share. */
@NullMarked
package org.phlegra.seismic.internal.figure;

import org.jspecify.annotations.NullMarked;
