package org.phlegra.wavelet.internal.bayes;

import java.util.Map;

/**
 * A well, or a stretch of one, with the slopes of its signals.
 *
 * @param well all of whose specimens are left out together in validation
 * @param lithology empty if it is not known
 */
public record Specimen(String name, String well, String lithology, Map<Kind, Slopes> slopes) {}
