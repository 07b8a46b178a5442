package org.phlegra.wells.internal.condition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.table.WellIdentity;
import org.phlegra.wells.internal.feature.CurveChoice;
import org.phlegra.wells.internal.feature.CurveMatch;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.prepare.Settings;

/**
 * Brings one curve of several wells to the same two percentiles, by a shift and a stretch in each (the two-point normalisation of
 * Shier, 2004). A resistivity is normalised in its logarithm. It assumes that the zone holds the same rocks in every well.
 *
 * @param wells those that had enough readings
 */
public record Normalisation(Target target, List<Level> wells) {
    public static final Parameter<List<String>> CURVES = Parameter.text("normalise", Zones::parse)
            .withLabel("Curves to normalise")
            .withHelp(
                    "Level these curves between the wells, separated by commas: each is shifted and stretched to the same two percentiles.");
    public static final Parameter<List<String>> ZONES = Parameter.text("normalise-zones", Zones::parse)
            .withLabel("Zones to normalise in")
            .withHelp(
                    "Take the percentiles in these zones, which should hold the same rocks in every well. Otherwise in the zones of the run.");
    static final Parameter<String> TO = Parameter.text("normalise-to")
            .withLabel("Level to")
            .withHelp(
                    "A key well, or the two percentiles themselves as in GR=20..120. Otherwise their medians over the wells.");
    static final Parameter<Double> PERCENTILE = Parameter.number("normalise-percentile", 0, 45)
            .withDefault(5.0)
            .withLabel("Low percentile")
            .withHelp("The lower of the two percentiles that are normalised; the upper is as far from 100.");
    static final List<Parameter<?>> PARAMETERS = List.of(CURVES, ZONES, TO, PERCENTILE);

    private static final int FEWEST_READINGS = 30;
    private static final int SHOWN_READINGS = 3000;

    /** No calibration is off by this factor. The rocks differ. */
    private static final double SUSPECT_GAIN = 2;

    /** The two percentiles that a curve is brought to. */
    public record Target(String curve, double low, double high, Unit unit) {
        private static final String NUMBER = "([-+]?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)";
        private static final Pattern FORM =
                Pattern.compile("(.+?)\\s*=\\s*" + NUMBER + "\\s*\\.\\.\\s*" + NUMBER + "\\s*(.*)");

        /** Parses a list such as {@code GR=20..120 gAPI, NPHI=0.05..0.4}. */
        static List<Target> parse(String text) {
            return Stream.of(text.split(","))
                    .map(item -> {
                        Matcher parts = FORM.matcher(item.strip());
                        if (!parts.matches()
                                || Double.parseDouble(parts.group(2)) >= Double.parseDouble(parts.group(3))) {
                            throw new InputException(
                                    TO + ": '" + item.strip() + "' is neither one of the wells nor CURVE=LOW..HIGH");
                        }
                        return new Target(
                                parts.group(1),
                                Double.parseDouble(parts.group(2)),
                                Double.parseDouble(parts.group(3)),
                                Unit.of(parts.group(4)));
                    })
                    .toList();
        }

        boolean isFor(String name) {
            return curve.equalsIgnoreCase(name) || CurveFinder.aliasesOf(name).contains(curve.toUpperCase(Locale.ROOT));
        }

        public boolean isLogarithmic() {
            return low > 0
                    && (unit.isResistivity()
                            || CurveFinder.aliasesOf(curve).stream()
                                    .limit(1)
                                    .anyMatch(List.of("RDEP", "RMED", "RSHA", "RXO")::contains));
        }

        /** Returns it within a sentence. */
        String words() {
            return (curve + " " + Decimals.significant(low, 3) + " and " + Decimals.significant(high, 3) + " "
                            + unit.symbol())
                    .strip();
        }

        private double working(double value) {
            return isLogarithmic() ? Math.log(value) : value;
        }

        @Override
        public String toString() {
            return (curve + "=" + Decimals.exact(low) + ".." + Decimals.exact(high) + " " + unit.text()).strip();
        }
    }

    /**
     * A curve in one well before it was normalised, in the unit of the target.
     *
     * @param readings an even choice of those in the zone
     */
    public record Level(String well, double low, double high, double[] readings) {
        public double gain(Target target) {
            return (target.working(target.high) - target.working(target.low))
                    / (target.working(high) - target.working(low));
        }

