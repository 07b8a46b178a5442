package org.phlegra.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.core.data.Colour;

/** Colours for the values along an axis. The usual ones run from dark blue through green to yellow, ever lighter, so they print in grey. */
public record ColourScale(Axis axis, List<Integer> stops) {
    private static final List<Integer> RISING = List.of(0x30255f, 0x35598b, 0x238a8d, 0x4fb872, 0xb4dc3c, 0xfbe96a);
    private static final List<Integer> DIVERGING = List.of(0x1c3f80, 0x6f9fcf, 0xffffff, 0xe08a62, 0x8f1d14);
    private static final int STEPS = 64;

    public ColourScale(Axis axis) {
        this(axis, RISING);
    }

    /** Returns a scale from blue through white to red, for values on either side of the middle of an axis. */
    public static ColourScale diverging(Axis axis) {
        return new ColourScale(axis, DIVERGING);
    }

    /** Returns the colours of 255 even steps along the axis, as {@code 0xRRGGBB}, for painting many pixels. */
    public int[] ramp() {
        return IntStream.range(0, 255)
                .map(step -> of(axis.value((step + 0.5) / 255)).rgb())
                .toArray();
    }

    public Colour of(double value) {
        if (Double.isNaN(value)) {
            return Colour.GRID;
        }
        double position = Math.clamp(axis.fraction(value), 0, 1) * (stops.size() - 1);
        int stop = Math.min((int) position, stops.size() - 2);
        return Colour.of(stops.get(stop)).mixed(Colour.of(stops.get(stop + 1)), position - stop);
    }

    /** Draws an upright bar, with its ticks and label in the 60 pixels to its right. */
    public void drawBar(Canvas canvas, Box bar) {
        for (int step = 0; step < STEPS; step++) {
            double bottom = bar.bottom() - bar.height() * step / STEPS;
            canvas.fill(bar.band(bar.top(), bottom), of(axis.value((step + 0.5) / STEPS)));
        }
        canvas.frame(bar, Pen.FRAME);
        for (double tick : axis.ticks(bar.height() / 36)) {
            canvas.text(Axis.format(tick), bar.right() + 5, axis.y(tick, bar), TextStyle.SMALL);
        }
        canvas.text(
                axis.label(),
                bar.right() + 48,
                bar.centreY(),
                TextStyle.LABEL.centred().turned());
    }
}
