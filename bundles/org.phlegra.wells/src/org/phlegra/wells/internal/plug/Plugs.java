package org.phlegra.wells.internal.plug;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;

/**
 * The plugs of one well, and the shifts that put its cores on the depth of its logs. Depths are in the well's unit.
 *
 * @param depths as the driller measured them, from the top down
 * @param cores the name of each plug's core
 * @param properties each with a value, or none, for every plug
 * @param shifts what is added to the depths of a core, by its name
 */
public record Plugs(Curve depths, List<String> cores, List<Curve> properties, Map<String, Double> shifts) {
    public static final Plugs NONE = new Plugs(Curve.of("DEPTH", Unit.NONE), List.of(), List.of(), Map.of());

    public static final Parameter<List<Path>> OPTION = Parameter.file("plugs")
            .repeatable()
            .withLabel("Core plugs")
            .withHelp(
                    "Table of measurements on core plugs, to show beside the logs and to summarise by class. It never affects the classes.");

    /** A description moves with a core whose plugs are within this many metres, the length of a short barrel. */
    private static final double BARREL = 9;

    public Plugs {
        if (depths.count() != cores.size()
                || depths.size() != cores.size()
                || properties.stream().anyMatch(property -> property.size() != cores.size())
                || !shifts.values().stream().allMatch(Double::isFinite)) {
            throw new InputException(
                    "each plug needs a depth, a core and a place in every property, and each shift a number");
        }
    }

    /** Returns the values of the property that has the name of a curve, in the unit of that curve; all {@code NaN} if there is none. */
    public double[] values(Curve like) {
        return property(like.mnemonic())
                .map(own -> Arrays.stream(own.values())
                        .map(PlugProperties.converter(PlugProperties.likelyUnit(own), like.unit())
                                .orElse(DoubleUnaryOperator.identity())))
                .orElseGet(() -> DoubleStream.generate(() -> Double.NaN).limit(size()))
                .toArray();
    }

    public static Plugs from(Fields fields) {
        Map<String, Double> shifts = new TreeMap<>();
        fields.group("shifts")
                .keys()
                .forEach(core -> shifts.put(core, fields.group("shifts").number(core)));
        return new Plugs(
                Curve.of("DEPTH", Unit.of(fields.text("unit")), fields.numbers("depths")),
                fields.texts("cores"),
                fields.groups("properties").stream()
                        .map(one -> Curve.of(one.text("name"), Unit.of(one.text("unit")), one.numbers("values")))
                        .toList(),
                shifts);
    }

    public Fields toFields() {
        Fields moved = Fields.EMPTY;
        for (String core : new TreeSet<>(shifts.keySet())) {
            moved = moved.with(core, shift(core));
        }
        return Fields.EMPTY
                .with("shifts", moved)
                .with("unit", depths.unit().text())
                .with("depths", depths.values())
                .withTexts("cores", cores)
                .withGroups(
                        "properties",
                        properties.stream()
                                .map(one -> Fields.EMPTY
                                        .with("name", one.mnemonic())
                                        .with("unit", one.unit().text())
                                        .with("values", one.values()))
                                .toList());
    }

    public int size() {
        return cores.size();
    }

    /** Returns the names of the cores, from the top down. */
    public List<String> coreNames() {
        return cores.stream().distinct().toList();
    }

    public int[] plugsOf(String core) {
        return IntStream.range(0, size())
                .filter(plug -> cores.get(plug).equals(core))
                .toArray();
    }

    /** Returns the driller's depths of the first and the last plug of a core. */
    public Interval span(String core) {
        DoubleSummaryStatistics range = depths.select(plugsOf(core)).statistics();
        return Interval.of(core, range.getMin(), range.getMax());
    }

    /** Returns the depths of the logs between which the plugs of a core lie. */
    public Interval shiftedSpan(String core) {
        Interval span = span(core);
        return Interval.of(core, span.top() + shift(core), span.base() + shift(core));
    }

    public double shift(String core) {
        return shifts.getOrDefault(core, 0.0);
    }

    /** Returns the depth of a plug on the logs. */
    public double depth(int plug) {
        return Decimals.round(depths.value(plug) + shift(cores.get(plug)), 6);
    }

    public Optional<Curve> property(String name) {
        return properties.stream()
                .filter(property -> property.mnemonic().equalsIgnoreCase(name)
                        || property.toString().equalsIgnoreCase(name))
                .findFirst();
    }

    public Plugs shifted(String core, double shift) {
        Map<String, Double> changed = new TreeMap<>(shifts);
        changed.put(core, Decimals.round(shift, 4));
        changed.remove(core, 0.0);
        return new Plugs(depths, cores, properties, changed);
    }

