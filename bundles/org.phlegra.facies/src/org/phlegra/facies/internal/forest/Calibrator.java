package org.phlegra.facies.internal.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Samples;
import org.phlegra.facies.internal.forest.TemperatureScaling.Trial;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.numerics.internal.tree.SubspaceForest;

/**
 * Calibrates a forest by cross-validation: smaller forests are grown with some wells or stretches held back, and what they
 * say there is set against the descriptions.
 */
final class Calibrator {
    private static final int FOLDS = 5;
    private static final int TREES = 30;

    /** The whole forest has more trees and has seen more wells than those of the folds, and earns so much more power. */
    private static final double WHOLE_FOREST = 1.1;

    /** At most about so many examples are classified, and so many of those are fitted to. */
    private static final int TRIED = 12_000;

    private static final int TRIALS = 2000;

    /** So many neighbouring examples lose the same curves. */
    private static final int BLANKED = 64;

    /** The narrow filter is taken if it is right this much more often, as where only their depth tells rocks apart. */
    private static final double CLEARLY_BETTER = 0.005;

    /** What holds while nothing can be held back, as with one described bed of each rock. */
    private static final TemperatureScaling FOREST_PRIOR = new TemperatureScaling(1.4, 0, 0.1, 0.18);

    /** The share of wrong calls at which that prior holds in full. */
    private static final double USUAL_ERROR = 0.2;

    private static final TemperatureScaling DESCRIBED_PRIOR = new TemperatureScaling(1.1, 0.2, 0.03, 0.2);

    /** The prior's deviation counts for as much as this many wells. */
    private static final int PRIOR_WELLS = 5;

    /** In a described well, the prior's deviation counts for this many beds. */
    private static final int PRIOR_BEDS = 3;

    /** Other wells differ from the only described one by more than its stretches do, so nothing bolder is believed. */
    private static final TemperatureScaling ONE_WELL = new TemperatureScaling(1.1, 0, 0.12, 0.2);

    /** The deviation that is left in a described well however many of its beds were tried. */
    private static final double LEAST_DEVIATION = 0.05;

    private final TrainingSet set;
    private final long seed;
    private final Workers workers;
    private final int[] labels;
    /** A well and its sidetracks count as one. */
    private final int[] wells;

    private final int[] beds;
    private final int[] stretches;

    /**
     * The shares that some examples got while they were held back.
     *
     * @param places their depths and their readings
     */
    private record HeldOut(int[] examples, WellSamples places, int[] zones, double[][] shares) {}

    Calibrator(TrainingSet set, long seed, Workers workers) {
        this.set = set;
        this.seed = seed;
        this.workers = workers;
        this.labels = set.examples().labels();
        this.wells = set.familyNumbers();
        this.beds = set.bedNumbers();
        this.stretches = set.stretchNumbers();
    }

    /** Calibrates, given the way to lay out a well in which labels spread. */
    Calibration calibrate(Function<WellSamples, WellSpace> spaces) {
        boolean several = set.wells().stream().anyMatch(part -> part.family() > 0);
        List<TrainingSet.Part> sparse = set.wells().stream()
                .filter(part -> DescribedWell.isSparse(part.rows().length)
                        && part.rows().length < part.well().size())
                .toList();
        List<Fold> byStretch = several && sparse.isEmpty() ? List.of() : folds(stretches, true);
        List<Fold> folds = several ? folds(wells, false) : byStretch;
        List<HeldOut> asLogged = tryForests(folds, false);
        List<Trial> wide = trials(asLogged, BilateralFilter.WIDE);
        List<Trial> narrow = trials(asLogged, BilateralFilter.NARROW);
        BilateralFilter filter =
                accuracy(narrow) > accuracy(wide) + CLEARLY_BETTER ? BilateralFilter.NARROW : BilateralFilter.WIDE;
        List<Trial> plain = filter.equals(BilateralFilter.WIDE) ? wide : narrow;
        List<Trial> blanked = trials(tryForests(folds, true), filter);
        TemperatureScaling forest = prior(plain)
                .fittedTo(Stream.concat(
                                thinned(plain, TRIALS).stream(),
                                thinned(blanked, Math.min(TRIALS, plain.size()) / 2).stream())
                        .toList());
        DoubleSummaryStatistics depths = set.wells().stream()
                .flatMapToDouble(part -> Arrays.stream(part.rows())
                        .mapToDouble(row -> part.well().depths()[row]))
                .summaryStatistics();
        return new Calibration(
                filter,
                several ? Optional.empty() : Optional.of(Interval.of("", depths.getMin(), depths.getMax())),
                several
                        ? forest.bolder(WHOLE_FOREST).withDeviation(deviationBetweenWells(forest, plain))
                        : new TemperatureScaling(
                                Math.min(ONE_WELL.power(), forest.power()),
                                forest.gapPenalty(),
                                Math.max(ONE_WELL.floor(), forest.floor()),
                                ONE_WELL.deviation()),
                calibrateDescribed(sparse, byStretch, spaces));
    }

