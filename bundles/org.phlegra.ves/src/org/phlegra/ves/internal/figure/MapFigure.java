package org.phlegra.ves.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.data.Colour;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Pen;
import org.phlegra.figure.TextStyle;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.io.internal.sounding.Coordinates;
import org.phlegra.ves.internal.search.Interpretation;

/** Where the soundings lie, joined in their order along the profile. Degrees are drawn as metres from the first sounding. */
final class MapFigure {
    private MapFigure() {}

    static Optional<XyChart> of(Profile profile) {
        List<Interpretation> located = profile.soundings().stream()
                .filter(one -> profile.siteOf(one).coordinates().isPresent())
                .sorted(Comparator.comparingDouble(one -> profile.siteOf(one).distance()))
                .toList();
        List<Coordinates> places = located.stream()
                .flatMap(one -> profile.siteOf(one).coordinates().stream())
                .toList();
        if (places.stream().distinct().count() < 2
                || places.stream().map(Coordinates::inDegrees).distinct().count() > 1) {
            return Optional.empty();
        }
        boolean degrees = places.getFirst().inDegrees();
        Coordinates origin = degrees ? places.getFirst() : new Coordinates(0, 0, false);
        double[] xs = places.stream().mapToDouble(place -> place.eastOf(origin)).toArray();
        double[] ys =
                places.stream().mapToDouble(place -> place.northOf(origin)).toArray();
        List<Mark> marks = new ArrayList<>(List.of(
                new Mark.Line("Profile", xs, ys, new Pen(Colour.FRAME, 1), 0),
                new Mark.Discs(xs, ys, 3.5, CurveFigure.MODEL, Colour.INK)));
        for (int i = 0; i < xs.length; i++) {
            String depth = profile.remarksOn(located.get(i)).targetInBrief();
            marks.add(label(xs[i], ys[i], located.get(i).name(), depth));
        }
        double margin = Math.max(StatUtils.max(xs) - StatUtils.min(xs), StatUtils.max(ys) - StatUtils.min(ys)) / 7;
        String from = " of " + located.getFirst().name() + " (m)";
        return Optional.of(new XyChart(
                        degrees ? located.getFirst().name() + " is at " + origin : "",
                        Axis.linear(
                                degrees ? "East" + from : "Easting (m)",
                                StatUtils.min(xs) - margin,
                                StatUtils.max(xs) + margin),
                        Axis.linear(
                                degrees ? "North" + from : "Northing (m)",
                                StatUtils.min(ys) - margin,
                                StatUtils.max(ys) + margin),
                        marks,
                        Box.of(690, 420))
                .asMap());
    }

    private static Mark label(double east, double north, String name, String depth) {
        return (canvas, x, y, area) -> {
            canvas.text(
                    name,
                    x.x(east, area),
                    y.y(north, area) - 13,
                    TextStyle.LABEL.centred().emphasised());
            double width = TextStyle.SMALL.width(depth);
            canvas.fill(new Box(x.x(east, area) - width / 2, y.y(north, area) + 7, width, 12), Colour.WHITE);
            canvas.text(depth, x.x(east, area), y.y(north, area) + 13, TextStyle.SMALL.centred());
        };
    }
}
