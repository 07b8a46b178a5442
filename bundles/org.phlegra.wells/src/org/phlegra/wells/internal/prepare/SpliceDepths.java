package org.phlegra.wells.internal.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;

/**
 * The depths of a well that is made of several runs. The runs with the finest step keep their own rows, and that step is
 * carried on through the others, so that no bed is lost.
 */
final class SpliceDepths {
    /** Steps that differ by less than this are one, as 0.15 m and half a foot are. */
    static final double SAME_STEP = 1.05;

    private static final int FEWEST_ROWS = 30;
    private static final long MOST_VALUES = 200_000_000;

    private SpliceDepths() {}

    /** Takes runs in the order of their tops, each with some rows. */
    static double[] of(List<Well> runs, List<Double> cuts) {
        // A few plugs or tops that happen to lie close together set no step.
        int longest = runs.stream().mapToInt(Well::size).max().orElseThrow();
        List<Well> candidates = runs.stream()
                .filter(run -> run.size() >= Math.min(longest, FEWEST_ROWS) || Log.isEven(depthsOf(run)))
                .toList();
        double finest =
                candidates.stream().mapToDouble(SpliceDepths::step).min().orElseThrow();
        List<Well> leading = candidates.stream()
                .filter(run -> step(run) <= SAME_STEP * finest)
                .toList();
        double[] depths = leading.getFirst().index().values();
        for (Well run : leading.subList(1, leading.size())) {
            double cut = cut(depths[depths.length - 1], run, cuts);
            depths = DoubleStream.concat(
                            Arrays.stream(depths).filter(depth -> depth <= cut),
                            Arrays.stream(run.index().values()).filter(depth -> depth > cut))
                    .toArray();
        }
        int curves = runs.stream().mapToInt(run -> run.curves().size()).sum();
        for (Well run : runs) {
            if ((Splice.base(run) - Splice.top(run)) / finest * curves > MOST_VALUES && !leading.contains(run)) {
                throw new InputException(CurveFinder.place(run) + ": at the finest step of the well's runs, "
                        + Decimals.significant(finest, 3) + ", there would be more than "
                        + Decimals.count(MOST_VALUES, "value") + "; resample the finest run first");
            }
            Depths have = new Depths(depths);
            double[] wanted = leading.contains(run)
                    ? run.index().values()
                    : lattice(
                            depthsOf(run), Splice.top(run) < depths[0] ? depths[0] : depths[depths.length - 1], finest);
            depths = DoubleStream.concat(
                            Arrays.stream(depths),
                            Arrays.stream(wanted)
                                    .filter(depth -> have.sampleAt(depth).isEmpty()))
                    .sorted()
                    .toArray();
        }
        return depths;
    }

    /** Returns the depth below which a run takes over from those that reach down to another. One within them never does. */
    static double cut(double reach, Well run, List<Double> wanted) {
        return Splice.base(run) <= reach
                ? reach
                : wanted.stream()
                        .filter(depth -> Splice.top(run) <= depth && depth <= reach)
                        .findFirst()
                        .orElse((Splice.top(run) + reach) / 2);
    }

    private static Depths depthsOf(Well run) {
        return new Depths(run.index().values());
    }

    /** The mean of the usual steps is exact even where the depths are rounded. */
    static double step(Well run) {
        Depths depths = depthsOf(run);
        DoubleStream steps = Log.isEven(depths)
                ? Log.usualSteps(depths)
                : IntStream.range(1, depths.size())
                        .mapToDouble(row -> depths.at(row) - depths.at(row - 1))
                        .filter(step -> step > 0 && step < 3 * depths.step());
        double mean = steps.average().orElse(depths.step());
        return Decimals.round(mean, Decimals.decimalsFor(mean, 4));
    }

    /** Returns the depths within a run, and outside its gaps, that are whole steps from an anchor. */
    private static double[] lattice(Depths run, double anchor, double step) {
        double[] depths = LongStream.rangeClosed((long) Math.ceil((run.at(0) - anchor) / step - 1e-6), (long)
                        Math.floor((run.at(run.size() - 1) - anchor) / step + 1e-6))
                .mapToDouble(multiple -> Decimals.round(anchor + multiple * step, 6))
                .filter(depth -> run.sampleAt(depth).isPresent())
                .toArray();
        return depths.length > 0 ? depths : new double[] {run.at(0)};
    }
}
