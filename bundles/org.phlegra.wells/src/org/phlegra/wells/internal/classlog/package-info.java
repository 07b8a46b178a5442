/** Class logs: the class, the memberships and the confusion at each depth of a well. */
@NullMarked
package org.phlegra.wells.internal.classlog;

import org.jspecify.annotations.NullMarked;
