/** The editor and the views of seismic projects. */
@NullMarked
package org.phlegra.ui.seismic.internal;

import org.jspecify.annotations.NullMarked;