        public double normalised(double value, Target target) {
            double working = target.working(target.low) + gain(target) * (target.working(value) - target.working(low));
            return target.isLogarithmic() ? Math.exp(working) : working;
        }
    }

    /** Returns some settings with others over them. Curves to normalise are added to those of the first, which keep their targets. */
    static Settings joined(Settings inherited, Settings given) {
        Settings all = inherited.overlaid(given);
        if (inherited.has(CURVES) && given.has(CURVES)) {
            Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            all = all.with(
                    CURVES,
                    Lists.joined(inherited.get(CURVES), given.get(CURVES)).stream()
                            .filter(names::add)
                            .collect(Collectors.joining(",")));
        }
        return inherited.has(TO)
                        && given.find(TO).filter(text -> text.contains("..")).isPresent()
                ? all.with(TO, given.get(TO) + ", " + inherited.get(TO))
                : all;
    }

    /** Refuses other percentiles than those that inherited targets stand for, and warns of a curve that is not normalised to those targets. */
    static void checkAgainst(Settings inherited, Settings given, Consumer<String> warnings) {
        if (inherited.has(TO) && given.has(PERCENTILE) && !given.get(PERCENTILE).equals(inherited.get(PERCENTILE))) {
            throw new InputException(PERCENTILE + ": the model was normalised at percentile "
                    + Decimals.exact(inherited.get(PERCENTILE)) + ", and its targets hold only for that");
        }
        if (inherited.has(TO) && given.has(TO)) {
            warnings.accept(TO + " " + given.get(TO) + " goes before the model's " + inherited.get(TO)
                    + ", so a curve may no longer be at the level that it was fitted on");
        }
        List<String> own = inherited.find(CURVES).orElse(List.of());
        given.find(CURVES).orElse(List.of()).stream()
                .filter(curve ->
                        !inherited.isEmpty() && !given.has(TO) && own.stream().noneMatch(curve::equalsIgnoreCase))
                .forEach(curve ->
                        warnings.accept(curve + " had no level before, so it was normalised among these wells alone"));
    }

    private static Optional<Well> keyWell(Settings settings, List<Well> wells) {
        return settings.find(TO)
                .flatMap(text -> wells.stream()
                        .filter(well -> WellIdentity.key(well.name()).equals(WellIdentity.key(text)))
                        .findFirst());
    }

    /** Refuses a target for a curve that is not normalised. */
    static void requireUsed(Settings given, List<String> curves, List<Well> wells) {
        given.find(TO).filter(text -> keyWell(given, wells).isEmpty()).stream()
                .flatMap(text -> Target.parse(text).stream())
                .filter(target -> curves.stream().noneMatch(target::isFor))
                .findFirst()
                .ifPresent(target -> {
                    throw InputException.inUsage(TO + ": " + target.curve + " is not among the curves of " + CURVES);
                });
    }