    /**
     * A forest, and what it was not shown.
     *
     * @param counted those of the held examples that are a fair test
     */
    private record Fold(SubspaceForest forest, IntPredicate held, IntPredicate counted) {}

    /**
     * Deals groups of examples to the folds in turn.
     *
     * @param sameWell whether the groups are parts of wells. A rock that then vanishes from the training was not missed
     *     by the forest, but taken from it. A new well, however, may really hold a new rock.
     */
    private List<Fold> folds(int[] groups, boolean sameWell) {
        int count = Math.min(FOLDS, Arrays.stream(groups).max().orElseThrow() + 1);
        return workers.map(count > 1 ? count : 0, fold -> {
            IntPredicate held = example -> groups[example] % count == fold;
            BitSet learned = new BitSet();
            IntStream.range(0, labels.length).filter(held.negate()).forEach(example -> learned.set(labels[example]));
            return new Fold(
                    set.grow(held.negate(), TREES, seed + 1 + fold, workers),
                    held,
                    held.and(example -> !sameWell || learned.get(labels[example])));
        });
    }

    /** Classifies what each forest was not shown; if {@code blanked}, with some of the curves taken from each block. */
    private List<HeldOut> tryForests(List<Fold> folds, boolean blanked) {
        int stride = Math.ceilDiv(set.size(), TRIED);
        List<HeldOut> found = new ArrayList<>();
        for (Fold fold : folds) {
            for (TrainingSet.Part part : set.wells()) {
                int[] own = IntStream.range(0, part.rows().length)
                        .filter(i -> (i % stride == 0 || part.rows().length < BLANKED)
                                && fold.counted.test(part.first() + i))
                        .toArray();
                if (own.length > 0) {
                    found.add(tryForest(fold.forest, part, own, blanked));
                }
            }
        }
        return found;
    }

    private HeldOut tryForest(SubspaceForest forest, TrainingSet.Part part, int[] own, boolean blanked) {
        int[] examples = Arrays.stream(own).map(i -> part.first() + i).toArray();
        int[] rows = Arrays.stream(own).map(i -> part.rows()[i]).toArray();
        WellSamples places = part.well().select(rows);
        float[][] columns = new float[set.examples().columns().length][own.length];
        for (int i = 0; i < own.length; i++) {
            BitSet taken = blanked ? curvesToTake(examples[i / BLANKED * BLANKED], places, i) : new BitSet();
            for (int column = 0; column < columns.length; column++) {
                int source = set.examples().sources()[column];
                columns[column][i] = source >= 0 && taken.get(source)
                        ? Float.NaN
                        : set.examples().columns()[column][examples[i]];
            }
            for (int curve : taken.stream().toArray()) {
                places.columns()[curve][i] = Double.NaN;
            }
        }
        return new HeldOut(
                examples,
                places,
                Arrays.stream(rows).map(row -> part.zones()[row]).toArray(),
                forest.shares(columns, workers));
    }

    /** Draws curves for a block to lack, and leaves a sample at least one of those it has. */
    private BitSet curvesToTake(int block, WellSamples places, int row) {
        SplittableRandom random = new SplittableRandom(seed + block);
        BitSet taken = new BitSet();
        boolean left = false;
        for (int curve = 0; curve < places.columns().length; curve++) {
            taken.set(curve, random.nextBoolean());
            left |= !taken.get(curve) && !Double.isNaN(places.columns()[curve][row]);
        }
        return left ? taken : new BitSet();
    }

