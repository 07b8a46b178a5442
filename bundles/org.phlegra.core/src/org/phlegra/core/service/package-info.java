/** What a program calls to run analyses: the {@link org.phlegra.core.service.AlgorithmService}. */
@NullMarked
package org.phlegra.core.service;

import org.jspecify.annotations.NullMarked;
