package org.phlegra.numerics.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.phlegra.numerics.internal.kernel.Workers;

/**
 * Extremely randomised trees (Geurts and others, 2006) for samples with gaps. Many of the trees are shown only some of
 * the curves, as in the random subspace method of Ho (1998), and a sample is classified mostly by those whose curves
 * are nearest to its own.
 *
 * <p>A curve gives several columns, such as its reading and its running mean, and they are missing together.
 *
 * @param sources for each column, the curve that it comes from; -1 for one that is never missing
 */
public record SubspaceForest(List<SubspaceTree> trees, int[] sources, int classes) {
    static final int SAMPLES_PER_TREE = 4000;

    /** A path with less than this share of the forest's vote does not fork at a missing value. */
    static final double LIGHTEST_FORK = 0.003;

    /** A tree's weight is multiplied by this for each of its curves that a sample lacks. */
    private static final double PER_ABSENT_CURVE = 0.4;

    /** And by this for each curve of the sample that the tree was not shown. */
    private static final double PER_UNUSED_CURVE = 0.5;

    /** The lightest trees, up to this share of the vote, are not asked. */
    private static final double NEGLIGIBLE = 0.03;

    /** The share of the trees that see every curve. */
    private static final double WHOLE_SHARE = 0.4;

    /** The share that see nothing but the readings. The others, shown one bed of a rock, would know it by its place. */
    private static final double PLAIN_SHARE = 0.14;

    private static final int BATCH = 4096;

    /**
     * Labelled samples to learn from.
     *
     * @param columns indexed {@code [column][sample]}, each of the order of 1; {@code NaN} where missing
     * @param sources as in the forest
     * @param plain how many of the first columns are the readings themselves
     */
    public record Examples(float[][] columns, int[] sources, int plain, int[] labels, int classes) {}

    /**
     * Grows a forest of {@code size} trees.
     *
     * @param weights how often each sample is to be drawn; 0 leaves it out. At least one is positive.
     */
    public static SubspaceForest grow(Examples examples, double[] weights, int size, long seed, Workers workers) {
        double[] cumulative = weights.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        int count = (int) Math.min(
                SAMPLES_PER_TREE,
                2 * Arrays.stream(weights).filter(weight -> weight > 0).count());
        return new SubspaceForest(
                workers.mapSeeded(
                        size, seed, (tree, random) -> grow(examples, draw(cumulative, count, random), tree, random)),
                examples.sources,
                examples.classes);
    }

    /** Takes a sample from each equal step of the cumulative weight, so that every bed has its share. */
    private static int[] draw(double[] cumulative, int count, RandomGenerator random) {
        int[] drawn = new int[count];
        double step = cumulative[cumulative.length - 1] / count;
        for (int i = 0, at = 0; i < count; i++) {
            double target = (i + random.nextDouble()) * step;
            while (at < cumulative.length - 1 && cumulative[at] <= target) {
                at++;
            }
            drawn[i] = at;
        }
        return drawn;
    }

    /** The kinds of tree are dealt out evenly, by the multiples of two irrational numbers. */
    private static SubspaceTree grow(Examples examples, int[] drawn, int number, RandomGenerator random) {
        int[] first = firstColumns(examples.sources);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, first.length).boxed().toList());
        Collections.shuffle(order, random);
        int shown = number * Math.sqrt(2) % 1 < WHOLE_SHARE || first.length == 1
                ? first.length
                : 1 + random.nextInt(first.length - 1);
        BitSet curves = new BitSet();
        order.subList(0, shown).forEach(curves::set);
        float[][] readings = curves.stream()
                .mapToObj(curve -> examples.columns[first[curve]])
                .toArray(float[][]::new);
        int[] logged =
                Arrays.stream(drawn).filter(sample -> hasAny(readings, sample)).toArray();
        if (logged.length == 0) {
            curves.set(0, first.length);
        }
        int[] offered = IntStream.range(
                        0, number * Math.sqrt(3) % 1 < PLAIN_SHARE ? examples.plain : examples.sources.length)
                .filter(column -> examples.sources[column] < 0 || curves.get(examples.sources[column]))
                .toArray();
        return new SubspaceTree(
                new SubspaceTreeGrower(examples, logged.length == 0 ? drawn : logged, offered, random).grow(), curves);
    }

    private static boolean hasAny(float[][] columns, int sample) {
        for (float[] column : columns) {
            if (!Float.isNaN(column[sample])) {
                return true;
            }
        }
        return false;
    }

    /** Returns for each curve the first column that comes from it. */
    private static int[] firstColumns(int[] sources) {
        int[] first = new int[Arrays.stream(sources).max().orElseThrow() + 1];
        for (int column = sources.length - 1; column >= 0; column--) {
            if (sources[column] >= 0) {
                first[sources[column]] = column;
            }
        }
        return first;
    }

    /** Returns the share of each class, indexed {@code [class][sample]}. */
    public double[][] shares(float[][] columns, Workers workers) {
        double[][] sums = new double[classes][columns[0].length];
        List<Runnable> tasks = new ArrayList<>();
        int[] first = firstColumns(sources);
        GapPatterns.of(first.length, columns[0].length, (curve, row) -> Float.isNaN(columns[first[curve]][row]))
                .forEach((missing, rows) -> {
                    double[] weights = weights(missing, first.length);
                    boolean[] absent = new boolean[sources.length];
                    for (int column = 0; column < absent.length; column++) {
                        absent[column] = sources[column] >= 0 && missing.get(sources[column]);
                    }
                    for (int from = 0; from < rows.length; from += BATCH) {
                        SubspaceTree.Batch batch = new SubspaceTree.Batch(
                                columns,
                                Arrays.copyOfRange(rows, from, Math.min(rows.length, from + BATCH)),
                                absent,
                                sums);
                        tasks.add(() -> IntStream.range(0, weights.length)
                                .filter(tree -> weights[tree] > 0)
                                .forEach(tree -> trees.get(tree).addShares(batch, weights[tree])));
                    }
                });
        workers.map(tasks.size(), task -> {
            tasks.get(task).run();
            return task;
        });
        return sums;
    }

    /** Returns the weight of each tree for samples that lack some of the curves. They sum to one. */
    private double[] weights(BitSet missing, int curves) {
        double[] weights = trees.stream()
                .mapToDouble(tree -> {
                    long absent = tree.curves().filter(missing::get).count();
                    long unused =
                            curves - missing.cardinality() - (tree.curves().count() - absent);
                    return StrictMath.pow(PER_ABSENT_CURVE, absent) * StrictMath.pow(PER_UNUSED_CURVE, unused);
                })
                .toArray();
        double[] sorted = Arrays.stream(weights).sorted().toArray();
        double spare = NEGLIGIBLE * Arrays.stream(sorted).sum();
        int lightest = 0;
        while (sorted[lightest] < spare) {
            spare -= sorted[lightest++];
        }
        double least = sorted[lightest];
        double total = Arrays.stream(weights).filter(weight -> weight >= least).sum();
        return Arrays.stream(weights)
                .map(weight -> weight >= least ? weight / total : 0)
                .toArray();
    }
}
