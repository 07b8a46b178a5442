/** Well projects: what a {@code .wellproj} file records, and how its wells are read. */
@NullMarked
package org.phlegra.wells.internal.project;

import org.jspecify.annotations.NullMarked;
