package org.phlegra.wells.internal.plot;

import java.util.List;

/** What a track of a template shows. A well that has nothing of the kind goes without the track. */
public enum TrackKind {
    CURVES("Curves", 38),
    SECOND_DEPTH("Second Depth Scale", 12),
    ZONES("Zones", 21),
    PREDICTIONS("Predicted Curves", 40),
    SUGGESTIONS("Suggested Depths", 9),
    CATEGORIES("Text Curves of the Run", 12),
    CORES("Core Numbers", 8),
    PLUGS("Plugs", 22),
    CORE("Described Lithology", 14),
    CLASS("Class", 16),
    FACIES_LOG("Continuous Facies Log", 10),
    MEMBERSHIPS("Memberships", 17),
    CONFUSION("Confusion", 11),
    FLAGS("Flags", 6),
    GAPS("Gaps", 6),
    NOVEL("Unfamiliar", 6),
    UNITS("Units", 22);

    private final String title;
    private final double width;

    TrackKind(String title, double width) {
        this.title = title;
        this.width = width;
    }

    public String title() {
        return title;
    }

    /** Returns its usual width in millimetres. */
    double width() {
        return width;
    }

    /** Tells whether it stays when only the classes are shown. */
    public boolean isCompact() {
        return List.of(SUGGESTIONS, CORE, CLASS, GAPS, UNITS).contains(this);
    }
}
