package org.phlegra.seismic.internal.ps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.seismic.internal.earth.Earth;
import org.phlegra.seismic.internal.earth.Layer;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.gather.Geometry;

/** Finds the ratios of a gather's layers from the top down, each with those above it fixed. */
public record LayerStripping(StackScan scan, Polarity polarity, List<RatioPick> picks) {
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

        /** An error in an upper layer is made up for in this one, so the average is as sure as this layer's own scan. */
        private VpVsEstimate average(int layer) {
            VpVsEstimate own = intervals.get(layer);
            double[] shares = earth.timeShares(gather.levels().receiver(), layer);
            return new VpVsEstimate(
                    MathArrays.linearCombination(shares, ratiosWith(layer, own.ratio())),
                    shares[layer] * own.uncertainty(),
                    own.flag());
        }

        private double strength() {
            return curves.stream()
                    .flatMap(Optional::stream)
                    .findFirst()
                    .map(StackCurve::top)
                    .orElse(0.0);
        }
    }

    Scanned strip(Gather gather, Earth earth) {
        Predicate<Geometry> behind = behind(gather);
        boolean split = gather.traces().stream()
                        .map(trace -> behind.test(trace.geometry()))
                        .distinct()
                        .count()
                > 1;
        Gather flipped = gather.map(trace -> behind.test(trace.geometry()) ? trace.scaled(-1) : trace);
        if (!split || polarity != Polarity.AUTO) {
            boolean flip = split && polarity == Polarity.FLIP;
            return strip(flip ? flipped : gather, flip, earth);
        }
        return Collections.max(
                List.of(strip(gather, false, earth), strip(flipped, true, earth)),
                Comparator.comparingDouble(Scanned::strength));
    }

    /** Tells the sides of a source apart by the sign of the offset, or if none has one by the way to the receiver. */
    private static Predicate<Geometry> behind(Gather gather) {
        if (gather.traces().stream().anyMatch(trace -> trace.geometry().offset() < 0)) {
            return geometry -> geometry.offset() < 0;
        }
        Geometry far = gather.traces().getLast().geometry();
        double along = far.source().azimuthTo(far.receiver());
        return geometry -> Math.cos(geometry.source().azimuthTo(geometry.receiver()) - along) < 0;
    }

    private Scanned strip(Gather gather, boolean flipped, Earth earth) {
        List<Optional<StackCurve>> curves = new ArrayList<>();
        List<VpVsEstimate> intervals = new ArrayList<>();
        for (Layer layer : earth.layers()) {
            int index = intervals.size();
            if (earth.thicknessBelow(index, gather.levels().receiver()) < LEAST_PATH * layer.thickness()) {
                curves.add(Optional.empty());
                intervals.add(VpVsEstimate.NO_PATH);
                continue;
            }
            StackCurve curve = scan.scan(
                    gather,
                    earth,
                    intervals.stream().mapToDouble(VpVsEstimate::ratio).toArray());
            VpVsEstimate own = picks.stream()
                    .filter(pick -> pick.isFor(gather.name(), index))
                    .findFirst()
                    .map(pick -> curve.picked(pick.ratio()))
                    .orElseGet(() -> curve.estimate(scan.place()));
            boolean undermined = own.isSound()
                    && intervals.stream()
                            .anyMatch(above -> !above.isSound() && above.flag() != VpVsEstimate.Flag.NO_PATH);
            curves.add(Optional.of(curve));
            intervals.add(
                    undermined ? new VpVsEstimate(own.ratio(), own.uncertainty(), VpVsEstimate.Flag.UPPER_LAYER) : own);
        }
        return new Scanned(gather, flipped, earth, curves, intervals);
    }
}
