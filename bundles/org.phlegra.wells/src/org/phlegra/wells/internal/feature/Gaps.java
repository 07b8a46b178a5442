package org.phlegra.wells.internal.feature;

import org.phlegra.core.algorithm.Parameter;

/** What becomes of a row that has some of the curves but not all. */
public enum Gaps {
    /** It is classified from those it has, by a model that learned from complete rows alone. */
    CLASSIFY,
    /** It is classified, and also learned from. */
    FIT,
    /** It gets no class. */
    SKIP;

    /** The option, without a default. */
    public static final Parameter<Gaps> OPTION = Parameter.choice("gaps", Gaps.class)
            .withLabel("Rows with gaps")
            .withHelp(
                    "Whether a row that lacks some of the curves is classified from the others (classify), is also learned from (fit), or gets no class (skip).");
}
