/** Wells sorted into classes: the values that figures, tables and files are made from. */
@NullMarked
package org.phlegra.wells.internal.classes;

import org.jspecify.annotations.NullMarked;
