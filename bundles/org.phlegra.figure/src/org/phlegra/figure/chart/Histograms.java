package org.phlegra.figure.chart;

import java.util.Arrays;
import java.util.List;
import org.phlegra.core.data.Colour;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Figure;
import org.phlegra.figure.Pen;
import org.phlegra.figure.Polyline;
import org.phlegra.figure.TextStyle;

/**
 * The distribution of one quantity in each of several groups, one above another on a shared axis. Each is scaled to its
 * own peak, so that a small group shows as clearly as a large one. Values off the axis count in its end bins.
 */
public record Histograms(Axis axis, List<Row> rows) implements Figure {
    private static final int BINS = 60;

    /**
     * The values of one group.
     *
     * @param lit those that are picked, which are in colour while the rest are grey
     */
    public record Row(String name, Colour colour, double[] values, double[] lit) {}

    @Override
    public Box size() {
        return Box.of(240 + labelWidth(), 50 + Math.max(120, Math.min(40 * rows.size(), 200 + 14 * rows.size())));
    }

    private double labelWidth() {
        return Math.min(
                110,
                rows.stream()
                        .mapToDouble(row -> TextStyle.LABEL.width(row.name()))
                        .max()
                        .orElse(0));
    }

    /** Returns the band of one row when the figure is drawn in these bounds. */
    public Box band(int row, Box bounds) {
        Box area = area(bounds);
        double height = area.height() / rows.size();
        return area.band(area.top() + row * height, area.top() + (row + 1) * height);
    }

    private Box area(Box bounds) {
        return bounds.inset(labelWidth() + 14, 8, 16, 42);
    }

    @Override
    public void draw(Canvas canvas, Box bounds) {
        Axes.drawBelow(canvas, axis, area(bounds));
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Box band = band(i, bounds);
            int[] counts = count(row.values());
            double scale = 0.88
                    * band.height()
                    / Math.max(1, Arrays.stream(counts).max().orElse(0));
            if (row.lit().length < row.values().length) {
                draw(canvas, outline(counts, scale, band), Colour.GRID);
                counts = count(row.lit());
            }
            if (row.lit().length > 0) {
                draw(canvas, outline(counts, scale, band), row.colour());
            }
            String name = TextStyle.LABEL.fit(row.name(), labelWidth());
            canvas.text(name, band.left() - 6, band.centreY() + band.height() / 8, TextStyle.LABEL.rightAligned());
        }
    }

    private static void draw(Canvas canvas, double[] outline, Colour colour) {
        canvas.polygon(outline, colour);
        canvas.polyline(outline, new Pen(colour.mixed(Colour.INK, 0.35), 0.7));
    }

    private int[] count(double[] values) {
        int[] counts = new int[BINS];
        for (double value : values) {
            counts[Math.clamp((long) (axis.fraction(value) * BINS), 0, BINS - 1)] += Double.isNaN(value) ? 0 : 1;
        }
        return counts;
    }

    private static double[] outline(int[] counts, double scale, Box band) {
        Polyline trace = new Polyline().add(band.left(), band.bottom());
        for (int bin = 0; bin < BINS; bin++) {
            double y = band.bottom() - counts[bin] * scale;
            trace.add(band.left() + band.width() * bin / BINS, y).add(band.left() + band.width() * (bin + 1) / BINS, y);
        }
        return trace.add(band.right(), band.bottom()).take();
    }
}
