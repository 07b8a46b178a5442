package org.phlegra.ves.internal.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.util.Lists;
import org.phlegra.ves.internal.forward.ForwardModel;
import org.phlegra.ves.internal.forward.LayeredEarth;

/**
 * The misfit of some layers to a sounding's readings, as a function of the logarithms of resistivities, thicknesses and
 * any segment shifts, in that order. A residual is model/observed − 1.
 *
 * @param segments for each reading, which shift applies to it; -1 for none
 * @param robust whether a residual is ln(model/observed) instead, in which no wild reading can rule the fit
 */
public record InverseProblem(
        List<Sounding.Reading> readings,
        ForwardModel forward,
        int layers,
        int[] segments,
        List<Constraint> limits,
        boolean robust) {
    private static final double LEAST_RESISTIVITY = 0.01;
    private static final double GREATEST_RESISTIVITY = 1e6;
    private static final double THINNEST = 0.05;
    private static final double LARGEST_SHIFT = 10;

    public static InverseProblem of(
            List<Sounding.Reading> readings, int layers, boolean shifted, List<Constraint> limits) {
        return new InverseProblem(
                readings, new ForwardModel(readings), layers, segments(readings, shifted), limits, false);
    }

    /** The largest MN is the reference. A smaller one gets a shift only where a repeated AB/2 ties it to the next. */
    private static int[] segments(List<Sounding.Reading> readings, boolean shifted) {
        NavigableMap<Double, Set<Double>> spacings = readings.stream()
                .collect(Collectors.groupingBy(
                        Sounding.Reading::halfMn,
                        TreeMap::new,
                        Collectors.mapping(Sounding.Reading::halfAb, Collectors.toSet())));
        Map<Double, Integer> segments = new HashMap<>();
        int segment = -1;
        Set<Double> wider = Set.of();
        for (Map.Entry<Double, Set<Double>> one : spacings.descendingMap().entrySet()) {
            segment += shifted && !Collections.disjoint(wider, one.getValue()) ? 1 : 0;
            segments.put(one.getKey(), segment);
            wider = one.getValue();
        }
        return readings.stream()
                .mapToInt(reading -> segments.getOrDefault(reading.halfMn(), -1))
                .toArray();
    }

    /** Returns the problem for another number of layers, to which the limits would not apply. */
    public InverseProblem withLayers(int count) {
        return count == layers ? this : new InverseProblem(readings, forward, count, segments, List.of(), robust);
    }

    public InverseProblem withRobustResiduals() {
        return new InverseProblem(readings, forward, layers, segments, limits, true);
    }

    public InverseProblem without(int reading) {
        int[] kept =
                IntStream.range(0, readings.size()).filter(i -> i != reading).toArray();
        return new InverseProblem(
                Lists.without(readings, reading),
                forward.select(kept),
                layers,
                IntStream.of(kept).map(i -> segments[i]).toArray(),
                limits,
                robust);
    }

    public int shifts() {
        return IntStream.of(segments).max().orElse(-1) + 1;
    }

    public int size() {
        return 2 * layers - 1 + shifts();
    }

    /** Returns the number of parameters that the readings must determine. */
    public int unknowns() {
        return unknowns(layers, shifts(), limits);
    }

    public static int unknowns(int layers, int shifts, List<Constraint> limits) {
        return 2 * layers
                - 1
                + shifts
                - (int) limits.stream().filter(Constraint::isFixed).count();
    }

    /** Returns how many shifts some readings would get. */
    public static int shiftsAmong(List<Sounding.Reading> readings, boolean shifted) {
        return IntStream.of(segments(readings, shifted)).max().orElse(-1) + 1;
    }

    public double nearest() {
        return readings.stream().mapToDouble(Sounding.Reading::halfAb).min().orElseThrow();
    }

    public double farthest() {
        return readings.stream().mapToDouble(Sounding.Reading::halfAb).max().orElseThrow();
    }

    /** Returns the least or the greatest value that a parameter is allowed when the user says nothing of it. */
    double usualBound(int parameter, boolean upper) {
        if (parameter >= 2 * layers - 1) {
            return Math.log(LARGEST_SHIFT) * (upper ? 1 : -1);
        }
        if (parameter >= layers) {
            return Math.log(upper ? 2 * farthest() : Math.min(THINNEST, nearest() / 20));
        }
        DoubleSummaryStatistics seen =
                readings.stream().mapToDouble(Sounding.Reading::resistivity).summaryStatistics();
        return Math.log(
                upper
                        ? Math.max(GREATEST_RESISTIVITY, 100 * seen.getMax())
                        : Math.min(LEAST_RESISTIVITY, seen.getMin() / 100));
    }

    /** Returns the lower or the upper bounds of all parameters. A limit on a depth is not among them. */
    double[] bounds(boolean upper) {
        double[] bounds = IntStream.range(0, size())
                .mapToDouble(parameter -> usualBound(parameter, upper))
                .toArray();
        for (Constraint limit : limits) {
            Property property = limit.subject().property();
            if (property != Property.DEPTH) {
                bounds[limit.subject().layer() + (property == Property.THICKNESS ? layers : 0)] =
                        Math.log(upper ? limit.high() : limit.low());
            }
        }
        return bounds;
    }

    /** Returns the factor by which the model is multiplied at a reading. */
    public double shift(double[] logs, int reading) {
        return segments[reading] < 0 ? 1 : Math.exp(logs[2 * layers - 1 + segments[reading]]);
    }

    /** Returns the residuals and then, if asked, a row of their derivatives for each parameter. */
    double[][] residuals(double[] logs, boolean derivatives) {
        double[][] rows = Arrays.copyOf(forward.evaluate(logs, layers, derivatives), derivatives ? 1 + size() : 1);
        for (int row = 2 * layers; row < rows.length; row++) {
            rows[row] = new double[readings.size()];
        }
        for (int i = 0; i < readings.size(); i++) {
            double model = Math.max(rows[0][i], Double.MIN_NORMAL);
            double ratio = shift(logs, i) * model / readings.get(i).resistivity();
            rows[0][i] = robust ? Math.log(ratio) : ratio - 1;
            if (derivatives) {
                double byLogOfModel = robust ? 1 : ratio;
                for (int row = 1; row < 2 * layers; row++) {
                    rows[row][i] *= byLogOfModel / model;
                }
                if (segments[i] >= 0) {
                    rows[2 * layers + segments[i]][i] = byLogOfModel;
                }
            }
        }
        return rows;
    }

    /** Returns an earth as it is, without shifts. */
    public Fit fitOf(LayeredEarth earth) {
        return fitAt(Arrays.copyOf(earth.logs(), size()));
    }

    public Fit fitAt(double[] logs) {
        return new Fit(this, logs, residuals(logs, false)[0]);
    }
}
