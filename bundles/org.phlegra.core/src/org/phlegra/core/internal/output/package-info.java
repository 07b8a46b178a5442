/** Writing files whole, without losing any that the user made. */
@NullMarked
package org.phlegra.core.internal.output;

import org.jspecify.annotations.NullMarked;
