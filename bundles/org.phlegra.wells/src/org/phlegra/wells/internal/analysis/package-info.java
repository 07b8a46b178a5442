/** The analyses of wells: fitting any classifier, and applying a saved model. */
@NullMarked
package org.phlegra.wells.internal.analysis;

import org.jspecify.annotations.NullMarked;
