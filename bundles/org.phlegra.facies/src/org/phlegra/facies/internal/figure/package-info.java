/** The figures and the report of a classification. */
@NullMarked
package org.phlegra.facies.internal.figure;

import org.jspecify.annotations.NullMarked;
