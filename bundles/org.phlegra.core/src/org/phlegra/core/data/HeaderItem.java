package org.phlegra.core.data;

/**
 * A line of the header of a well's file, kept so that it can be written again.
 *
 * @param unit as the file spells it; like any other part, it may be empty
 * @param value of a remark, its whole line
 */
public record HeaderItem(Section section, String mnemonic, String unit, String value, String description) {
    /** The part of a LAS header in which an item stands. */
    public enum Section {
        /** Facts about the well. */
        WELL,
        /** Facts about the logging, such as the bit size and the depth reference. */
        PARAMETER,
        /** The API codes of curves, each under the name of its curve. */
        CURVE,
        /** Remarks. */
        OTHER
    }
}
