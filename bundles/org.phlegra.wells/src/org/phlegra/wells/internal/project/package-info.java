/** Well projects: what a {@code .wellproj} file records, and how its data and results are brought back. */
@NullMarked
package org.phlegra.wells.internal.project;

import org.jspecify.annotations.NullMarked;
