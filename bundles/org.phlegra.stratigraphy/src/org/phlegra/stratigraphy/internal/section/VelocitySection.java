package org.phlegra.stratigraphy.internal.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.ColourScale;
import org.phlegra.figure.Figure;
import org.phlegra.figure.Pen;
import org.phlegra.figure.Polyline;
import org.phlegra.figure.TextStyle;
import org.phlegra.figure.chart.Axes;
import org.phlegra.stratigraphy.internal.unit.LogUnits;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.geometry.Position;

/**
 * The velocities of log units, joined from well to well: figure 10 of Rabaute and others (2003). Wells are taken to be
 * vertical and to share a datum.
 */
public final class VelocitySection implements Figure {
    private static final double WELL_WIDTH = 44;
    private static final int STRIPS = 16;

    private record Station(String name, double distance, List<UnitTies.End> units, List<Boolean> guessed) {}

    private final List<Station> stations;
    private final boolean toScale;
    private final String depthUnit;
    private final List<List<UnitTies.Layer>> layers;

    private VelocitySection(List<Station> stations, boolean toScale, String depthUnit) {
        this.stations = stations;
        this.toScale = toScale;
        this.depthUnit = depthUnit;
        this.layers = IntStream.range(1, stations.size())
                .mapToObj(i -> UnitTies.between(stations.get(i - 1).units, stations.get(i).units))
                .toList();
    }

    /** Returns the section, if two wells or more have units with velocities. */
    public static Optional<VelocitySection> of(LogUnits units) {
        List<ClassLog> logs = units.classification().logs();
        List<Integer> wells = new ArrayList<>(IntStream.range(0, logs.size())
                .filter(well -> !units.byWell().get(well).isEmpty())
                .boxed()
                .toList());
        if (wells.size() < 2 || !units.hasVelocities()) {
            return Optional.empty();
        }
        Map<Integer, Position> positions = new HashMap<>();
        wells.forEach(well -> Position.of(logs.get(well).well()).ifPresent(position -> positions.put(well, position)));
        boolean toScale = Set.copyOf(positions.values()).size() == wells.size();
        if (toScale) {
            sortAlongLine(wells, positions::get);
        }
        Unit depthUnit = units.classification().depthUnit();
        List<Station> stations = new ArrayList<>();
        double distance = 0;
        for (int i = 0; i < wells.size(); i++) {
            int well = wells.get(i);
            distance += i == 0 ? 0 : toScale ? positions.get(well).distanceTo(positions.get(wells.get(i - 1))) : 1;
            double scale = logs.get(well).features().depthScaleTo(depthUnit);
            stations.add(new Station(
                    logs.get(well).well().name(),
                    distance,
                    units.byWell().get(well).stream()
                            .map(unit -> new UnitTies.End(
                                    scale * unit.entry().top(),
                                    scale * unit.entry().base(),
                                    unit.velocity(),
                                    unit.shares()))
                            .toList(),
                    units.byWell().get(well).stream()
                            .map(unit -> unit.velocities().isGuessed())
                            .toList()));
        }
        return Optional.of(new VelocitySection(stations, toScale, depthUnit.symbol()));
    }

    /** Orders wells along the direction in which they spread most, from west to east. */
    private static void sortAlongLine(List<Integer> wells, Function<Integer, Position> position) {
        double meanX =
                wells.stream().map(position).mapToDouble(Position::x).average().orElse(0);
        double meanY =
                wells.stream().map(position).mapToDouble(Position::y).average().orElse(0);
        double cross = wells.stream()
                .map(position)
                .mapToDouble(at -> (at.x() - meanX) * (at.y() - meanY))
                .sum();
        double stretch = wells.stream()
                .map(position)
                .mapToDouble(at -> Math.pow(at.x() - meanX, 2) - Math.pow(at.y() - meanY, 2))
                .sum();
        double angle = Math.atan2(2 * cross, stretch) / 2;
        wells.sort(Comparator.comparingDouble(well -> position.apply(well).x() * Math.cos(angle)
                + position.apply(well).y() * Math.sin(angle)));
    }

    /** Returns how to read it. */
    public String caption() {
        return "P-wave velocity of the log units; a question mark means that a unit has no sonic reading."
                + " Units that are alike are joined between wells and the others wedge"
                + " out; that is a first guess, not a seismic interpretation. Wells are taken to be vertical"
                + (toScale ? "." : ", and are evenly spaced because their positions are not all known.");
    }

    @Override
    public Box size() {
        return Box.of(Math.max(820, 130 * stations.size()), 620);
    }

