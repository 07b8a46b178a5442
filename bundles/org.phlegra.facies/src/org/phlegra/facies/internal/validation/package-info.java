/** How often a classifier is right about described samples that it was not shown. */
@NullMarked
package org.phlegra.facies.internal.validation;

import org.jspecify.annotations.NullMarked;
