package org.phlegra.stratigraphy.internal.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.stratigraphy.internal.unit.LogUnits;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.geometry.DepthReference;
import org.phlegra.wells.internal.geometry.Position;
import org.phlegra.wells.internal.geometry.SectionPlan;
import org.phlegra.wells.internal.geometry.WellDepths;
import org.phlegra.wells.internal.geometry.WellPath;

/** The velocities of log units, joined from well to well: figure 10 of Rabaute and others (2003). */
public final class VelocitySection {
    /** More wells than this leave no room between them in a picture. */
    public static final int MOST_DRAWN = 32;

    private final List<Panel> panels;
    private final List<Column> columns;
    private final Optional<double[]> distances;
    private final Classification classification;

    private VelocitySection(
            List<Column> columns,
            Optional<double[]> distances,
            Classification classification,
            SectionPlan plan,
            Consumer<String> warnings) {
        this.columns = columns;
        this.distances = distances;
        this.classification = classification;
        this.panels = IntStream.range(1, columns.size())
                .mapToObj(i -> Panel.between(columns.get(i - 1), columns.get(i), plan, warnings))
                .toList();
    }

    /**
     * Returns the section, if two of its wells or more have units, and any has a velocity.
     *
     * @param wanted its depths; TVDSS unless given. They are of another kind if a well has none of these.
     */
    public static Optional<VelocitySection> of(
            LogUnits units, Optional<DepthReference> wanted, SectionPlan plan, Consumer<String> warnings) {
        List<ClassLog> logs = units.classification().logs();
        List<String> names = logs.stream().map(log -> log.well().name()).toList();
        List<Integer> wells = (plan.wells().isEmpty() ? names : plan.wells())
                .stream()
                        .map(names::indexOf)
                        .filter(well -> well >= 0 && !units.byWell().get(well).isEmpty())
                        .toList();
        if (wells.size() < 2 || !units.hasVelocities()) {
            return Optional.empty();
        }
        Optional<DepthReference> reference = shared(
                wells.stream().map(well -> WellDepths.of(logs.get(well).well())).toList(), wanted);
        Map<Column, Position> positions = new HashMap<>();
        List<Column> columns = new ArrayList<>();
        for (int well : wells) {
            ClassLog log = logs.get(well);
            Column column = new Column(
                    log.well(),
                    reference,
                    units.classification().depthUnit(),
                    units.byWell().get(well));
            if (!column.pieces().isEmpty() && log.features().usable().length > 0) {
                columns.add(column);
                // Wells from one platform share a wellhead, and are apart where they were logged.
                WellPath.at(
                                log.well(),
                                log.features()
                                        .order()[
                                        log.features().usable()[log.features().usable().length / 2]])
                        .ifPresent(position -> positions.put(column, position));
            }
        }
        boolean placed = Set.copyOf(positions.values()).size() == columns.size();
        if (placed && plan.wells().isEmpty()) {
            sortAlongLine(columns, positions::get);
        }
        Optional<VelocitySection> section = Optional.of(columns)
                .filter(all -> all.size() > 1)
                .map(all -> new VelocitySection(
                        all,
                        Optional.of(all).filter(any -> placed).map(any -> distances(all, positions::get)),
                        units.classification(),
                        plan,
                        warnings));
        section.ifPresent(made -> plan.ties().stream()
                .filter(tie -> made.panels.stream()
                        .allMatch(panel -> tie.between(
                                        panel.left().well().name(),
                                        panel.right().well().name())
                                .isEmpty()))
                .forEach(tie -> warnings.accept(
                        "the tie " + tie + " was not used, since its wells are not neighbours in the section")));
        return section;
    }

    /** Returns the nearest to some depths that all wells have. Where no well knows its path, TVD would say no more than MD. */
    static Optional<DepthReference> shared(List<WellDepths> wells, Optional<DepthReference> wanted) {
        return Stream.of(wanted.orElse(DepthReference.TVDSS), DepthReference.TVD, DepthReference.MD)
                .filter(reference -> wells.stream().allMatch(well -> well.has(reference))
                        && (reference != DepthReference.TVD
                                || wanted.equals(Optional.of(reference))
                                || wells.stream().anyMatch(WellDepths::hasPath)))
                .findFirst();
    }

    private static double[] distances(List<Column> columns, Function<Column, Position> position) {
        double[] distances = IntStream.range(0, columns.size())
                .mapToDouble(i ->
                        position.apply(columns.get(i)).distanceTo(position.apply(columns.get(Math.max(0, i - 1)))))
                .toArray();
        Arrays.parallelPrefix(distances, Double::sum);
        return distances;
    }

