package org.phlegra.ves.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.IntRange;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.ves.internal.ensemble.Ensemble;
import org.phlegra.ves.internal.fit.Constraint;
import org.phlegra.ves.internal.fit.Equivalence;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.fit.InverseProblem;
import org.phlegra.ves.internal.fit.LevenbergMarquardt;
import org.phlegra.ves.internal.fit.SmoothInversion;
import org.phlegra.ves.internal.forward.LayeredEarth;

/**
 * The settings of an inversion, and the way from a sounding to its {@link Interpretation}.
 *
 * @param leastError relative
 */
public record Inversion(
        IntRange layers,
        ClusteringMethod method,
        int iterations,
        Optional<LayeredEarth> start,
        boolean refine,
        List<Constraint> limits,
        boolean shifts,
        boolean outliers,
        double leastError,
        int samples,
        long seed) {
    public static final Parameter<IntRange> LAYERS = Parameter.range("layers", 1, 12)
            .withDefault(new IntRange(2, 6))
            .withHelp("Number of layers, with the half-space. From a range, the one with the least BIC is taken.");
    public static final Parameter<ClusteringMethod> METHOD = Parameter.choice("method", ClusteringMethod.class)
            .withDefault(ClusteringMethod.SUBTRACTIVE)
            .withHelp("The clustering that gives the starting models.");
    public static final Parameter<Integer> ITERATIONS = Parameter.integer("iterations", 1, 2000)
            .withDefault(30)
            .withHelp("Starting models to draw for each number of layers.");
    public static final Parameter<LayeredEarth> START = Parameter.text("start", LayeredEarth::parse)
            .withHelp(
                    "A model to start from in place of clustering, as resistivities and thicknesses in turn: 100,5,20,30,1000.");
    public static final Parameter<Boolean> UNREFINED =
            Parameter.flag("no-refinement").withHelp("Keeps the best starting model as it is, without ranges.");
    public static final Parameter<List<Constraint>> FIX = Parameter.text("fix", Constraint::parseAll)
            .withLabel("Known values")
            .withHelp("Fixes or bounds resistivities, thicknesses and depths of bases: rho1=100,h2=5..20,depth2=31.");
    public static final Parameter<Boolean> SHIFTS = Parameter.flag("shifts")
            .withLabel("Shift segments")
            .withHelp("Lets each MN segment have a factor of its own; the largest MN has none.");
    public static final Parameter<Boolean> OUTLIERS = Parameter.flag("outliers")
            .withLabel("Leave out outliers")
            .withHelp("Leaves out up to a fifth of the readings that lie far from the curve.");
    public static final Parameter<Double> ERROR = Parameter.number("error", 0, 100)
            .withDefault(1.0)
            .withLabel("Least error")
            .withUnit(Unit.of("%"))
            .withHelp("The error of a reading is taken from the misfit, but as no less than this.");

    public static final Parameter<Integer> SAMPLES = Parameter.integer("samples", 0, 100_000)
            .withDefault(2400)
            .withLabel("Earths to sample")
            .withHelp(
                    "Size of the ensemble. With 0 there is none, and the ranges hold only for the chosen number of layers.");
    public static final List<Parameter<?>> PARAMETERS =
            List.of(LAYERS, METHOD, ITERATIONS, FIX, SHIFTS, OUTLIERS, ERROR, SAMPLES, START, UNREFINED);

    /** An outlier is off by more than this many robust standard deviations, and by more than a tenth. */
    private static final double OUTLYING = 3.5;

    private static final int MOST_READINGS = 1000;
    /** Shorter chains stay near their start, and would give ranges that are too narrow. */
    private static final int FEWEST_SAMPLES = 400;

    public static Inversion of(Context context) {
        Optional<LayeredEarth> start = context.find(START);
        List<Constraint> limits = context.find(FIX).orElse(List.of());
        IntRange wanted = context.get(LAYERS);
        // A start says which layers to show. It is no evidence against other numbers of them.
        boolean rivals = wanted.first() < wanted.last()
                && limits.isEmpty()
                && context.get(SAMPLES) > 0
                && !context.get(UNREFINED);
        IntRange layers = start.map(LayeredEarth::layers)
                .map(own -> rivals
                        ? new IntRange(Math.min(own, wanted.first()), Math.max(own, wanted.last()))
                        : new IntRange(own, own))
                .orElse(wanted);
        if (start.isPresent() && wanted.first() == wanted.last() && !wanted.equals(layers)) {
            context.warn(START + " has " + Decimals.count(layers.first(), "layer") + ", which overrules " + LAYERS);
        }
        if (start.isPresent() && context.get(UNREFINED) && !limits.isEmpty()) {
            context.warn(FIX + " was not applied, because " + UNREFINED + " keeps " + START + " as it is");
        }
        if (context.get(SAMPLES) > 0 && context.get(SAMPLES) < FEWEST_SAMPLES) {
            throw InputException.inUsage(SAMPLES + " must be 0 or at least " + FEWEST_SAMPLES
                    + "; fewer would give ranges that are too narrow");
        }
        for (Constraint limit : limits) {
            if (layers.first() != layers.last() || !limit.subject().existsAmong(layers.first())) {
                throw InputException.inUsage(FIX + " " + limit
                        + (layers.first() != layers.last()
                                ? " needs one number of " + LAYERS
                                : ": " + layers + " layers have no " + limit.subject()));
            }
        }
        return new Inversion(
                layers,
                context.get(METHOD),
                context.get(ITERATIONS),
                start,
                !context.get(UNREFINED),
                limits,
                context.get(SHIFTS),
                context.get(OUTLIERS),
                Math.max(1e-6, context.get(ERROR) / 100),
                context.get(SAMPLES),
                context.seed());
    }

    /** The fits that one number of layers led to, the best first. */
    private record Found(Optional<ClusteringSearch> search, List<Fit> fits) {
        Fit best() {
            return fits.getFirst();
        }
    }

    public Interpretation invert(Sounding sounding, Workers workers) {
        check(sounding);
        InverseProblem whole = InverseProblem.of(sounding.used(), layers.first(), shifts, limits);
        InverseProblem problem = outliers && refine ? withoutOutliers(whole, workers) : whole;
        List<Found> each = eachCount(problem, workers);
        Found chosen = chosen(each);
        LevenbergMarquardt solver = new LevenbergMarquardt(chosen.best().problem());
        if (refine && solver.cost(chosen.best()) > chosen.best().squares() + 1) {
            throw new InputException(FIX + ": no layers can meet all of " + Labels.spelling(limits));
        }
        Optional<Appraisal> appraisal = refine ? Optional.of(appraise(chosen, each, workers)) : Optional.empty();
        return new Interpretation(
                sounding.with(sounding.readings().stream()
                        .map(one ->
                                one.isUsed() && !problem.readings().contains(one) ? one.as(Sounding.Use.OUTLIER) : one)
                        .toList()),
                appraisal.map(found -> found.equivalence().preferred()).orElse(chosen.best()),
                start.isPresent()
                        ? List.of(chosen.best())
                        : each.stream().map(Found::best).toList(),
                chosen.search,
                appraisal,
                false,
                this);
    }

    private Appraisal appraise(Found chosen, List<Found> each, Workers workers) {
        Equivalence equivalence =
                Equivalence.of(chosen.best(), chosen.fits.subList(1, chosen.fits.size()), leastError, workers);
        Fit shown = equivalence.preferred();
        List<Fit> starts = Stream.concat(
                        Stream.of(shown),
                        each.stream()
                                .filter(other -> other != chosen)
                                .map(Found::best)
                                .sorted(Comparator.comparingDouble(fit -> fit.criterion(leastError))))
                .toList();
        Optional<Ensemble> ensemble = samples > 0
                ? Optional.of(Ensemble.of(starts, layers, leastError, samples, seed, workers))
                : Optional.empty();
        return Appraisal.of(
                shown.earth(),
                equivalence,
                ensemble,
                SmoothInversion.of(shown, leastError),
                layers.first() < layers.last());
    }

    /** Refuses a sounding that has an impossible reading, or too few. */
    public void check(Sounding sounding) {
        List<Sounding.Reading> used = sounding.used();
        for (Sounding.Reading reading : used) {
            reading.fault().ifPresent(fault -> {
                throw InputException.at(
                        sounding.source(),
                        reading.line(),
                        "in " + sounding.name() + ", " + fault + ". Correct or exclude the reading");
            });
        }
        String place = sounding.source() + ": " + sounding.name() + " has " + Decimals.count(used.size(), "reading");
        if (used.isEmpty() || used.size() > MOST_READINGS) {
            throw new InputException(
                    place + " in use; from 2 to " + Decimals.count(MOST_READINGS) + " can be inverted");
        }
        int shifted = InverseProblem.shiftsAmong(used, shifts);
        int unknowns = InverseProblem.unknowns(required(), shifted, limits);
        if (unknowns >= used.size() && (refine || start.isEmpty())) {
            throw new InputException(place + ", and " + Decimals.count(required(), "layer")
                    + (shifted > 0 ? " with their shifts" : "") + " have " + unknowns
                    + " parameters; there must be more readings than parameters");
        }
        if (required() > 1
                && used.stream()
                                .mapToDouble(Sounding.Reading::halfAb)
                                .distinct()
                                .count()
                        == 1) {
            throw new InputException(place + ", all at one AB/2; a sounding needs growing spacings");
        }
    }

    private List<Found> eachCount(InverseProblem problem, Workers workers) {
        return IntStream.rangeClosed(layers.first(), layers.last())
                .mapToObj(problem::withLayers)
                .filter(one -> one.layers() <= required()
                        || one.unknowns() + 1 < one.readings().size())
                .map(one -> solve(one, workers))
                .toList();
    }

    private Found chosen(List<Found> each) {
        return each.stream()
                .filter(found -> start.isEmpty() || found.best().earth().layers() == required())
                .min(Comparator.comparingDouble(found -> found.best().criterion(leastError)))
                .orElseThrow();
    }

    /** Returns the number of layers that the readings must at least allow. */
    private int required() {
        return start.map(LayeredEarth::layers).orElse(layers.first());
    }

    private Found solve(InverseProblem problem, Workers workers) {
        if (start.isPresent() && problem.layers() == required()) {
            Fit given = problem.fitOf(start.get());
            return new Found(
                    Optional.empty(),
                    List.of(refine ? new LevenbergMarquardt(problem).refine(given.logs(), 1e-9, 300) : given));
        }
        ClusteringSearch search = ClusteringSearch.of(problem, method, iterations, refine, seed, workers);
        Fit best = search.best().refined();
        return new Found(
                Optional.of(search),
                refine
                        ? Lists.joined(
                                LayerRelocation.of(best, workers),
                                search.trials().stream()
                                        .map(ClusteringSearch.Trial::refined)
                                        .toList())
                        : List.of(best));
    }

    /** Takes out the worst reading, fits again, and so on while the worst stands apart from the rest. */
    private InverseProblem withoutOutliers(InverseProblem problem, Workers workers) {
        Fit fit = chosen(eachCount(problem.withRobustResiduals(), workers)).best();
        while (5 * (fit.residuals().length - 1) >= 4 * problem.readings().size()
                && fit.problem().unknowns() + 2 < fit.residuals().length) {
            double[] sizes = DoubleStream.of(fit.residuals()).map(Math::abs).toArray();
            int worst = IntStream.range(0, sizes.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> sizes[i]))
                    .orElseThrow();
            if (sizes[worst] < Math.max(0.1, OUTLYING * 1.4826 * StatUtils.percentile(sizes, 50))) {
                break;
            }
            fit = new LevenbergMarquardt(fit.problem().without(worst)).refine(fit.logs(), 1e-6, 100);
        }
        return InverseProblem.of(fit.problem().readings(), layers.first(), shifts, limits);
    }
}
