package org.phlegra.figure;

import org.phlegra.core.data.Colour;

/** How a line is drawn. */
public record Pen(Colour colour, double width, boolean dashed) {
    public static final Pen FRAME = new Pen(Colour.FRAME, 1);
    public static final Pen GRID = new Pen(Colour.GRID, 1);

    /** The length of a dash and of the gap after it. */
    public static final float DASH = 4;

    public Pen(Colour colour, double width) {
        this(colour, width, false);
    }

    public Pen withDashes() {
        return new Pen(colour, width, true);
    }
}
