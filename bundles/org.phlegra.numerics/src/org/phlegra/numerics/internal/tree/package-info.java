/** Decision trees, and forests of them. */
@NullMarked
package org.phlegra.numerics.internal.tree;

import org.jspecify.annotations.NullMarked;
