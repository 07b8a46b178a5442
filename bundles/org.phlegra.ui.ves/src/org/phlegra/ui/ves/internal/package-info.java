/** The editor of sounding projects. */
@NullMarked
package org.phlegra.ui.ves.internal;

import org.jspecify.annotations.NullMarked;
