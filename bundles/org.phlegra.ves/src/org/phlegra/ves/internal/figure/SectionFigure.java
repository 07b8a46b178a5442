package org.phlegra.ves.internal.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Palette;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.ColourScale;
import org.phlegra.figure.Key;
import org.phlegra.figure.Pen;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.fit.Range;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.Site;

/**
 * Resistivity along a profile, from the ground down to the depth of investigation, with any boreholes. Neighbours of one curve
 * type have their layers joined; others are blended depth by depth.
 */
final class SectionFigure {
    private static final double BOREHOLE_WIDTH = 12;

    private final ProfileLine line;
    private final List<Column> columns;
    private final Axis scale;

    private record Column(
            Interpretation interpretation, Site site, String type, double reach, double[] bases, double[] logs) {
        double logAt(double depth) {
            int layer = 0;
            while (depth > bases[layer]) {
                layer++;
            }
            return logs[layer];
        }

        /** Returns the layer that the user marked; without one the first, whose top is no boundary. */
        int target() {
            return site.layers().among(logs.length).target().orElse(0);
        }

        /** A borehole is drawn whole unless it is far deeper than the sounding sees. */
        double bottom() {
            return site.elevation()
                    - Math.clamp(
                            site.borehole().stream()
                                    .mapToDouble(Interval::base)
                                    .max()
                                    .orElse(0),
                            reach,
                            2 * reach);
        }
    }

    /** Takes soundings in order of distance, at different ones. */
    SectionFigure(List<Interpretation> all, Function<Interpretation, Site> sites) {
        line = ProfileLine.of(all, sites);
        DoubleSummaryStatistics seen = all.stream()
                .map(CurveFigure::heldResistivities)
                .reduce(DoubleStream::concat)
                .orElseThrow()
                .summaryStatistics();
        scale = CurveFigure.logarithmic("Resistivity (ohm·m)", seen.getMin(), seen.getMax());
        columns = all.stream()
                .map(one -> {
                    LayeredEarth earth = one.earth();
                    return new Column(
                            one,
                            sites.apply(one),
                            earth.layers() + earth.curveType(),
                            one.depthOfInvestigation(),
                            IntStream.range(0, earth.layers())
                                    .mapToDouble(earth::base)
                                    .toArray(),
                            earth.resistivities().stream()
                                    .mapToDouble(rho -> Math.log(Math.clamp(rho, scale.start(), scale.end())))
                                    .toArray());
                })
                .toList();
    }

    /** Without elevations the axis is depth, which is the level with its sign turned. */
    private double sign() {
        return columns.stream().allMatch(column -> column.site.elevation() == 0) ? -1 : 1;
    }

    private double ground(ProfileLine.Between place) {
        return place.of(i -> columns.get(i).site.elevation());
    }

    private double resistivity(double distance, double level) {
        ProfileLine.Between place = line.at(distance);
        double depth = ground(place) - level;
        if (depth < 0 || depth > place.of(i -> columns.get(i).reach)) {
            return Double.NaN;
        }
        Column left = columns.get(place.before());
        Column right = columns.get(place.before() + 1);
        if (!left.type.equals(right.type)) {
            return Math.exp(place.of(i -> columns.get(i).logAt(depth)));
        }
        int layer = 0;
        while (layer < left.logs.length - 1
                && depth > left.bases[layer] + place.share() * (right.bases[layer] - left.bases[layer])) {
            layer++;
        }
        return Math.exp(left.logs[layer] + place.share() * (right.logs[layer] - left.logs[layer]));
    }

    XyChart chart() {
        ColourScale colours = new ColourScale(scale);
        double top = columns.stream()
                .mapToDouble(column -> column.site.elevation())
                .max()
                .orElseThrow();
        double bottom = columns.stream().mapToDouble(Column::bottom).min().orElseThrow();
        double sign = sign();
        Axis along = line.axis();
        double[] corners = DoubleStream.concat(
                        DoubleStream.of(along.start(), along.end()), DoubleStream.of(line.distances()))
                .sorted()
                .toArray();
        List<String> rocks = columns.stream()
                .flatMap(column -> column.site.borehole().stream())
                .map(Interval::name)
                .distinct()
                .toList();
        List<Mark> marks = List.of(
                new Mark.Shading((distance, level) -> resistivity(distance, sign * level), colours),
                new Mark.Line(
                        "Ground",
                        corners,
                        DoubleStream.of(corners)
                                .map(distance -> sign * ground(line.at(distance)))
                                .toArray(),
                        new Pen(Colour.INK, 1.5),
                        0),
                (canvas, x, y, area) -> IntStream.range(0, columns.size())
                        .forEach(i ->
                                draw(i, rocks, canvas, x, Axis.linear("", sign * y.start(), sign * y.end()), area)));
        return new XyChart(
                        "",
                        along,
                        Axis.linear(
                                sign < 0 ? "Depth (m)" : "Elevation (m)",
                                sign * bottom,
                                sign
                                        * (top
                                                + ProfileLine.headroom(columns.stream()
                                                                .map(Column::interpretation)
                                                                .toList())
                                                        * (top - bottom))),
                        marks,
                        Box.of(960, 420))
                .withColours(colours)
                .withKey(key(rocks));
    }

    private List<Key.Entry> key(List<String> rocks) {
        return Stream.concat(
                        IntStream.range(0, rocks.size())
                                .mapToObj(i -> new Key.Entry(rocks.get(i), Palette.ofDescription(i))),
                        Stream.of(new Key.Entry("Range of the target's top", Colour.ACCENT))
                                .filter(entry -> columns.stream().anyMatch(column -> column.target() > 0)))
                .toList();
    }

    /** Draws a sounding's borehole and its boundaries, each with a bar over the range of its depth, or dashed if that is not resolved. */
    private void draw(int position, List<String> rocks, Canvas canvas, Axis x, Axis y, Box area) {
        Column column = columns.get(position);
        double at = x.x(column.site.distance(), area);
        DoubleUnaryOperator down = depth -> Math.min(area.bottom(), y.y(column.site.elevation() - depth, area));
        for (Interval bed : column.site.borehole()) {
            Box box = new Box(at + 9, 0, BOREHOLE_WIDTH, 0)
                    .band(down.applyAsDouble(bed.top()), down.applyAsDouble(bed.base()));
            canvas.fill(box, Palette.ofDescription(rocks.indexOf(bed.name())));
            canvas.frame(box, new Pen(Colour.INK, 0.8));
        }
        canvas.line(at, down.applyAsDouble(0), at, down.applyAsDouble(column.reach), new Pen(Colour.INK, 0.8));
        line.label(position, column.interpretation.name(), canvas, x, area, down.applyAsDouble(0));
        for (int layer = 0; column.bases[layer] < column.reach; layer++) {
            Range range = column.interpretation.range(Property.DEPTH.of(layer));
            double top = down.applyAsDouble(range.low());
            double bottom = down.applyAsDouble(Math.min(range.high(), column.reach));
            Pen pen = new Pen(column.target() == layer + 1 ? Colour.ACCENT : Colour.WHITE, 3);
            canvas.line(at, top, at, bottom, new Pen(Colour.INK, 5));
            canvas.line(at, top, at, bottom, range.isResolved() ? pen : pen.withDashes());
            canvas.line(
                    at - 7,
                    down.applyAsDouble(range.best()),
                    at + 7,
                    down.applyAsDouble(range.best()),
                    new Pen(Colour.INK, 1.5));
        }
    }
}