    @Override
    public void draw(Canvas canvas, Box bounds) {
        Box area = bounds.inset(64 + WELL_WIDTH / 2, 28, 92 + WELL_WIDTH / 2, toScale ? 42 : 14);
        Box frame = area.inset(-WELL_WIDTH / 2, 0, -WELL_WIDTH / 2, 0);
        List<UnitTies.End> all =
                stations.stream().flatMap(station -> station.units.stream()).toList();
        DoubleSummaryStatistics velocities = all.stream()
                .mapToDouble(UnitTies.End::velocity)
                .filter(Double::isFinite)
                .summaryStatistics();
        ColourScale colours =
                new ColourScale(Axis.covering("Velocity (m/s)", velocities.getMin(), velocities.getMax()));
        Axis depth = Axis.linear(
                Labels.withUnit("Depth", depthUnit),
                all.stream().mapToDouble(UnitTies.End::base).max().orElseThrow(),
                all.stream().mapToDouble(UnitTies.End::top).min().orElseThrow());
        double length = stations.getLast().distance;
        boolean far = length > 5000;
        Axes.drawAtLeft(canvas, depth, frame, bounds.left() + 11);
        if (toScale) {
            Axes.drawBelow(
                    canvas,
                    Axis.linear("Distance along the section (" + (far ? "km)" : "m)"), 0, far ? length / 1000 : length),
                    area);
        }
        double[] xs = stations.stream()
                .mapToDouble(station -> area.left() + area.width() * station.distance / length)
                .toArray();
        double[] halves = IntStream.range(0, xs.length)
                .mapToDouble(i -> Math.min(WELL_WIDTH / 2, room(xs, i) / 2.5))
                .toArray();
        for (int i = 0; i < layers.size(); i++) {
            Box gap = new Box(
                    xs[i] + halves[i], area.top(), xs[i + 1] - halves[i + 1] - xs[i] - halves[i], area.height());
            layers.get(i).forEach(layer -> drawLayer(canvas, layer, gap, depth, colours));
            layers.get(i)
                    .forEach(layer -> canvas.line(
                            gap.left(),
                            depth.y(layer.left().base(), gap),
                            gap.right(),
                            depth.y(layer.right().base(), gap),
                            new Pen(Colour.WHITE.withOpacity(0.6), 0.6)));
        }
        for (int i = 0; i < xs.length; i++) {
            drawWell(
                    canvas,
                    stations.get(i),
                    new Box(xs[i] - halves[i], area.top(), 2 * halves[i], area.height()),
                    depth,
                    colours);
            TextStyle style = TextStyle.LABEL.centred().emphasised();
            canvas.text(style.fit(stations.get(i).name, Math.min(160, room(xs, i) - 4)), xs[i], area.top() - 12, style);
        }
        canvas.frame(frame, Pen.FRAME);
        colours.drawBar(canvas, new Box(frame.right() + 18, area.top(), 14, Math.min(260, area.height())));
    }

    private static double room(double[] xs, int i) {
        return Math.min(
                i == 0 ? Double.MAX_VALUE : xs[i] - xs[i - 1],
                i + 1 == xs.length ? Double.MAX_VALUE : xs[i + 1] - xs[i]);
    }

    /** Each strip reaches the right edge and the next is painted over it, which leaves no seams. */
    private static void drawLayer(Canvas canvas, UnitTies.Layer layer, Box gap, Axis depth, ColourScale colours) {
        UnitTies.End left = layer.left();
        UnitTies.End right = layer.right();
        int strips = Double.compare(left.velocity(), right.velocity()) == 0 ? 1 : STRIPS;
        for (int strip = 0; strip < strips; strip++) {
            double share = (double) strip / strips;
            double x = gap.left() + share * gap.width();
            double[] outline = new Polyline()
                    .add(x, depth.y(left.top() + share * (right.top() - left.top()), gap))
                    .add(gap.right(), depth.y(right.top(), gap))
                    .add(gap.right(), depth.y(right.base(), gap))
                    .add(x, depth.y(left.base() + share * (right.base() - left.base()), gap))
                    .take();
            canvas.polygon(
                    outline,
                    colours.of(left.velocity() + (share + 0.5 / strips) * (right.velocity() - left.velocity())));
        }
    }

    private static void drawWell(Canvas canvas, Station station, Box column, Axis depth, ColourScale colours) {
        for (int i = 0; i < station.units.size(); i++) {
            UnitTies.End unit = station.units.get(i);
            Box band = column.band(depth.y(unit.top(), column), depth.y(unit.base(), column));
            Colour colour = colours.of(unit.velocity());
            canvas.fill(band, colour);
            if (band.height() > 13 && band.width() > 28) {
                canvas.text(
                        Decimals.fixed(unit.velocity(), 0) + (station.guessed.get(i) ? "?" : ""),
                        band.centreX(),
                        band.centreY(),
                        TextStyle.SMALL.centred().in(colour.contrasting()));
            }
        }
        canvas.frame(
                column.band(
                        depth.y(station.units.getFirst().top(), column),
                        depth.y(station.units.getLast().base(), column)),
                new Pen(Colour.INK, 1));
    }

    /** Returns a row for each layer between each pair of neighbouring wells. */
    public Table table() {
        List<Table.Row> rows = new ArrayList<>();
        for (int i = 0; i < layers.size(); i++) {
            for (UnitTies.Layer layer : layers.get(i)) {
                rows.add(new Table.Row(
                        Stream.concat(cells(stations.get(i), layer.left()), cells(stations.get(i + 1), layer.right()))
                                .toList()));
            }
        }
        List<String> headings = Stream.of("LEFT_", "RIGHT_")
                .flatMap(side ->
                        Stream.of("WELL", "DISTANCE", "TOP", "BASE", "VELOCITY").map(side::concat))
                .toList();
        return new Table(headings, 1, rows);
    }

    private Stream<String> cells(Station station, UnitTies.End end) {
        return Stream.of(
                station.name,
                toScale ? Decimals.rounded(station.distance, 1) : "",
                Decimals.rounded(end.top(), 4),
                Decimals.rounded(end.base(), 4),
                Decimals.rounded(end.velocity(), 1));
    }
}
