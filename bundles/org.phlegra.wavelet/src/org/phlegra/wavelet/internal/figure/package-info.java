/** The figures and tables of wavelet work, which the report and the workbench share. */
@NullMarked
package org.phlegra.wavelet.internal.figure;

import org.jspecify.annotations.NullMarked;