    /**
     * Measures one curve in some wells.
     *
     * @param rows of each well, from the top, in which to take the percentiles
     */
    static Optional<Normalisation> of(
            String curve, List<Well> wells, List<BitSet> rows, Settings settings, Consumer<String> warnings) {
        Optional<Well> key = keyWell(settings, wells);
        Optional<Target> given = settings.find(TO).filter(text -> key.isEmpty()).stream()
                .flatMap(text -> Target.parse(text).stream())
                .filter(one -> one.isFor(curve))
                .findFirst();
        Unit unit = Stream.concat(
                        given.map(Target::unit).stream(),
                        wells.stream()
                                .flatMap(well -> CurveFinder.find(well, curve).stream())
                                .map(Curve::unit))
                .filter(one -> !one.symbol().isEmpty())
                .findFirst()
                .orElse(Unit.NONE);
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < wells.size(); i++) {
            if (CurveChoice.has(wells.get(i), curve)) {
                measure(wells.get(i), new Target(curve, 1, 2, unit), rows.get(i), settings.get(PERCENTILE), warnings)
                        .ifPresent(levels::add);
            }
        }
        List<Level> models = levels.stream()
                .filter(level -> key.map(well -> well.name().equals(level.well)).orElse(true))
                .toList();
        if (given.isEmpty() && models.isEmpty()) {
            throw new InputException(curve + " cannot be normalised, since "
                    + key.map(well -> "the key well " + well.name() + " has too few")
                            .orElse("no well has enough") + " readings of it in the zone");
        }
        Target target = given.map(one -> new Target(curve, one.low, one.high, unit))
                .orElseGet(() -> new Target(curve, median(models, Level::low), median(models, Level::high), unit));
        levels.stream()
                .filter(level -> Math.abs(Math.log(level.gain(target))) > Math.log(SUSPECT_GAIN))
                .forEach(
                        level -> warnings.accept(
                                "normalisation stretches " + curve + " in " + level.well + " by "
                                        + Decimals.significant(level.gain(target), 2)
                                        + ", which is more than a calibration explains; its rocks may differ, so normalise in a zone that all the wells share"));
        return Optional.of(new Normalisation(target, levels)).filter(one -> !levels.isEmpty());
    }

    private static Optional<Level> measure(
            Well well, Target kind, BitSet rows, double percentile, Consumer<String> warnings) {
        int[] order = FeatureLog.depthOrder(well);
        double[] readings = Arrays.stream(new CurveMatch(well, kind.curve, kind.unit)
                        .values(rows.stream().map(row -> order[row]).toArray(), warnings))
                .filter(value -> Double.isFinite(kind.working(value)))
                .sorted()
                .toArray();
        int tail = (int) (percentile / 100 * readings.length);
        if (readings.length < FEWEST_READINGS || readings[tail] >= readings[readings.length - 1 - tail]) {
            warnings.accept(CurveFinder.place(well) + ": " + kind.curve + " was not normalised, since it "
                    + (readings.length < FEWEST_READINGS
                            ? "has " + Decimals.count(readings.length, "reading")
                            : "hardly varies")
                    + " in the zone");
            return Optional.empty();
        }
        int shown = Math.min(readings.length, SHOWN_READINGS);
        return Optional.of(new Level(
                well.name(),
                readings[tail],
                readings[readings.length - 1 - tail],
                IntStream.range(0, shown)
                        .mapToDouble(i -> readings[(int) ((i + 0.5) * readings.length / shown)])
                        .toArray()));
    }

    /** It is rounded, so that the text which a model keeps gives the same curves again. */
    private static double median(List<Level> levels, ToDoubleFunction<Level> value) {
        double[] sorted = levels.stream().mapToDouble(value).sorted().toArray();
        double median = (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
        return Decimals.round(median, Decimals.decimalsFor(Math.abs(median), 8));
    }

    /** Returns a well with its curve normalised at every depth, and in the unit of the target. */
    public Well applyTo(Well well) {
        return wells.stream()
                .filter(level -> level.well.equals(well.name()))
                .findFirst()
                .map(level -> {
                    Curve curve = CurveFinder.require(well, target.curve);
                    double[] values = Arrays.stream(new CurveMatch(well, target.curve, target.unit)
                                    .values(IntStream.range(0, well.size()).toArray(), toldAlready -> {}))
                            .map(value -> level.normalised(value, target))
                            .map(value -> Decimals.round(value, Decimals.decimalsFor(Math.abs(value), 8)))
                            .toArray();
                    Curve normalised = Curve.of(
                                    curve.mnemonic(),
                                    target.unit.equals(Unit.NONE) ? curve.unit() : target.unit,
                                    values)
                            .describedAs((curve.description() + " " + FeatureLog.NORMALISED).strip());
                    return well.withCurves(
                            Lists.replaced(well.curves(), well.curves().indexOf(curve), normalised));
                })
                .orElse(well);
    }

    /** Returns the percentiles of each well before normalisation, and what was done about them. */
    public Table table() {
        return Table.of(
                List.of("Well", "Low", "High", "Stretch"),
                1,
                Stream.concat(
                        wells.stream()
                                .map(level -> List.of(
                                        level.well,
                                        Decimals.significant(level.low, 3),
                                        Decimals.significant(level.high, 3),
                                        Decimals.fixed(level.gain(target), 2))),
                        Stream.of(List.of(
                                "Normalised",
                                Decimals.significant(target.low, 3),
                                Decimals.significant(target.high, 3),
                                ""))));
    }

    Fields summary() {
        return Fields.EMPTY
                .with("curve", target.curve)
                .with("low", target.low)
                .with("high", target.high)
                .withGroups(
                        "wells",
                        wells.stream()
                                .map(level -> Fields.EMPTY
                                        .with("name", level.well)
                                        .with("low", level.low)
                                        .with("high", level.high)
                                        .with("gain", level.gain(target)))
                                .toList());
    }
}
