package org.phlegra.ves.internal.ensemble;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.phlegra.core.algorithm.IntRange;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.fit.InverseProblem;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.forward.QuickForwardModel;

/**
 * Earths of any allowed number of layers, each as often as the readings make it likely.
 *
 * @param error the relative error of a reading that they typically leave, apart from steps between MN segments
 * @param depthOfInvestigation below which other ground would not show in the readings
 */
public record Ensemble(List<LayeredEarth> earths, List<Level> levels, double error, double depthOfInvestigation) {

    public static final int LEVELS_PER_DECADE = 20;

    /** So many sets of chains run side by side, whatever the number of threads. */
    private static final int RUNS = 4;

    /** The error and the depth of investigation are the medians of so many earths. */
    private static final int TYPICAL = 15;

    /**
     * What the earths have at one depth.
     *
     * @param low the 5th percentile of the resistivity; {@code high} is the 95th
     * @param boundary the share of them that have a boundary within two levels, which is 26%
     */
    public record Level(double depth, double low, double median, double high, double boundary) {}

    /** Samples about so many earths, starting from some fits to one sounding, of which the best comes first. */
    public static Ensemble of(
            List<Fit> fits, IntRange layers, double leastError, int count, long seed, Workers workers) {
        InverseProblem problem = fits.getFirst().problem();
        Prior prior = new Prior(problem, layers);
        Likelihood likelihood = new Likelihood(problem.readings(), leastError);
        List<Layering> starts = fits.stream().map(Fit::earth).map(Layering::of).toList();
        List<LayeredEarth> earths = workers
                .mapSeeded(
                        RUNS,
                        seed,
                        (run, random) -> new Sampler(
                                        prior, likelihood, new QuickForwardModel(problem.readings()), random)
                                .draw(
                                        starts.subList(
                                                run < starts.size() && run % 2 != 0 ? run / 2 + 1 : 0, starts.size()),
                                        Math.ceilDiv(count, RUNS)))
                .stream()
                .flatMap(List::stream)
                .map(Layering::earth)
                .toList();
        List<LayeredEarth> typical = IntStream.range(0, TYPICAL)
                .mapToObj(i -> earths.get(i * earths.size() / TYPICAL))
                .toList();
        double error = median(typical.stream()
                .mapToDouble(earth -> likelihood.error(problem.forward().apparent(earth))));
        return new Ensemble(
                earths,
                levels(earths, problem),
                error,
                median(typical.stream().mapToDouble(new DepthOfInvestigation(problem, error)::in)));
    }

    private static double median(DoubleStream values) {
        return StatUtils.percentile(values.toArray(), 50);
    }

    /** The levels run from a third of the least AB/2 to half the greatest. */
    private static List<Level> levels(List<LayeredEarth> earths, InverseProblem problem) {
        List<Layering> all = earths.stream().map(Layering::of).toList();
        double step = Math.log(10) / LEVELS_PER_DECADE;
        return IntStream.rangeClosed((int) Math.floor(Math.log(problem.nearest() / 3) / step), (int)
                        Math.ceil(Math.log(problem.farthest() / 2) / step))
                .mapToObj(level -> {
                    double log = level * step;
                    Percentile resistivities = new Percentile();
                    resistivities.setData(all.stream()
                            .mapToDouble(earth -> Math.exp(earth.logResistivities()[earth.layerAt(log)]))
                            .toArray());
                    long parted = all.stream()
                            .filter(earth -> earth.layerAt(log - 2 * step) < earth.layerAt(log + 2 * step))
                            .count();
                    return new Level(
                            Math.exp(log),
                            resistivities.evaluate(5),
                            resistivities.evaluate(50),
                            resistivities.evaluate(95),
                            (double) parted / all.size());
                })
                .toList();
    }

    /** Returns the share of the earths that have each number of layers. */
    public SortedMap<Integer, Double> layerCounts() {
        SortedMap<Integer, Double> shares = earths.stream()
                .collect(Collectors.groupingBy(
                        LayeredEarth::layers, TreeMap::new, Collectors.summingDouble(earth -> 1)));
        shares.replaceAll((layers, count) -> count / earths.size());
        return shares;
    }
}
