package org.phlegra.wells.internal.plug;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.prepare.Log;

/**
 * How well a property of one core's plugs follows a log at each depth shift, and the shift at which it does so best.
 *
 * <p>The measure is Pearson's correlation, smoothed over the error of a plug's own depth. Neighbouring plugs are alike, so the tests use
 * their effective number (Bartlett, 1935). A shift is clear if chance would seldom give so high a peak anywhere in the search, and if no
 * distant shift fits nearly as well.
 *
 * @param shifts those that were tried, in the well's unit
 * @param correlations at each; {@code NaN} where too few plugs have a reading
 * @param best the shift of the strongest correlation, with the sign that the well's cores share; {@code NaN} if there is none
 * @param low the truth lies between this and {@code high} nine times in ten or more
 * @param doubt why the shift is not clear, or empty
 */
public record CoreShift(
        String core,
        int plugs,
        double[] shifts,
        double[] correlations,
        double best,
        double low,
        double high,
        String doubt) {
    /** How far cores are looked for unless the user says otherwise, in metres. */
    public static final double USUAL_REACH = 5;

    /** The step of the search, and the standard deviation of a plug's depth within its core, in metres. */
    private static final double STEP = 0.05;

    private static final double PLUG_ERROR = 0.15;

    /** The scale of Cauchy's distribution that shifts are taken to have, in metres: a peak further away needs more to be believed. */
    private static final double USUAL_SHIFT = 1.5;

    private static final int FEWEST_PLUGS = 8;

    /** The chance at which a peak is taken as real. */
    private static final double SIGNIFICANT = 0.05;

    /** A shift is clear if this much of the probability of all shifts lies within {@link #NEAR} metres of it. */
    private static final double CONCENTRATED = 0.75;

    private static final double NEAR = 0.75;

    /** Another peak of this share of the height is a rival, whatever the probabilities say: cyclic beds are not the noise that they assume. */
    private static final double RIVAL = 0.9;

    /** The range of a shift leaves out this much of the probability on each side. */
    private static final double TAIL = 0.05;

    /** The plugs of a core that have a value, and the log that they are compared with. */
    private record Pairs(String core, double[] depths, double[] values, DoubleUnaryOperator log) {
        double[] readings(double shift) {
            return Arrays.stream(depths)
                    .map(depth -> log.applyAsDouble(depth + shift))
                    .toArray();
        }

        SimpleRegression fit(double shift) {
            double[] readings = readings(shift);
            SimpleRegression fit = new SimpleRegression();
            IntStream.range(0, depths.length)
                    .filter(i -> Double.isFinite(readings[i]))
                    .forEach(i -> fit.addData(readings[i], values[i]));
            return fit;
        }
    }

    /**
     * Proposes a shift for each core of a well.
     *
     * @param curve an expression of the well's curves
     * @param reach the largest shift to try, in metres
     */
    public static List<CoreShift> of(
            Well well, Plugs plugs, String property, FeatureSet curve, double reach, Consumer<String> warnings) {
        Curve measured = plugs.property(property)
                .orElseThrow(() -> new InputException("the plugs of " + well.name() + " have no property " + property
                        + "; they have " + String.join(", ", PlugProperties.names(List.of(plugs)))));
        FeatureSet features = curve.inUnitsOf(List.of(well));
        FeatureLog feature = FeatureLog.of(well, features, warnings);
        Log log = new Log(feature.depths(), Curve.of("", features.get(0).unit(), feature.values()[0]));
        double[] readings = log.working();
        double[] values = PlugProperties.isLogarithmic(measured)
                ? Arrays.stream(measured.values()).map(Math::log).toArray()
                : measured.values();
        double metre = Unit.METRE.factorTo(well.index().unit());
        int steps = (int) Math.ceil(reach / STEP);
        double[] shifts = IntStream.rangeClosed(-steps, steps)
                .mapToDouble(step -> Decimals.round(step * STEP * metre, 2))
                .toArray();
        List<Pairs> cores = plugs.coreNames().stream()
                .map(core -> {
                    int[] own = Arrays.stream(plugs.plugsOf(core))
                            .filter(plug -> Double.isFinite(values[plug]))
                            .toArray();
                    return new Pairs(
                            core,
                            plugs.depths().select(own).values(),
                            Arrays.stream(own).mapToDouble(plug -> values[plug]).toArray(),
                            depth -> log.interpolate(readings, depth));
                })
                .toList();
        List<double[]> curves =
                cores.stream().map(pairs -> correlations(pairs, shifts)).toList();
        // Porosity does not rise with density in one core and fall in the next.
        IntToDoubleFunction evidence = sign -> IntStream.range(0, cores.size())
                .mapToDouble(i -> cores.get(i).depths.length
                        * Math.pow(
                                Arrays.stream(curves.get(i))
                                        .map(r -> sign * r)
                                        .filter(r -> r > 0)
                                        .max()
                                        .orElse(0),
                                2))
                .sum();
        int sign = evidence.applyAsDouble(1) > evidence.applyAsDouble(-1) ? 1 : -1;
        return IntStream.range(0, cores.size())
                .mapToObj(i -> judged(cores.get(i), shifts, curves.get(i), sign, cores.size() == 1 ? 2 : 1, metre))
                .toList();
    }

    private static double[] correlations(Pairs pairs, double[] shifts) {
        List<SimpleRegression> fits = Arrays.stream(shifts).mapToObj(pairs::fit).toList();
        // Shifts are compared on nearly the same plugs, or the few that are left at the end of a log would win by
        // chance.
        double enough = Math.max(
                FEWEST_PLUGS,
                0.7 * fits.stream().mapToLong(SimpleRegression::getN).max().orElse(0));
        double[] raw = fits.stream()
                .mapToDouble(fit -> fit.getN() < enough ? Double.NaN : fit.getR())
                .toArray();
        int width = (int) Math.ceil(3 * PLUG_ERROR / STEP);
        return IntStream.range(0, raw.length)
                .mapToDouble(i -> {
                    double sum = 0;
                    double weights = 0;
                    for (int j = Math.max(0, i - width); j <= Math.min(raw.length - 1, i + width); j++) {
                        double weight =
                                Double.isNaN(raw[j]) ? 0 : Math.exp(-0.5 * Math.pow((j - i) * STEP / PLUG_ERROR, 2));
                        sum += weight > 0 ? weight * raw[j] : 0;
                        weights += weight;
                    }
                    return Double.isNaN(raw[i]) ? Double.NaN : sum / weights;
                })
                .toArray();
    }

    /** Finds the peak of one core. It has two signs to try if no other core has a say in that. */
    private static CoreShift judged(
            Pairs pairs, double[] shifts, double[] correlations, int sign, int signsTried, double metre) {
        OptionalInt peak = IntStream.range(0, shifts.length)
                .filter(i -> !Double.isNaN(correlations[i]))
                .reduce((a, b) -> sign * correlations[b] > sign * correlations[a] ? b : a);
        if (peak.isEmpty()) {
            return new CoreShift(
                    pairs.core,
                    pairs.depths.length,
                    shifts,
                    correlations,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    "fewer than " + FEWEST_PLUGS
                            + " plugs have both a value and a reading, or one of the two does not vary");
        }
        int at = peak.getAsInt();
        SimpleRegression fit = pairs.fit(shifts[at]);
        double[] readings = pairs.readings(shifts[at]);
        double memory = memory(pairs.values) * memory(readings);
        double independent = fit.getN() * (1 - memory) / (1 + memory);
        double scale = USUAL_SHIFT * metre;
        IntToDoubleFunction unexplained = i -> 1.0001 - Math.pow(Math.max(0, sign * correlations[i]), 2);
        double[] weights = IntStream.range(0, shifts.length)
                .mapToDouble(i -> Double.isNaN(correlations[i])
                        ? 0
                        : Math.pow(unexplained.applyAsDouble(at) / unexplained.applyAsDouble(i), independent / 2)
                                / (1 + Math.pow(shifts[i] / scale, 2)))
                .toArray();
        int near = (int) Math.round(NEAR / STEP);
        double concentration = Arrays.stream(weights, Math.max(0, at - near), Math.min(shifts.length, at + near + 1))
                        .sum()
                / Arrays.stream(weights).sum();
        // The range is that of the peak itself, down to half its height.
        IntPredicate onPeak = i -> i == at || i >= 0 && i < shifts.length && correlations[i] / correlations[at] > 0.5;
        int first = IntStream.iterate(at, onPeak, i -> i - 1).min().orElse(at);
        double[] cumulative = IntStream.iterate(first, onPeak, i -> i + 1)
                .mapToDouble(i -> weights[i])
                .toArray();
        Arrays.parallelPrefix(cumulative, Double::sum);
        boolean rivalled = IntStream.range(0, shifts.length)
                .anyMatch(i ->
                        (i < first || i >= first + cumulative.length) && correlations[i] / correlations[at] > RIVAL);
        DoubleUnaryOperator quantile = share -> shifts[
                first
                        + (int) Arrays.stream(cumulative)
                                .filter(sum -> sum < share * cumulative[cumulative.length - 1])
                                .count()];
        int margin = (int) Math.round(2 * PLUG_ERROR / STEP);
        IntPredicate beyond = i -> i < 0 || i >= shifts.length || Double.isNaN(correlations[i]);
        // The search counts as long as one over Cauchy's density at the peak, which shares out the risk of a false one
        // unevenly (a weighted Bonferroni test).
        double searched =
                2 * Math.atan(shifts[shifts.length - 1] / scale) * scale * (1 + Math.pow(shifts[at] / scale, 2));
        String doubt = signsTried
                                * chance(
                                        pairs,
                                        independent,
                                        sign * fit.getR(),
                                        searched,
                                        Math.min(new Depths(pairs.depths).step(), 0.3 * metre))
                        > SIGNIFICANT
                ? "chance could give so weak a correlation"
                : concentration < CONCENTRATED || rivalled
                        ? "shifts far apart fit about as well"
                        : beyond.test(at - margin) || beyond.test(at + margin)
                                ? "the best fit is at the end of the search or of the log"
                                : "";
        return new CoreShift(
                pairs.core,
                pairs.depths.length,
                shifts,
                correlations,
                shifts[at],
                Math.min(shifts[at], quantile.applyAsDouble(TAIL)) - PLUG_ERROR * metre,
                Math.max(shifts[at], quantile.applyAsDouble(1 - TAIL)) + PLUG_ERROR * metre,
                doubt);
    }

    /**
     * Returns the chance that unrelated series reach a correlation somewhere in a search of some length: that of doing so at its start,
     * plus the number of upcrossings to expect (Rice, 1945), which follows from how alike the log is to itself a short lag away.
     */
    private static double chance(Pairs pairs, double count, double correlation, double searched, double lag) {

        double z = Math.sqrt(Math.max(0, count - 3)) * FastMath.atanh(Math.clamp(correlation, 0, 0.9999));

        double[] moved = Arrays.stream(pairs.depths)
                .map(depth -> pairs.log.applyAsDouble(depth + lag))
                .toArray();
        double crossings = searched / lag * Math.acos(correlation(pairs.readings(0), moved)) / (2 * Math.PI);
        return Erf.erfc(z / Math.sqrt(2)) / 2 + crossings * Math.exp(-z * z / 2);
    }

    private static double correlation(double[] one, double[] other) {
        SimpleRegression fit = new SimpleRegression();
        IntStream.range(0, Math.min(one.length, other.length))
                .filter(i -> Double.isFinite(one[i] + other[i]))
                .forEach(i -> fit.addData(one[i], other[i]));
        return Double.isNaN(fit.getR()) ? 0 : Math.clamp(fit.getR(), 0, 1);
    }

    /** Returns the correlation of each value with the next. */
    private static double memory(double[] values) {
        return correlation(values, Arrays.copyOfRange(values, 1, values.length));
    }

    public boolean isClear() {
        return doubt.isEmpty();
    }

    /** Returns the correlation at the shift that was tried nearest to one. */
    public double correlationAt(double shift) {
        int nearest = IntStream.range(0, shifts.length)
                .reduce((a, b) -> Math.abs(shifts[b] - shift) < Math.abs(shifts[a] - shift) ? b : a)
                .orElseThrow();
        return Math.abs(shifts[nearest] - shift) <= shifts[1] - shifts[0] ? correlations[nearest] : Double.NaN;
    }

    /** Returns the cores of a well for people: the shift that each has, and what is proposed for it. */
    public static Table table(Plugs plugs, List<CoreShift> proposals) {
        String unit = plugs.depths().unit().symbol();
        return Table.of(
                List.of(
                        "Core",
                        Labels.withUnit("Top", unit),
                        Labels.withUnit("Base", unit),
                        "Plugs",
                        Labels.withUnit("Shift", unit),
                        "Best fit",
                        "Range",
                        "Correlation",
                        "Plugs matched"),
                1,
                plugs.coreNames().stream().map(core -> {
                    Optional<CoreShift> own = proposals.stream()
                            .filter(one -> one.core.equals(core))
                            .findFirst();
                    return List.of(
                            core,
                            Decimals.fixed(plugs.span(core).top(), 2),
                            Decimals.fixed(plugs.span(core).base(), 2),
                            Decimals.count(plugs.plugsOf(core).length),
                            Decimals.fixed(plugs.shift(core), 2),
                            own.map(one -> one.isClear() ? Decimals.fixed(one.best, 2) : "none clear")
                                    .orElse(""),
                            own.filter(CoreShift::isClear)
                                    .map(one -> Decimals.fixed(one.low, 2) + " to " + Decimals.fixed(one.high, 2))
                                    .orElse(""),
                            own.map(one -> Decimals.fixed(one.correlationAt(one.best), 2))
                                    .orElse(""),
                            own.map(one -> Decimals.count(one.plugs)).orElse(""));
                }));
    }
}
