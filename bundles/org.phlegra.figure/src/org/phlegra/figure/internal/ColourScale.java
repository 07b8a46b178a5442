package org.phlegra.figure.internal;

/** Colours for the values along an axis: from dark blue through green to yellow, ever lighter, so it prints in grey. */
public record ColourScale(Axis axis) {
    private static final int[] STOPS = {0x30255f, 0x35598b, 0x238a8d, 0x4fb872, 0xb4dc3c, 0xfbe96a};
    private static final int STEPS = 64;

    public Colour of(double value) {
        if (Double.isNaN(value)) {
            return Colour.GRID;
        }
        double position = Math.clamp(axis.fraction(value), 0, 1) * (STOPS.length - 1);
        int stop = Math.min((int) position, STOPS.length - 2);
        return Colour.of(STOPS[stop]).mixed(Colour.of(STOPS[stop + 1]), position - stop);
    }

    /** Draws an upright bar, with its ticks and label in the 60 pixels to its right. */
    public void drawBar(Canvas canvas, Box bar) {
        for (int step = 0; step < STEPS; step++) {
            double bottom = bar.bottom() - bar.height() * step / STEPS;
            canvas.fill(bar.band(bottom - bar.height() / STEPS, bottom), of(axis.value((step + 0.5) / STEPS)));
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
