package org.phlegra.ves.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.util.Lists;
import org.phlegra.numerics.internal.clustering.SubtractiveClustering;
import org.phlegra.numerics.internal.kernel.LogScale;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.ves.internal.forward.LayeredEarth;

/**
 * The models that fit about as well as the best, and the range of each property among them. Each property in turn is
 * pushed up and down while all else is fitted anew, until the misfit has risen by what Student's t allows: a profile
 * likelihood. Unlike a covariance, that follows the long curved valleys of equivalent layers.
 *
 * @param preferred the best model; or, where the readings leave some layer open, the one of mildest contrasts among those
 *     that fit all but as well. The very best is then an absurdity, such as a few centimetres of metal.
 * @param error the relative error of a reading on which the ranges rest
 * @param families of similar models, each with a typical one first; the family of the preferred model comes first
 */
public record Equivalence(
        Fit preferred, double error, double rmsLimit, Map<Property.Of, Range> ranges, List<List<Fit>> families) {
    public static final double CONFIDENCE = 0.9;

    /** In the logarithm. */
    static final double NEAR_BOUND = 0.3;

    /** The share by which the preferred model's sum of squares may exceed the least; its RMS does by half as much. */
    private static final double SLACK = 0.01;

    private static final int MOST_PUSHES = 12;
    private static final int APPROACHES = 3;
    private static final int MOST_FAMILIES = 4;

    /** Models whose resistivities, depth for depth, differ by this many decades on average are of different families. */
    private static final double FAMILY_RADIUS = 0.7;

    private static final int COMPARED_DEPTHS = 24;

    /** A range this wide says no more than one that reaches a bound. */
    private static final double OPEN_FACTOR = 1000;

    /**
     * Explores around the best fit.
     *
     * @param others fits found elsewhere, of which those that are good enough join the equivalent models
     * @param leastError the error of a reading is the one that the misfit shows, but at least this
     */
    public static Equivalence of(Fit best, List<Fit> others, double leastError, Workers workers) {
        InverseProblem problem = best.problem();
        int freedom = problem.readings().size() - problem.unknowns();
        double error = Math.max(leastError, Math.sqrt(best.squares() / freedom));
        double allowance = Math.pow(
                error * new TDistribution(null, freedom).inverseCumulativeProbability(0.5 + CONFIDENCE / 2), 2);
        LevenbergMarquardt solver = new LevenbergMarquardt(problem);
        double limit = solver.cost(best) + allowance;
        List<Property.Of> subjects = Property.all(problem.layers());
        List<Fit> models = Stream.of(
                        List.of(List.of(best), others),
                        workers.map(
                                2 * subjects.size(),
                                i -> push(best, solver, subjects.get(i / 2), i % 2 == 0 ? 1 : -1, allowance)))
                .flatMap(List::stream)
                .flatMap(List::stream)
                .filter(fit -> solver.cost(fit) <= limit)
                .sorted(Fit.BY_MISFIT)
                .toList();
        Map<Property.Of, Range> first = ranges(best, models);
        Fit preferred = first.values().stream().allMatch(Range::isBounded) ? best : mildest(best, solver);
        List<Fit> all = Lists.joined(List.of(preferred), models);
        return new Equivalence(
                preferred,
                error,
                100 * Math.sqrt(limit / problem.readings().size()),
                ranges(preferred, all),
                families(all));
    }

    private static Fit mildest(Fit best, LevenbergMarquardt solver) {
        Fit mildest = best;
        for (double share = 1e-6; share < 1e-2; share *= 3) {
            Fit next = solver.smoothed(Math.sqrt(share * best.squares())).refine(mildest.logs(), 1e-7, 100);
            if (solver.cost(next) > (1 + SLACK) * solver.cost(best)) {
                break;
            }
            mildest = next;
        }
        return mildest;
    }

    private static Map<Property.Of, Range> ranges(Fit shown, List<Fit> models) {
        Map<Property.Of, Range> ranges = new LinkedHashMap<>();
        Property.all(shown.problem().layers()).forEach(subject -> ranges.put(subject, range(subject, shown, models)));
        return ranges;
    }

    /** Returns the fits on the way from the best, along one property in one direction, to the edge of the allowance. */
    private static List<Fit> push(
            Fit best, LevenbergMarquardt solver, Property.Of subject, int direction, double allowance) {
        int layers = best.problem().layers();
        ToDoubleFunction<Fit> place = fit -> subject.log(fit.logs(), layers);
        ToDoubleFunction<Fit> rise = fit -> Math.sqrt(Math.max(0, solver.cost(fit) - solver.cost(best)) / allowance);
        BiFunction<Fit, Double, Fit> moved = (from, log) -> solver.holding(subject, Math.exp(log))
                .refine(from.logs(), 1e-3 * allowance / (best.squares() + allowance), 25);
        List<Fit> found = new ArrayList<>(List.of(best));
        double step = 0.05;
        Optional<Fit> beyond = Optional.empty();
        for (int i = 0; i < MOST_PUSHES && beyond.isEmpty(); i++, step = Math.min(3, 2.5 * step)) {
            Fit next = moved.apply(found.getLast(), place.applyAsDouble(found.getLast()) + direction * step);
            if (rise.applyAsDouble(next) > 1) {
                beyond = Optional.of(next);
            } else if (Math.abs(place.applyAsDouble(next) - place.applyAsDouble(found.getLast())) < step / 10) {
                break;
            } else {
                found.add(next);
            }
        }
        for (int i = 0; i < APPROACHES && beyond.isPresent() && rise.applyAsDouble(found.getLast()) < 0.97; i++) {
            Fit inside = found.getLast();
            double share = (0.99 - rise.applyAsDouble(inside))
                    / (rise.applyAsDouble(beyond.get()) - rise.applyAsDouble(inside));
            Fit next = moved.apply(
                    inside,
                    place.applyAsDouble(inside)
                            + share * (place.applyAsDouble(beyond.get()) - place.applyAsDouble(inside)));
            if (rise.applyAsDouble(next) > 1) {
                beyond = Optional.of(next);
            } else {
                found.add(next);
            }
        }
        return found.subList(1, found.size());
    }

    private static Range range(Property.Of subject, Fit best, List<Fit> models) {
        int layers = best.problem().layers();
        Comparator<Fit> order = Comparator.comparingDouble(fit -> subject.log(fit.logs(), layers));
        double value = subject.in(best.earth());
        Fit lowest = Collections.min(models, order);
        Fit highest = Collections.max(models, order);
        double low = subject.in(lowest.earth());
        double high = subject.in(highest.earth());
        boolean given = best.problem().limits().stream()
                .anyMatch(limit -> limit.subject().equals(subject));
        return given
                ? new Range(value, low, high)
                : new Range(
                        value,
                        low < value / OPEN_FACTOR || isStoppedByBound(subject, lowest, false) ? 0 : low,
                        high > value * OPEN_FACTOR || isStoppedByBound(subject, highest, true)
                                ? Double.POSITIVE_INFINITY
                                : high);
    }

    /** Tells whether the usual bounds, and not the readings, keep a property from going beyond its value in a model. */
    private static boolean isStoppedByBound(Property.Of subject, Fit extreme, boolean upper) {
        InverseProblem problem = extreme.problem();
        int layer = subject.layer();
        int layers = problem.layers();
        if (layer < layers - 1 && extreme.isAtBound(layers + layer, false)) {
            // A layer as thin as it may be could go on thinning, if its resistivity moved further from that below it.
            boolean resistive = extreme.logs()[layer] > extreme.logs()[layer + 1];
            if (subject.property() == Property.RESISTIVITY && upper == resistive
                    || !upper && subject.property() == (resistive ? Property.CONDUCTANCE : Property.RESISTANCE)) {
                return true;
            }
        }
        double[] signs = subject.gradient(new double[problem.size()], layers);
        double[] corner = IntStream.range(0, signs.length)
                .mapToDouble(i -> problem.usualBound(i, signs[i] > 0 == upper))
                .toArray();
        double bound = subject.property() == Property.DEPTH && upper ? corner[layers] : subject.log(corner, layers);
        return (subject.log(extreme.logs(), layers) - bound) * (upper ? 1 : -1) > -NEAR_BOUND;
    }

    private static List<List<Fit>> families(List<Fit> models) {
        InverseProblem problem = models.getFirst().problem();
        LogScale depths = new LogScale(problem.nearest() / 3, problem.farthest() / 2);
        DoubleSummaryStatistics seen = problem.readings().stream()
                .mapToDouble(Sounding.Reading::resistivity)
                .summaryStatistics();
        // Far beyond the readings, one resistivity is as good as another.
        DoubleUnaryOperator scaled =
                rho -> Math.log10(Math.clamp(rho, seen.getMin() / 10, seen.getMax() * 10)) / Math.sqrt(COMPARED_DEPTHS);
        List<LayeredEarth> earths = models.stream().map(Fit::earth).toList();
        double[][] columns = IntStream.range(0, COMPARED_DEPTHS)
                .mapToObj(i -> earths.stream()
                        .mapToDouble(earth ->
                                scaled.applyAsDouble(earth.resistivityAt(depths.value(i / (COMPARED_DEPTHS - 1.0)))))
                        .toArray())
                .toArray(double[][]::new);
        Points points = new Points(columns, Workers.serial());
        List<double[]> centres =
                List.of(new SubtractiveClustering(FAMILY_RADIUS, 1.5, 0.5, 0.01).centres(points, MOST_FAMILIES, 1));
        Map<Integer, List<Fit>> families = new LinkedHashMap<>();
        for (int i = 0; i < models.size(); i++) {
            double[] point = points.point(i);
            double[] nearest = Collections.min(
                    centres, Comparator.comparingDouble(centre -> Points.squaredDistance(centre, point)));
            List<Fit> family = families.computeIfAbsent(centres.indexOf(nearest), key -> new ArrayList<>());
            boolean typical = Arrays.equals(nearest, point) && !family.contains(models.getFirst());
            family.add(typical ? 0 : family.size(), models.get(i));
        }
        return List.copyOf(families.values());
    }
}
