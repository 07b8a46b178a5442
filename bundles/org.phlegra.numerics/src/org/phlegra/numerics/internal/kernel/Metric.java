package org.phlegra.numerics.internal.kernel;

/** How far apart two samples are (Rabaute and others, 2003, section 5.1). */
public enum Metric {
    /** In the features' own units, so that the one with the widest spread decides. */
    EUCLIDEAN,
    /** Each feature divided by its standard deviation. */
    DIAGONAL,
    /** By the inverse covariance of all samples, which also discounts features that repeat each other. */
    MAHALANOBIS
}
