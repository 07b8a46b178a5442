/** What is done about rows that lack some of the curves, and about rows unlike any that were learned from. */
@NullMarked
package org.phlegra.facies.internal.gaps;

import org.jspecify.annotations.NullMarked;
