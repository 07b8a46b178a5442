package org.phlegra.seismic.internal.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.gather.Seismogram;
import org.phlegra.seismic.internal.geometry.Datums;
import org.phlegra.seismic.internal.geometry.Geometry;
import org.phlegra.seismic.internal.geometry.Point;
import org.phlegra.seismic.internal.header.GivenHeaders;
import org.phlegra.seismic.internal.processing.Processing;

/**
 * A component sorted into gathers. Sorting reads only the headers, and a gather is read when it is asked for.
 *
 * @param bins those with enough traces, at least one
 * @param sparse those with too few
 * @param sources distinct places, thinned if they are very many
 *
 */
public record Survey(
        Component component,
        GatherSorting sorting,
        List<Bin> bins,
        List<Bin> sparse,
        List<Point> sources,
        List<Point> receivers,
        Processing processing,
        UnaryOperator<Datums> givenDepths,
        Statics statics) {
    private static final Parameter<Double> MIN_OFFSET = Parameter.number("min-offset", 0, 1e6)
            .withDefault(0.0)
            .withLabel("Minimum offset")
            .withUnit(Unit.METRE)
            .withHelp("Leaves out nearer traces.");
    private static final Parameter<Double> MAX_OFFSET = Parameter.number("max-offset", 0, 1e6)
            .withLabel("Maximum offset")
            .withUnit(Unit.METRE)
            .withHelp("Leaves out farther traces.");
    private static final Parameter<Integer> MIN_FOLD = Parameter.integer("min-fold", 2, 100_000)
            .withDefault(8)
            .withLabel("Minimum fold")
            .withHelp("Leaves out gathers with fewer traces.");
    private static final Parameter<Integer> MAX_FOLD = Parameter.integer("max-fold", 2, 100_000)
            .withDefault(1000)
            .withLabel("Maximum fold")
            .withHelp("Thins larger gathers evenly to this many traces.");
    private static final Parameter<Double> SOURCE_DEPTH = Parameter.number("source-depth", -1e4, 2e4)
            .withUnit(Unit.METRE)
            .withHelp("Depth of every source below the datum, in place of what the headers say.");
    private static final Parameter<Double> RECEIVER_DEPTH = Parameter.number("receiver-depth", -1e4, 2e4)
            .withUnit(Unit.METRE)
            .withHelp("Depth of every receiver below the datum, in place of what the headers say.");

    public static final List<Parameter<?>> PARAMETERS = List.of(
            GatherSorting.GATHERS,
            GatherSorting.CELL,
            GatherSorting.BIN_RATIO,
            MIN_OFFSET,
            MAX_OFFSET,
            MIN_FOLD,
            MAX_FOLD,
            SOURCE_DEPTH,
            RECEIVER_DEPTH);

    private static final int MOST_STATIONS = 20_000;

    /** The traces of one gather while they are being collected. */
    private static final class Collector {
        private final IntStream.Builder traces = IntStream.builder();
        private final DoubleSummaryStatistics offsets = new DoubleSummaryStatistics();
        private Point mean = new Point(0, 0);

        void add(int trace, double offset, Point place) {
            traces.add(trace);
            offsets.accept(offset);
            mean = mean.towards(place, 1.0 / offsets.getCount());
        }

        Bin toBin(GatherSorting sorting, GatherSorting.Cell cell, int most) {
            int[] all = traces.build().toArray();
            int fold = Math.min(most, all.length);
            int[] kept = IntStream.range(0, fold)
                    .map(i -> all[(int) ((long) i * all.length / fold)])
                    .toArray();
            return new Bin(
                    sorting.name(cell),
                    sorting.centre(cell, mean),
                    sorting.cell(),
                    kept,
                    offsets.getMin(),
                    offsets.getMax());
        }
    }

    /** Sorts a component by the first of some rules that gives a gather. */
    public static Survey of(
            Component component, List<GatherSorting> rules, Processing.Subject subject, Context context) {
        Processing processing = new Processing(context, component.file(), subject);
        String problem = "";
        for (GatherSorting rule : rules) {
            Survey survey = sorted(component, rule, processing, context);
            if (!survey.bins.isEmpty()) {
                survey.warn(rules.size() > 1, context);
                return survey;
            }
            problem = survey.whyEmpty(context);
        }
        throw new InputException(component.file().path() + ": " + problem);
    }

    private static Survey sorted(Component component, GatherSorting rule, Processing processing, Context context) {
        double least = context.get(MIN_OFFSET);
        double greatest = context.find(MAX_OFFSET).orElse(Double.POSITIVE_INFINITY);
        Map<GatherSorting.Cell, Collector> cells = new TreeMap<>(GatherSorting.Cell.ORDER);
        Set<Point> sources = new LinkedHashSet<>();
        Set<Point> receivers = new LinkedHashSet<>();
        int count = component.traces().length;
        try (Component.Reader reader = component.open()) {
            for (int trace = 0; trace < count; trace++) {
                context.progress("Sorting traces", (double) trace / count);
                TraceHeader header = reader.header(trace);
                Geometry geometry = component.positions().of(header);
                if (geometry.distance() >= least && geometry.distance() <= greatest) {
                    cells.computeIfAbsent(rule.cellOf(header, geometry), cell -> new Collector())
                            .add(trace, geometry.distance(), rule.place(geometry));
                }
                if (trace % Math.ceilDiv(count, MOST_STATIONS) == 0) {
                    sources.add(geometry.source());
                    receivers.add(geometry.receiver());
                }
            }
        }
        int leastFold = context.get(MIN_FOLD);
        int greatestFold = context.get(MAX_FOLD);
        Map<Boolean, List<Bin>> byUse = cells.entrySet().stream()
                .map(cell -> cell.getValue().toBin(rule, cell.getKey(), greatestFold))
                .collect(Collectors.partitioningBy(bin -> bin.fold() >= leastFold && bin.farthest() > bin.nearest()));
        Optional<Double> source = context.find(SOURCE_DEPTH);
        Optional<Double> receiver = context.find(RECEIVER_DEPTH);
        return new Survey(
                component,
                rule,
                byUse.getOrDefault(true, List.of()),
                byUse.getOrDefault(false, List.of()),
                List.copyOf(sources),
                List.copyOf(receivers),
                processing,
                own -> new Datums(source.orElse(own.source()), receiver.orElse(own.receiver()), own.seaFloor()),
                Statics.NONE);
    }

    private String whyEmpty(Context context) {
        if (sparse.isEmpty()) {
            return "no trace has an offset from " + MIN_OFFSET + " to " + MAX_OFFSET;
        }
        if (sparse.stream()
                .mapToDouble(Bin::nearest)
                .min()
                .equals(sparse.stream().mapToDouble(Bin::farthest).max())) {
            return "all its traces have one offset, so there is no move-out to analyse; if they are not stacked, say"
                    + " where the offsets are with --header-bytes, or give " + GivenHeaders.GEOMETRY + " or --spread";
        }
        return "sorted " + sorting.description() + ", the fullest gather has "
                + Decimals.count(sparse.stream().mapToInt(Bin::fold).max().orElse(0), "trace") + ", and " + MIN_FOLD
                + " is "
                + context.get(MIN_FOLD);
    }

    private void warn(boolean automatic, Context context) {
        Path file = component.file().path();
        if (automatic
                && bins.size() == 1
                && sources.size() > 1
                && receivers.size() > 1
                && sources.size() + receivers.size() < bins.getFirst().fold()) {
            context.warn(file + ": the traces of many sources and receivers form one gather; " + GatherSorting.CELL
                    + " would bin them");
        }
        if (bins.stream().anyMatch(bin -> bin.fold() == context.get(MAX_FOLD))) {
            context.warn(file + ": gathers were thinned to " + MAX_FOLD + " " + context.get(MAX_FOLD));
        }
    }

    public Survey with(Statics others) {
        return new Survey(component, sorting, bins, sparse, sources, receivers, processing, givenDepths, others);
    }

    public Optional<Bin> bin(String name) {
        return bins.stream().filter(bin -> bin.name().equals(name)).findFirst();
    }

    /** Returns the gather of a name, or else the fullest. */
    public Bin chosen(String name) {
        return bin(name).orElseGet(() -> fullest(1).getFirst());
    }

    /** Returns at most so many bins, the fullest first. */
    public List<Bin> fullest(int count) {
        return bins.stream()
                .sorted(Comparator.comparingInt(Bin::fold).reversed())
                .limit(count)
                .toList();
    }

    /** Reads and processes a gather. Its datum is sea level, or on land the mean height of the ground. */
    public Gather read(Bin bin) {
        return statics.applyTo(readWithoutStatics(bin));
    }

    /** Returns the geometry of a gather's traces as the headers give it, without reading their samples. */
    public List<Geometry> geometries(Bin bin) {
        try (Component.Reader reader = component.open()) {
            return IntStream.of(bin.traces())
                    .mapToObj(trace -> component.positions().of(reader.header(trace)))
                    .map(own -> own.at(givenDepths.apply(own.levels())))
                    .toList();
        }
    }

    /**
     * Returns the gathers of a line through one of them: all of a 2-D survey, or of a binned one the row or the column
     * of cells that has more.
     */
    public List<Bin> lineThrough(Bin bin) {
        return Stream.<ToDoubleFunction<Point>>of(Point::y, Point::x)
                .map(across -> bins.stream()
                        .filter(other ->
                                Math.abs(across.applyAsDouble(other.centre()) - across.applyAsDouble(bin.centre()))
                                        < bin.side() / 2)
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .filter(line -> line.size() * line.size() >= bins.size())
                .orElse(bins);
    }

    public Gather readWithoutStatics(Bin bin) {
        List<Seismogram> traces;
        try (Component.Reader reader = component.open()) {
            traces = IntStream.of(bin.traces()).mapToObj(reader::read).toList();
        }
        double datum = traces.stream()
                .mapToDouble(trace -> trace.geometry().ground())
                .average()
                .orElse(0);
        return processing.apply(new Gather(
                bin.name(),
                traces.stream()
                        .map(trace -> {
                            Geometry geometry = trace.geometry().below(datum);
                            return trace.with(geometry.at(givenDepths.apply(geometry.levels())));
                        })
                        .sorted(Comparator.comparingDouble(
                                trace -> trace.geometry().distance()))
                        .toList()));
    }

    /** Returns how the gathers were made, in a sentence. */
    public String description() {
        List<String> steps = new ArrayList<>(component.rotation().isPresent() ? List.of("rotation") : List.of());
        steps.addAll(processing.description());
        steps.addAll(statics.description());
        return FileNames.name(component.file().path()) + ": " + Decimals.count(component.traces().length, "trace")
                + (isUnnumbered()
                        ? " taken as one gather, since they have no CDP numbers"
                        : " sorted " + sorting.description() + ", into " + Decimals.count(bins.size(), "gather"))
                + (sparse.isEmpty() ? "" : " and " + Decimals.count(sparse.size()) + " too sparse to use")
                + (steps.isEmpty() ? "; no processing." : "; " + String.join(", ", steps) + ".");
    }

    private boolean isUnnumbered() {
        return sorting.by() == GatherSorting.By.CDP
                && bins.size() + sparse.size() == 1
                && bin(sorting.name(new GatherSorting.Cell(0, 0))).isPresent();
    }
}
