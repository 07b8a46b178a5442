package org.phlegra.facies.internal.kmeans;

import java.util.List;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.AbstractAlgorithm;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.util.Decimals;

/**
 * Fuzzy k-means electrofacies (Rabaute and others, 2003, section 5). It finds k centroids, and for each sample memberships u that
 * sum to one, by minimising Σ u^φ d², where φ is the fuzziness and d the distance from a centroid. The distance is by default
 * Mahalanobis's, so that correlated logs do not count twice. Each k of a range is solved, and the one with the least separation
 * index S is chosen. FPI and MPE are reported beside it.
 *
 * <p>An iteration over n samples of p curves takes time in proportion to n·k·p, and a solution takes some tens of iterations.
 * The restarts use a subsample, so the whole cost is linear in n.
 *
 * <p>All classes are taken to be of like size and shape. A rare rock is therefore merged into its neighbour, a spike can take a
 * class of its own unless there are extragrades, and a trend with depth is cut into classes that are no rocks. A membership
 * measures distance, and is not a probability.
 */
public final class FuzzyClassifier extends AbstractAlgorithm implements Classifier {
    static final Parameter<Double> FUZZINESS = Parameter.number("fuzziness", 1.001, 5)
            .withDefault(1.25)
            .withHelp("The exponent: near 1 the classes are sharp, and they overlap more as it grows.");

    private static final Parameter<Boolean> EXTRAGRADES = Parameter.flag("extragrades")
            .withHelp("Add a class for samples far from every centroid, so that outliers take no class of their own.");

    private static final Parameter<List<Double>> EXPONENTS = Parameter.text(
                    "fuzziness-sweep", FuzzyClassifier::parseExponents)
            .withHelp("Also try these exponents, to see how much the choice matters: a list such as 1.1,1.5,2,"
                    + " or a range such as 1.1..2, which is taken in steps of 0.1.");

    public FuzzyClassifier() {
        super(
                "fuzzy",
                "Fuzzy k-means",
                "Finds electrofacies without labels, chooses their number, and says how far each depth belongs to each.",
                List.of(
                        KMeansSearch.CLASSES,
                        FUZZINESS,
                        KMeansSearch.METRIC,
                        EXTRAGRADES,
                        KMeansSearch.RESTARTS,
                        EXPONENTS));
    }

    private static List<Double> parseExponents(String text) {
        String[] ends = text.split("\\.\\.", 2);
        if (ends.length == 1) {
            return Stream.of(text.split(","))
                    .map(FUZZINESS::parse)
                    .distinct()
                    .sorted()
                    .toList();
        }
        double first = FUZZINESS.parse(ends[0]);
        double last = FUZZINESS.parse(ends[1]);
        if (first > last) {
            throw new InputException("'" + text + "' runs backwards");
        }
        return Stream.iterate(first, value -> value <= last, value -> Decimals.round(value + 0.1, 6))
                .toList();
    }

    @Override
    public Model fit(Samples samples, Context context) {
        try (KMeansSearch search = new KMeansSearch(samples, context.get(EXTRAGRADES), context)) {
            List<Double> exponents = context.find(EXPONENTS).orElse(List.of());
            search.expectSweeps(1 + exponents.size());
            ClassSweep sweep = search.sweep(context.get(FUZZINESS));
            sweep.doubts().forEach(context::warn);
            int classes = sweep.chosen().classes();
            if (context.get(EXTRAGRADES)) {
                context.warn("the extragrade class is given 1/" + (classes + 1) + " of all membership, so it takes the"
                        + " fringes of the classes as well as outliers");
            } else {
                sweep.smallestClass()
                        .ifPresent(small -> context.warn(small + "; if those are outliers, " + EXTRAGRADES + " with "
                                + KMeansSearch.CLASSES + " " + classes + " sets them aside"));
            }
            return new KMeansFit(sweep, exponents.stream().map(search::sweep).toList());
        }
    }

    @Override
    public Model load(Fields state) {
        return PartitionModel.load(state);
    }
}
