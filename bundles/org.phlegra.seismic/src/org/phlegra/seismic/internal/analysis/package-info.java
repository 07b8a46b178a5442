/** The commands on seismic gathers. */
@NullMarked
package org.phlegra.seismic.internal.analysis;

import org.jspecify.annotations.NullMarked;
