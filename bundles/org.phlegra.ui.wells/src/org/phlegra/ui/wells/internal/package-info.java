/** The workbench for wells. */
@NullMarked
package org.phlegra.ui.wells.internal;

import org.jspecify.annotations.NullMarked;
