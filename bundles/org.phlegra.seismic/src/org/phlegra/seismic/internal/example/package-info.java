/** Simulated surveys. */
@NullMarked
package org.phlegra.seismic.internal.example;

import org.jspecify.annotations.NullMarked;
