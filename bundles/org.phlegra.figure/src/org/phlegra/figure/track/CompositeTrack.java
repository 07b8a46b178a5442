package org.phlegra.figure.track;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.phlegra.core.data.Colour;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Pen;
import org.phlegra.figure.TextStyle;

/** Several curves in one track, each on its own scale, with shading between them. The grid is that of the first. */
public record CompositeTrack(double width, List<Trace> traces, List<Shading> shadings) implements Track {
    private static final double ROW = 26;
    private static final double KEY_ROW = 14;

    @Override
    public String title() {
        return traces.isEmpty() ? "Empty" : traces.stream().map(Trace::name).collect(Collectors.joining(", "));
    }

    @Override
    public Optional<Axis> scale() {
        return Optional.of(
                traces.isEmpty() ? Axis.linear("", 0, 1) : traces.getFirst().axis());
    }

    @Override
    public double headerHeight() {
        return ROW * Math.max(1, traces.size()) + KEY_ROW * Math.min(shadings.size(), 2) + 2;
    }

    /** Returns the part of its header that gives the scale of a curve. The first is nearest to the log. */
    public Box rowOf(int trace, Box header) {
        return header.band(header.bottom() - ROW * (trace + 1), header.bottom() - ROW * trace);
    }

    @Override
    public void drawHeader(Canvas canvas, Box box) {
        if (traces.isEmpty()) {
            canvas.text(title(), box.centreX(), box.centreY(), TextStyle.SMALL.centred());
        }
        for (int i = 0; i < traces.size(); i++) {
            Box row = rowOf(i, box);
            canvas.line(row.left(), row.top(), row.right(), row.top(), new Pen(Colour.FRAME, 0.4));
            drawScale(canvas, traces.get(i), row, i == 0 && drawDecades(canvas, traces.get(i), row));
        }
        Box above = box.inset(2, 0, 2, ROW * traces.size());
        boolean stacked = above.height() >= KEY_ROW * shadings.size();
        double width = above.width() / (stacked ? 1 : Math.max(1, shadings.size()));
        for (int i = 0; i < shadings.size(); i++) {
            Shading shading = shadings.get(i);
            Box swatch = stacked
                    ? new Box(above.left(), above.bottom() - KEY_ROW * (i + 1), width, KEY_ROW - 2)
                    : new Box(above.left() + i * width, above.bottom() - KEY_ROW, width, KEY_ROW - 2);
            TextStyle style = TextStyle.TINY.centred().in(shading.colour().contrasting());
            canvas.fill(swatch, shading.colour());
            canvas.text(style.fitKeepingEnd(shading.label(), width + 2), swatch.centreX(), swatch.centreY(), style);
        }
    }

    /** Labels the decades of a logarithmic scale that have room between its ends, and tells whether any has. */
    private static boolean drawDecades(Canvas canvas, Trace trace, Box row) {
        Axis axis = trace.axis();
        if (!axis.logarithmic() || row.width() < 4 * ROW) {
            return false;
        }
        TextStyle style = TextStyle.TINY.in(trace.pen().colour()).centred();
        double free = row.left() + style.width(Axis.format(axis.start())) + 4;
        double end = row.right() - style.width(Axis.format(axis.end())) - 4;
        boolean any = false;
        List<Double> decades = Arrays.stream(axis.ticks(row.width() / ROW * 2))
                .boxed()
                .sorted(Comparator.comparing(axis::fraction))
                .toList();
        for (double decade : decades) {
            double half = style.width(Axis.format(decade)) / 2;
            if (axis.x(decade, row) - half >= free && axis.x(decade, row) + half <= end) {
                canvas.text(Axis.format(decade), axis.x(decade, row), row.top() + 20, style);
                free = axis.x(decade, row) + half + 4;
                any = true;
            }
        }
        return any;
    }

    /** The ends of the scale are never left out. The unit stands between them, or after the name where that has more room. */
    private static void drawScale(Canvas canvas, Trace trace, Box row, boolean crowded) {
        Colour colour = trace.pen().colour();
        TextStyle style = TextStyle.TINY.in(colour);
        String start = Axis.format(trace.axis().start());
        String end = Axis.format(trace.axis().end());
        boolean between = !crowded
                && style.width(trace.unit()) + 2 * Math.max(style.width(start), style.width(end)) + 10 < row.width();
        String both = (trace.name() + " " + trace.unit()).strip();
        String name = between || style.width(both) > row.width() - 2 ? trace.name() : both;
        TextStyle bold = style.centred().emphasised().shrunkFor(name, row.width() - 4);
        canvas.text(bold.fit(name, row.width()), row.centreX(), row.top() + 7, bold);
        canvas.line(row.left() + 2, row.top() + 13, row.right() - 2, row.top() + 13, trace.pen());
        canvas.text(start, row.left() + 2, row.top() + 20, style);
        canvas.text(end, row.right() - 2, row.top() + 20, style.rightAligned());
        canvas.text(between ? trace.unit() : "", row.centreX(), row.top() + 20, style.centred());
    }

    @Override
    public void draw(Canvas canvas, DepthWindow window) {
        shadings.forEach(shading -> shading.draw(canvas, window));
        traces.reversed().forEach(trace -> trace.draw(canvas, window));
    }

    @Override
    public String readOut(double depth) {
        return traces.stream()
                .filter(trace -> !trace.readOut(depth).isEmpty())
                .map(trace -> trace.name() + " " + trace.readOut(depth))
                .collect(Collectors.joining("  ·  "));
    }
}