    /** Orders wells along the direction in which they spread most, from west to east. */
    private static void sortAlongLine(List<Column> wells, Function<Column, Position> position) {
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

    List<Panel> panels() {
        return panels;
    }

    List<Column> columns() {
        return columns;
    }

    /** Returns the metres from the first well to each, if all their positions are known. */
    Optional<double[]> distances() {
        return distances;
    }

    Classification classification() {
        return classification;
    }

    /** Returns the names of its wells from left to right. */
    public List<String> wells() {
        return columns.stream().map(column -> column.well().name()).toList();
    }

    /** Returns the kind of its depths, such as TVDSS. */
    String heading() {
        return columns.stream()
                .map(column -> column.depths().heading())
                .distinct()
                .collect(Collectors.joining(" or "));
    }

    /** Returns the depths between which it has units. */
    public Interval extent() {
        return Interval.of(
                "",
                columns.stream().mapToDouble(Column::top).min().orElseThrow(),
                columns.stream().mapToDouble(Column::base).max().orElseThrow());
    }

    public SectionFigure figure() {
        return new SectionFigure(this, extent());
    }

    /** Returns how to read it. */
    public String caption() {
        List<String> withoutDatum =
                wellsWhere(column -> !WellDepths.of(column.well()).has(DepthReference.TVDSS));
        List<String> vertical =
                wellsWhere(column -> !WellDepths.of(column.well()).hasPath());
        return "P-wave velocity of the log units, in " + heading()
                + "; the strip at the left of a well shows the shares of the classes in each. Solid lines tie the tops that neighbours share. Dashed ones tie the contacts of like units, which is a first guess and no seismic interpretation."
                + " What either well has not logged is blank, and the velocity of a hatched unit is mostly guessed from its classes, so the rock beside it is grey."
                + (withoutDatum.isEmpty()
                        ? ""
                        : " The datum is not known for " + Labels.firstOf(withoutDatum, 4)
                                + ", so the wells are taken to share one.")
                + (vertical.isEmpty()
                        ? ""
                        : " Taken to be vertical, for want of a survey: " + Labels.firstOf(vertical, 4) + ".")
                + (distances.isPresent()
                        ? ""
                        : " The wells are evenly spaced because their positions are not all known.");
    }

    private List<String> wellsWhere(Predicate<Column> test) {
        return columns.stream().filter(test).map(column -> column.well().name()).toList();
    }

    /** Returns a row for each layer between each pair of neighbouring wells: at the depths of their logs, and at those of the section. */
    public Table table() {
        String drawn = "_" + columns.getFirst().depths().reference();
        Function<List<String>, List<String>> bothSides = names -> Stream.of("LEFT_", "RIGHT_")
                .flatMap(side -> names.stream().map(side::concat))
                .toList();
        return Table.of(
                Lists.joined(
                        bothSides.apply(List.of("WELL", "DISTANCE", "TOP", "BASE", "VELOCITY")),
                        bothSides.apply(List.of("TOP" + drawn, "BASE" + drawn)),
                        bothSides.apply(List.of("SONIC_COVER"))),
                1,
                IntStream.range(0, panels.size())
                        .boxed()
                        .flatMap(i -> panels.get(i).layers().stream()
                                .map(layer -> Lists.joined(
                                        cells(
                                                i,
                                                layer.top().left(),
                                                layer.base().left(),
                                                layer.left()),
                                        cells(
                                                i + 1,
                                                layer.top().right(),
                                                layer.base().right(),
                                                layer.right()),
                                        DoubleStream.of(
                                                        layer.top().left(),
                                                        layer.base().left(),
                                                        layer.top().right(),
                                                        layer.base().right(),
                                                        layer.left().sonicShare(),
                                                        layer.right().sonicShare())
                                                .mapToObj(value -> Decimals.rounded(value, 4))
                                                .toList()))));
    }

    private List<String> cells(int well, double top, double base, Column.Piece unit) {
        Column column = columns.get(well);
        double scale = column.well().index().unit().factorTo(classification.depthUnit());
        return List.of(
                column.well().name(),
                distances.map(metres -> Decimals.rounded(metres[well], 1)).orElse(""),
                Decimals.rounded(scale * column.depths().own(top), 4),
                Decimals.rounded(scale * column.depths().own(base), 4),
                Decimals.rounded(unit.velocity(), 1));
    }
}
