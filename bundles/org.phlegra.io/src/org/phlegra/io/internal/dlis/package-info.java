/** Reads DLIS (API RP66, version 1): records, the sets that describe a file, and frames of channels. */
@NullMarked
package org.phlegra.io.internal.dlis;

import org.jspecify.annotations.NullMarked;
