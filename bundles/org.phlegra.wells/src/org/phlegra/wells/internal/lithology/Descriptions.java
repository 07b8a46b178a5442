package org.phlegra.wells.internal.lithology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Palette;
import org.phlegra.core.data.Samples;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.io.internal.table.NamesFile;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.wells.internal.feature.FeatureLog;

/**
 * What a geologist says the rock is, at some rows of each well.
 *
 * @param labels indexed {@code [well][row from the top]}: a position in {@code names}, or {@link Samples#UNLABELLED}
 * @param colours those that the user gave, by name
 * @param codes likewise
 */
public record Descriptions(
        List<String> names, Map<String, Colour> colours, Map<String, String> codes, List<int[]> labels) {
    private static final int MOST_NAMES = 100;

    /** Takes the labels from a curve of names or codes. A well without that curve has none. */
    public static Descriptions fromCurve(String name, List<FeatureLog> logs) {
        List<Optional<Curve>> curves = logs.stream()
                .map(log -> CurveFinder.find(log.well(), name).map(curve -> curve.select(log.order())))
                .toList();
        if (curves.stream().allMatch(Optional::isEmpty)) {
            CurveFinder.require(logs.getFirst().well(), name);
        }
        List<String> names = curves.stream()
                .flatMap(Optional::stream)
                .flatMap(curve -> IntStream.range(0, curve.size()).mapToObj(curve::text))
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(MOST_NAMES + 1)
                .sorted(Comparator.comparingDouble(DecimalMark::parseEither).thenComparing(Comparator.naturalOrder()))
                .toList();
        if (names.isEmpty() || names.size() > MOST_NAMES) {
            String found = names.isEmpty() ? "no values" : "more than " + MOST_NAMES + " different values";
            throw new InputException(name + " has " + found + ", so it cannot name rock types");
        }
        List<int[]> labels = new ArrayList<>();
        for (int i = 0; i < logs.size(); i++) {
            int[] own = unlabelled(logs.get(i));
            curves.get(i).ifPresent(curve -> Arrays.setAll(own, row -> names.indexOf(curve.text(row))));
            labels.add(own);
        }
        return new Descriptions(names, Map.of(), Map.of(), labels);
    }

    /** Takes the labels from the rows of an index file. Where intervals overlap, the later row wins. */
    public static Descriptions fromIndex(
            String source, List<IndexFile.Entry> entries, List<FeatureLog> logs, Consumer<String> warnings) {
        Descriptions found = fromEntries(source, entries, logs, warnings);
        if (found.names.isEmpty()) {
            String wells = logs.stream().map(log -> log.well().name()).collect(Collectors.joining(", "));
            throw new InputException(source + ": none of its rows lies within the logs of " + wells);
        }
        return found;
    }

    /** Does as {@link #fromIndex}, but has no names if no entry lies within the logs. */
    public static Descriptions fromEntries(
            String source, List<IndexFile.Entry> entries, List<FeatureLog> logs, Consumer<String> warnings) {
        List<String> names = new ArrayList<>();
        Map<String, Colour> colours = new HashMap<>();
        Map<String, String> codes = new HashMap<>();
        List<int[]> labels = logs.stream().map(Descriptions::unlabelled).toList();
        Map<String, List<IndexFile.Entry>> unused = new LinkedHashMap<>();
        List<Well> wells = logs.stream().map(FeatureLog::well).toList();
        for (IndexFile.Entry entry : entries) {
            String name = entry.interval().name();
            int well = findWell(source, entry, wells);
            int[] rows = well < 0 ? new int[0] : rowsOf(entry, logs.get(well));
            if (rows.length == 0) {
                String cause = well < 0 ? "of wells not in this run" : "outside the logs";
                unused.computeIfAbsent(cause, key -> new ArrayList<>()).add(entry);
            } else if (!names.contains(name)) {
                names.add(name);
            }
            Arrays.stream(rows).forEach(row -> labels.get(well)[row] = names.indexOf(name));
            if (!entry.code().isEmpty()) {
                codes.putIfAbsent(name, entry.code());
            }
            if (!entry.colour().isEmpty()) {
                Colour.parse(entry.colour())
                        .ifPresentOrElse(
                                colour -> colours.putIfAbsent(name, colour),
                                () -> warnings.accept(source + ": '" + entry.colour()
                                        + "' is not a colour and was ignored; write it like #e69f00"));
            }
        }
        unused.forEach((cause, rows) ->
                warnings.accept(source + ", line " + rows.getFirst().line() + ": left out "
                        + Decimals.count(rows.size(), "row") + " " + cause
                        + (rows.getFirst().well().isEmpty()
                                ? ""
                                : ", the first of " + rows.getFirst().well())));
        return new Descriptions(names, colours, codes, labels);
    }

    private static int[] unlabelled(FeatureLog log) {
        return IntStream.generate(() -> Samples.UNLABELLED)
                .limit(log.order().length)
                .toArray();
    }

    /** Returns the position of the well that an entry is about, by its name, its UWI or its file's name; or -1. */
    public static int findWell(String source, IndexFile.Entry entry, List<Well> wells) {
        if (entry.well().isEmpty()) {
            if (wells.size() > 1) {
                throw InputException.at(
                        source, entry.line(), "with several wells, a WELL column must say which is meant");
            }
            return 0;
        }
        List<Function<Well, String>> aliases = List.of(
                Well::name,
                well -> well.header().getOrDefault("UWI", ""),
                well -> CurveFinder.fileName(well).replaceFirst("\\.[^.]*$", ""));
        return aliases.stream()
                .flatMapToInt(alias -> IntStream.range(0, wells.size())
                        .filter(i -> alias.apply(wells.get(i)).equalsIgnoreCase(entry.well())))
                .findFirst()
                .orElse(-1);
    }

    /** An interval too thin to hold a sample, or a single depth, takes the sample it falls on. */
    private static int[] rowsOf(IndexFile.Entry entry, FeatureLog log) {
        double scale = 1 / log.depthScaleTo(entry.unit());
        double top = scale * entry.interval().top();
        double base = scale * entry.interval().base();
        Depths depths = log.depths();
        int[] within = IntStream.range(depths.firstFrom(top), depths.firstFrom(Math.nextUp(base)))
                .toArray();
        return within.length > 0
                ? within
                : depths.sampleAt((top + base) / 2).stream().toArray();
    }

    public Descriptions withLabels(List<int[]> newLabels) {
        return new Descriptions(names, colours, codes, newLabels);
    }

    /** Returns these descriptions at only the usable rows of some logs. */
    public Descriptions within(List<FeatureLog> logs) {
        List<int[]> kept = logs.stream().map(Descriptions::unlabelled).toList();
        for (int well = 0; well < logs.size(); well++) {
            for (int row : logs.get(well).usable()) {
                kept.get(well)[row] = labels.get(well)[row];
            }
        }
        return withLabels(kept);
    }

    /** Returns these descriptions with names in place of the codes that a table explains. Codes of one name become one. */
    public Descriptions named(List<NamesFile.Entry> table) {
        Map<String, Colour> newColours = new HashMap<>(colours);
        List<String> renamed = new ArrayList<>();
        for (String code : names) {
            Optional<NamesFile.Entry> entry = NamesFile.find(code, table);
            renamed.add(entry.map(NamesFile.Entry::name).orElse(code));
            entry.flatMap(row -> Colour.parse(row.colour()))
                    .ifPresent(colour -> newColours.put(renamed.getLast(), colour));
        }
        List<String> distinct = renamed.stream().distinct().toList();
        int[] targets = renamed.stream().mapToInt(distinct::indexOf).toArray();
        return new Descriptions(
                distinct,
                newColours,
                codes,
                labels.stream().map(rows -> moved(rows, targets)).toList());
    }

    private static int[] moved(int[] rows, int[] targets) {
        return Arrays.stream(rows)
                .map(label -> label < 0 ? label : targets[label])
                .toArray();
    }

    /** Returns the samples of some wells with these labels, leaving out any name that none of them has. */
    public Samples label(Samples samples, List<FeatureLog> logs) {
        int[] given = ofSamples(logs);
        List<Integer> used = Arrays.stream(given)
                .filter(label -> label >= 0)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        int[] targets = IntStream.range(0, names.size()).map(used::indexOf).toArray();
        return samples.withLabels(used.stream().map(names::get).toList(), moved(given, targets));
    }

    /** Returns the classes of a model in the colours and with the codes that the user gave. */
    public List<Facies> faciesOf(Model model) {
        return Facies.of(model, colours).stream()
                .map(facies -> facies.withCode(codes.getOrDefault(facies.name(), "")))
                .toList();
    }

    /** Returns the labels of the usable rows, in the order of {@link FeatureLog#samples}. */
    public int[] ofSamples(List<FeatureLog> logs) {
        return IntStream.range(0, logs.size())
                .flatMap(well -> Arrays.stream(logs.get(well).usable()).map(row -> labels.get(well)[row]))
                .toArray();
    }

    /** A description takes the colour of the class of its name, or of its rock; otherwise a pale one, lest it be taken for a class. */
    public List<Colour> coloursBeside(List<Facies> classes) {
        Map<String, Colour> given = new HashMap<>(colours);
        names.forEach(name -> classes.stream()
                .filter(facies -> facies.name().equalsIgnoreCase(name))
                .findFirst()
                .ifPresent(facies -> given.put(name, facies.colour())));
        return RockColours.of(names, given, Palette::ofDescription);
    }
}
