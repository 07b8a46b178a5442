/** From a file of traces to gathers: geometry, components, sorting and processing. Metres and seconds throughout. */
@NullMarked
package org.phlegra.seismic.internal.gather;

import org.jspecify.annotations.NullMarked;
