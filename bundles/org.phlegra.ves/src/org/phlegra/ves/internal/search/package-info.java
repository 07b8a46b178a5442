/** The inversion by clustering of Stanley Raj and others (2015): from a curve's shape to layers. */
@NullMarked
package org.phlegra.ves.internal.search;

import org.jspecify.annotations.NullMarked;