    /**
     * Returns these plugs with some more. Where a core comes again with a property that it has, the new values take the place of the old.
     * It keeps its shift unless all its plugs have moved, which means that they were shifted elsewhere.
     */
    public Plugs updatedBy(Plugs later) {
        List<Curve> remaining = properties.stream()
                .map(property -> {
                    double[] newer = later.values(property);
                    Set<String> replaced = IntStream.range(0, later.size())
                            .filter(plug -> !Double.isNaN(newer[plug]))
                            .mapToObj(later.cores::get)
                            .collect(Collectors.toSet());
                    return Curve.of(
                            property.mnemonic(),
                            property.unit(),
                            IntStream.range(0, size())
                                    .mapToDouble(plug ->
                                            replaced.contains(cores.get(plug)) ? Double.NaN : property.value(plug))
                                    .toArray());
                })
                .toList();
        int[] kept = IntStream.range(0, size())
                .filter(plug -> !later.cores.contains(cores.get(plug))
                        || remaining.stream().anyMatch(property -> !property.isMissing(plug)))
                .toArray();
        Plugs old = new Plugs(
                depths.select(kept),
                Arrays.stream(kept).mapToObj(cores::get).toList(),
                remaining.stream().map(one -> one.select(kept)).toList(),
                Map.of());
        Plugs all = new PlugJoin(List.of(old, later)).plugs();
        Map<String, Double> holding = new TreeMap<>(shifts);
        holding.keySet()
                .removeIf(core -> !cores.contains(core)
                        || !old.cores.contains(core)
                                && Math.abs(span(core).top() - later.span(core).top()) > 1e-3);
        return new Plugs(all.depths, all.cores, all.properties, holding);
    }

    /** Returns these plugs at the driller's depths. */
    public Plugs unshifted() {
        return new Plugs(depths, cores, properties, Map.of());
    }

    /** Returns described intervals, which are at the driller's depths, at those of the logs. Each limit moves with the core on its inner side. */
    public List<Interval> onLogs(List<Interval> described) {
        return shifts.isEmpty()
                ? described
                : moved(described, coreNames().stream().map(this::span).toList(), 1);
    }

    /** Returns how many of some described intervals the shifts move. */
    public long countMoved(List<Interval> described) {
        List<Interval> moved = onLogs(described);
        return IntStream.range(0, moved.size())
                .filter(i -> Math.abs(moved.get(i).top() - described.get(i).top())
                                + Math.abs(
                                        moved.get(i).base() - described.get(i).base())
                        > 1e-4)
                .count();
    }

    /** Returns the first few described intervals whose thickness the shifts change, each in a clause. */
    public List<String> stretched(List<Interval> described) {
        List<Interval> moved = onLogs(described);
        String unit = " " + depths.unit().symbol();
        return IntStream.range(0, moved.size())
                .filter(i ->
                        Math.abs(moved.get(i).thickness() - described.get(i).thickness()) > 1e-4)
                .mapToObj(i -> "the " + described.get(i).name() + " at "
                        + Decimals.rounded(described.get(i).top(), 2) + unit
                        + " goes from " + Decimals.rounded(described.get(i).thickness(), 2) + " to "
                        + Decimals.rounded(moved.get(i).thickness(), 2) + unit
                        + " thick, since its ends are not shifted alike")
                .limit(3)
                .toList();
    }

    /** Returns a stretch of the logs at the driller's depths. */
    public Interval onCore(Interval logged) {
        return moved(
                        List.of(logged),
                        coreNames().stream().map(this::shiftedSpan).toList(),
                        -1)
                .getFirst();
    }

    private List<Interval> moved(List<Interval> intervals, List<Interval> spans, int sign) {
        double metre = Unit.METRE.factorTo(depths.unit());
        DoubleUnaryOperator shift = depth -> {
            ToDoubleFunction<Interval> distance = span -> Math.max(span.top() - depth, depth - span.base());
            return sign
                    * spans.stream()
                            .filter(span -> distance.applyAsDouble(span) <= BARREL * metre)
                            .min(Comparator.comparingDouble(distance))
                            .map(span -> shift(span.name()))
                            .orElse(0.0);
        };
        return intervals.stream()
                .map(interval -> {
                    double inwards = Math.min(interval.thickness() / 2, metre);
                    double top = Decimals.round(interval.top() + shift.applyAsDouble(interval.top() + inwards), 6);
                    return Interval.of(
                            interval.name(),
                            top,
                            Math.max(
                                    top,
                                    Decimals.round(
                                            interval.base() + shift.applyAsDouble(interval.base() - inwards), 6)));
                })
                .toList();
    }

    /** Returns the cores that their shifts have pushed into the one below, each in a clause. */
    public List<String> overlaps() {
        List<String> names = coreNames();
        return IntStream.range(1, names.size())
                .filter(i -> span(names.get(i - 1)).base() <= span(names.get(i)).top())
                .mapToObj(i -> Map.entry(
                        i,
                        shiftedSpan(names.get(i - 1)).base()
                                - shiftedSpan(names.get(i)).top()))
                .filter(overlap -> overlap.getValue() * depths.unit().factorTo(Unit.METRE) > 0.3)
                .map(overlap -> "once shifted, cores " + names.get(overlap.getKey() - 1) + " and "
                        + names.get(overlap.getKey()) + " overlap by "
                        + (Decimals.fixed(overlap.getValue(), 1) + " "
                                        + depths.unit().symbol())
                                .strip())
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plugs plugs
                && shifts.equals(plugs.shifts)
                && (depths == plugs.depths && properties.equals(plugs.properties)
                        || toFields().equals(plugs.toFields()));
    }

    @Override
    public int hashCode() {
        return Objects.hash(cores, shifts);
    }
}
