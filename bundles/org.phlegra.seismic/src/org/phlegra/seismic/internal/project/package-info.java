/** Seismic projects: their file, and the results that follow from it. */
@NullMarked
package org.phlegra.seismic.internal.project;

import org.jspecify.annotations.NullMarked;
