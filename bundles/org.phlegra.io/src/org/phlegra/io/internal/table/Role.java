package org.phlegra.io.internal.table;

import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Labels;

/** What a column of a table holds. The headings of each role are in {@code roles.txt}. */
public enum Role {
    WELL(Content.TEXT),
    /** A unique well identifier, such as an API number. */
    UWI(Content.TEXT),
    /** The number of a sidetrack, which extends the name of its well. */
    SIDETRACK(Content.TEXT),
    /** In ocean drilling, the place whose holes are lettered. */
    SITE(Content.TEXT),
    DEPTH("m"),
    TOP("m"),
    BASE("m"),
    THICKNESS("m"),
    /** The unit of the depths in each row. */
    DEPTH_UNIT(Content.TEXT),
    FACIES(Content.TEXT),
    FORMATION(Content.TEXT),
    NAME(Content.TEXT),
    DESCRIPTION(Content.TEXT),
    /** Whether a pick is the top of a formation, a fault or a fluid contact. */
    TYPE(Content.TEXT),
    COLOUR(Content.TEXT),
    CODE(Content.TEXT),
    FILE(Content.TEXT),
    X("m"),
    Y("m"),
    /** The angle of a hole from the vertical. */
    INCLINATION(Content.NUMBERS),
    /** The angle of a drill hole from the horizontal. */
    DIP(Content.NUMBERS),
    AZIMUTH(Content.NUMBERS),
    /** The number of the core that a plug was cut from. */
    CORE(Content.TEXT),
    INLINE(Content.NUMBERS),
    CROSSLINE(Content.NUMBERS),
    /** The place of a trace in its file, from 1. */
    TRACE(Content.NUMBERS),
    RECORD(Content.NUMBERS),
    CHANNEL(Content.NUMBERS),
    CDP(Content.NUMBERS),
    OFFSET("m"),
    SOURCE_X("m"),
    SOURCE_Y("m"),
    SOURCE_ELEVATION("m"),
    SOURCE_DEPTH("m"),
    SOURCE_STATIC("s"),
    RECEIVER_X("m"),
    RECEIVER_Y("m"),
    RECEIVER_ELEVATION("m"),
    RECEIVER_STATIC("s"),
    TIME("s"),
    VP("m/s"),
    DISTANCE("m"),
    ELEVATION("m"),
    SOUNDING(Content.TEXT),
    AB2("m"),
    AB("m"),
    /** Wenner's electrode spacing. */
    SPACING("m"),
    MN2("m"),
    MN("m"),
    /** The distances from a current electrode to a potential one. */
    AM("m"),
    AN("m"),
    BM("m"),
    BN("m"),
    /** The places of the electrodes along their line. */
    XA("m"),
    XB("m"),
    XM("m"),
    XN("m"),
    /** The n of a dipole array: the gap between its dipoles, in spacings. */
    LEVEL(Content.NUMBERS),
    FACTOR(Content.NUMBERS),
    VOLTAGE("mV"),
    CURRENT("mA"),
    RESISTANCE("ohm"),
    RHOA("ohm.m"),
    /** No role, whatever the heading suggests. */
    NONE(Content.TEXT);

    private enum Content {
        TEXT,
        NUMBERS
    }

    private final Content content;
    private final String unit;

    Role(Content content) {
        this.content = content;
        this.unit = "";
    }

    Role(String unit) {
        this.content = Content.NUMBERS;
        this.unit = unit;
    }

    /** Returns the role as the user writes it. */
    public String word() {
        return Labels.spelling(this);
    }

    public boolean isNumeric() {
        return content == Content.NUMBERS;
    }

    /** Tells whether its values can be in a unit. */
    public boolean isMeasuredIn(Unit other) {
        return other.isKnown() && Unit.of(unit).converterTo(other).isPresent();
    }

    boolean isDepth() {
        return this == DEPTH || this == TOP || this == BASE;
    }
}
