package org.phlegra.wavelet.internal.bayes;

import java.util.Map;

/**
 * A well, or a stretch of one, with the slopes of its signals.
 *
 * @param well all of whose specimens are left out together in validation
 * @param lithology empty if it is not known
 */
public record WellSlopes(String name, String well, String lithology, Map<SignalKind, Slopes> slopes) {}
