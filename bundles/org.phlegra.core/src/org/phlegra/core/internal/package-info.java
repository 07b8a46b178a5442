/** The algorithm service, and how it finds contributions. */
@NullMarked
package org.phlegra.core.internal;

import org.jspecify.annotations.NullMarked;
