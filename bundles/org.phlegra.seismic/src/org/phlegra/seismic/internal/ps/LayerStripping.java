package org.phlegra.seismic.internal.ps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.seismic.internal.earth.Earth;
import org.phlegra.seismic.internal.gather.Gather;

/**
 * Finds the ratios of a gather's layers. Its events are first {@link Assignment assigned} to the reflectors; then each
 * layer is scanned from the top down, with those above it fixed.
 *
 * @param flip whether the traces on one side of the source are reversed
 * @param trusted how many layers, from the top, have a Vp that can be believed
 * @param lost tells by a gather's name and a layer whether the time of its P reflection is unknown there
 */
public record LayerStripping(
        StackScan scan, boolean flip, List<RatioPick> picks, int trusted, BiPredicate<String, Integer> lost) {
    /** What to do about a sensor that points the same way on both sides of the source. */
    enum Polarity {
        AUTO,
        KEEP,
        FLIP
    }

    static final Parameter<Polarity> POLARITY = Parameter.choice("polarity", Polarity.class)
            .withDefault(Polarity.AUTO)
            .withHelp(
                    "Whether to reverse the traces on one side of the source, as an in-line component needs and a radial"
                            + " one does not. Auto takes whichever stacks better.");
    public static final Parameter<List<RatioPick>> PICKS = Parameter.text("ratio-picks", RatioPick::parseAll)
            .withHelp("Ratios to use in place of the peaks, as GATHER:LAYER:RATIO, separated by commas.");

    /** A layer with less than this share of itself below the receivers has too short a path to be measured. */
    private static final double LEAST_PATH = 0.1;

    /**
     * One gather's result, with all that is needed to draw it.
     *
     * @param gather with its polarity as it was stacked
     * @param curves none for a layer above the receivers
     */
    public record Scanned(
            Gather gather,
            boolean flipped,
            Earth earth,
            List<Optional<StackCurve>> curves,
            List<VpVsEstimate> intervals) {
        /** Returns the ratios down to a layer, with another for that layer itself. */
        public double[] ratiosWith(int layer, double ratio) {
            return StackScan.completed(
                    intervals.stream()
                            .limit(layer)
                            .mapToDouble(VpVsEstimate::ratio)
                            .toArray(),
                    ratio);
        }

        /** Returns the average ratio from the receivers down to each reflector. */
        List<VpVsEstimate> averages() {
            return IntStream.range(0, intervals.size()).mapToObj(this::average).toList();
        }

        /**
         * An error in an upper layer is made up for in this one, so the average is as sure as this layer's own scan.
         */
        private VpVsEstimate average(int layer) {
            VpVsEstimate own = intervals.get(layer);
            double[] shares = earth.timeShares(gather.levels().receiver(), layer);
            return new VpVsEstimate(
                    MathArrays.linearCombination(shares, ratiosWith(layer, own.ratio())),
                    shares[layer] * own.uncertainty(),
                    own.flag());
        }
    }

    private static boolean hasPath(Gather gather, Earth earth, int layer) {
        return earth.thicknessBelow(layer, gather.levels().receiver())
                >= LEAST_PATH * earth.layers().get(layer).thickness();
    }

    private Assignment assign(Gather gather, Earth earth, ConversionSearch search) {
        return Assignment.best(
                search,
                earth,
                IntStream.range(0, earth.layers().size())
                        .mapToObj(layer -> hasPath(gather, earth, layer)
                                ? picks.stream()
                                        .filter(pick -> pick.isFor(gather.name(), layer))
                                        .mapToDouble(RatioPick::ratio)
                                        .findFirst()
                                : OptionalDouble.of(Double.NaN))
                        .toList());
    }

    /** Returns how much more coherent a gather's converted waves are with one side reversed, as a logarithm of odds. */
    double evidenceOfReversal(Gather gather, Earth earth, double staticsError) {
        ToDoubleFunction<Gather> coherence =
                one -> assign(one, earth, new ConversionSearch(scan, one, earth, staticsError)).choices().stream()
                        .flatMap(choice -> choice.event().stream())
                        .mapToDouble(event -> event.surprise() - event.misfit() / 2)
                        .sum();
        return gather.isSplit() ? coherence.applyAsDouble(gather.flipped()) - coherence.applyAsDouble(gather) : 0;
    }

    Scanned strip(Gather recorded, Earth earth, double staticsError) {
        boolean flipped = flip && recorded.isSplit();
        Gather gather = flipped ? recorded.flipped() : recorded;
        ConversionSearch search = new ConversionSearch(scan, gather, earth, staticsError);
        Assignment assignment = assign(gather, earth, search);
        List<Optional<StackCurve>> curves = new ArrayList<>();
        List<VpVsEstimate> intervals = new ArrayList<>();
        double[] ratios = assignment.ratios().clone();
        boolean topIsKnown = true;
        for (int layer = 0; layer < ratios.length; layer++) {
            if (!hasPath(gather, earth, layer)) {
                curves.add(Optional.empty());
                intervals.add(VpVsEstimate.NO_PATH);
                continue;
            }
            // The layers above keep the times of their events, so that a lopsided peak there does not shift this one.
            double[] above = Arrays.copyOf(ratios, layer);
            Assignment.Choice choice = assignment.choices().get(layer);
            Optional<double[]> weights = choice.event().map(event -> search.weights(event.arrivals()));
            StackCurve curve = scan.scan(
                    gather,
                    earth,
                    above,
                    residuals(gather, earth, search, above, choice.event()),
                    times -> weights.orElseGet(() -> search.weights(times)));
            VpVsEstimate own = estimate(curve, search, above, choice, ratios[layer]);
            if (own.flag() == VpVsEstimate.Flag.NONE && lost.test(gather.name(), layer)) {
                own = own.with(VpVsEstimate.Flag.NO_REFLECTION);
            }
            curves.add(Optional.of(curve));
            intervals.add(withDoubts(own, layer, topIsKnown));
            topIsKnown = own.isSound();
        }
        // A layer without an event was scanned as one with the layer below, whose ratio therefore holds for both.
        for (int layer = ratios.length - 2; layer >= 0; layer--) {
            if (Double.isNaN(ratios[layer])
                    && !Double.isNaN(ratios[layer + 1])
                    && curves.get(layer).isPresent()) {
                ratios[layer] = ratios[layer + 1];
                intervals.set(
                        layer,
                        intervals.get(layer + 1).with(intervals.get(layer).flag()));
            }
        }
        return new Scanned(gather, flipped, earth, curves, intervals);
    }

    /** Reads a layer's ratio at its event; without one, at the user's pick or else at the highest peak. */
    private VpVsEstimate estimate(
            StackCurve curve, ConversionSearch search, double[] above, Assignment.Choice choice, double picked) {
        double perSecond = search.ratio(above, 1) - search.ratio(above, 0);
        return choice.event()
                .map(event -> curve.estimate(
                        scan.place(),
                        search.ratio(above, event.time()),
                        perSecond * scan.window(),
                        perSecond * search.period(),
                        choice.flag()))
                .orElseGet(() -> Double.isNaN(picked) ? curve.highest(choice.flag()) : curve.picked(picked));
    }

    /** A sound ratio is still flagged if the layer above it, or its own Vp, is in doubt. */
    private VpVsEstimate withDoubts(VpVsEstimate own, int layer, boolean topIsKnown) {
        if (!own.isSound() || topIsKnown && layer < trusted) {
            return own;
        }
        return own.with(topIsKnown ? VpVsEstimate.Flag.DOUBTFUL_VP : VpVsEstimate.Flag.UPPER_LAYER);
    }

    private double[] residuals(
            Gather gather, Earth earth, ConversionSearch search, double[] above, Optional<Conversion> event) {
        return event.filter(Conversion::bent)
                .map(one -> MathArrays.ebeSubtract(
                        one.arrivals(), scan.times(gather, earth, above, Math.max(1, search.ratio(above, one.time())))))
                .orElseGet(() -> new double
                        [scan.used(gather, earth, above.length).traces().size()]);
    }
}
