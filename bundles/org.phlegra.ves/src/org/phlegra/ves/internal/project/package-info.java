/** Sounding projects: their file, and the results that follow from it. */
@NullMarked
package org.phlegra.ves.internal.project;

import org.jspecify.annotations.NullMarked;
