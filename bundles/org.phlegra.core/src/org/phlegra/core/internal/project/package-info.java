/** What all kinds of project share: their file, the record of a run, and making a run again. */
@NullMarked
package org.phlegra.core.internal.project;

import org.jspecify.annotations.NullMarked;