    private List<Trial> trials(List<HeldOut> found, BilateralFilter filter) {
        return found.stream()
                .flatMap(held -> {
                    Points shares = new Points(filter.apply(held.shares, held.places, held.zones, workers), workers);
                    return IntStream.range(0, held.examples.length)
                            .mapToObj(i -> trial(held.examples[i], shares.point(i), held.places.missingShare(i)));
                })
                .toList();
    }

    /** The easier the rocks are to tell apart in the wells that were held back, the fewer surprises other wells hold. */
    private static TemperatureScaling prior(List<Trial> trials) {
        long wells = trials.stream().mapToInt(Trial::well).distinct().count();
        double difficulty = wells < 2 ? 1 : Math.clamp((1 - accuracy(trials)) / USUAL_ERROR, 1.0 / (1 + wells), 1);
        return new TemperatureScaling(
                FOREST_PRIOR.power(),
                FOREST_PRIOR.gapPenalty(),
                difficulty * FOREST_PRIOR.floor(),
                Math.sqrt(difficulty) * FOREST_PRIOR.deviation());
    }

    private static double accuracy(List<Trial> trials) {
        return (double) trials.stream().filter(Trial::isRight).count() / trials.size();
    }

    private Trial trial(int example, double[] shares, double missing) {
        return new Trial(shares, labels[example], missing, wells[example], beds[example]);
    }

    private static List<Trial> thinned(List<Trial> all, int most) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
    }

    /** Returns the root mean square, over the wells, of the accuracy less the mean probability. */
    private static double deviationBetweenWells(TemperatureScaling scaling, List<Trial> trials) {
        Collection<Double> errors = trials.stream()
                .collect(Collectors.groupingBy(
                        Trial::well,
                        TreeMap::new,
                        Collectors.averagingDouble(trial -> (trial.isRight() ? 1 : 0) - scaling.confidence(trial))))
                .values();
        double squares = errors.stream().mapToDouble(error -> error * error).sum();
        return Math.sqrt(
                (squares + PRIOR_WELLS * scaling.deviation() * scaling.deviation()) / (errors.size() + PRIOR_WELLS));
    }

    /** Spreads the labels of each sparsely described well to those of its stretches that are held back. */
    private TemperatureScaling calibrateDescribed(
            List<TrainingSet.Part> sparse, List<Fold> folds, Function<WellSamples, WellSpace> spaces) {
        List<Trial> trials = workers
                .map(folds.isEmpty() ? 0 : sparse.size(), index -> {
                    TrainingSet.Part part = sparse.get(index);
                    WellSpace space = spaces.apply(part.well()).select(part.rows());
                    return folds.stream()
                            .flatMap(fold -> trySpreading(part, space, fold))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
        double tried = (double) trials.stream().mapToInt(Trial::bed).distinct().count() / Math.max(1, sparse.size());
        double deviation = DESCRIBED_PRIOR.deviation() / Math.sqrt(1 + tried / PRIOR_BEDS);
        return DESCRIBED_PRIOR.fittedTo(thinned(trials, TRIALS)).withDeviation(Math.hypot(LEAST_DEVIATION, deviation));
    }

    private Stream<Trial> trySpreading(TrainingSet.Part part, WellSpace space, Fold fold) {
        int[] own = IntStream.range(0, part.rows().length).toArray();
        int[] shown = Arrays.stream(own)
                .map(i -> fold.held.test(part.first() + i) ? Samples.UNLABELLED : labels[part.first() + i])
                .toArray();
        int[] counted = Arrays.stream(own)
                .filter(i -> fold.counted.test(part.first() + i))
                .toArray();
        if (counted.length == 0 || Arrays.stream(shown).allMatch(label -> label < 0)) {
            return Stream.empty();
        }
        HeldOut held = tryForest(fold.forest, part, own, false);
        LabelPropagation.of(shown, space, held.shares.length, workers)
                .yieldingTo(held.shares, shown)
                .mixInto(held.shares);
        Points shares = new Points(held.shares, workers);
        return Arrays.stream(counted)
                .mapToObj(i -> trial(part.first() + i, shares.point(i), held.places.missingShare(i)));
    }
}
