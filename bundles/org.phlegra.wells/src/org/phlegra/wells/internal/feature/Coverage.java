package org.phlegra.wells.internal.feature;

import org.phlegra.core.algorithm.Classifier;

/** How many of the curves a row must have to be used. */
public enum Coverage {
    /** All of them. */
    ALL_CURVES,
    /** All that its well has anywhere. */
    CURVES_OF_WELL,
    /** Any one reading. */
    ANY_CURVE;

    /** Returns what a classifier needs of the rows that it classifies. */
    public static Coverage of(Classifier classifier, Gaps gaps) {
        if (gaps != Gaps.SKIP) {
            return ANY_CURVE;
        }
        return classifier.acceptsMissingCurves() ? CURVES_OF_WELL : ALL_CURVES;
    }
}
