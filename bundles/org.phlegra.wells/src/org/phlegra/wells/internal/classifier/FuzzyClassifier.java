package org.phlegra.wells.internal.classifier;

import java.util.List;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;

/** Fuzzy k-means electrofacies, after Rabaute and others (2003). */
public final class FuzzyClassifier implements Classifier {
    static final Parameter<Double> FUZZINESS = Parameter.number("fuzziness", 1.001, 5)
            .withDefault(1.25)
            .withHelp("The exponent: near 1 the classes are sharp, and they overlap more as it grows.");

    private static final Parameter<Boolean> EXTRAGRADES = Parameter.flag("extragrades")
            .withHelp("Add a class for samples far from every centroid, so that outliers take no class of their own.");

    private static final Parameter<List<Double>> EXPONENTS = Parameter.text("fuzziness-sweep", ExponentSweep::parse)
            .withHelp("Also try these exponents, to see how much the choice matters: a list such as 1.1,1.5,2,"
                    + " or a range such as 1.1..2, which is taken in steps of 0.1.");

    @Override
    public String id() {
        return "fuzzy";
    }

    @Override
    public String name() {
        return "Fuzzy k-means";
    }

    @Override
    public String description() {
        return "Finds electrofacies without labels, chooses their number, and says how far each depth belongs to each.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                KMeansSearch.CLASSES, FUZZINESS, KMeansSearch.METRIC, EXTRAGRADES, KMeansSearch.RESTARTS, EXPONENTS);
    }

    @Override
    public Model fit(Samples samples, Context context) {
        try (KMeansSearch search = new KMeansSearch(samples, context.get(EXTRAGRADES), context)) {
            List<Double> exponents = context.find(EXPONENTS).orElse(List.of());
            search.expectSweeps(1 + exponents.size());
            ClassSweep sweep = search.sweep(context.get(FUZZINESS));
            sweep.doubts().forEach(context::warn);
            if (!context.get(EXTRAGRADES)) {
                sweep.smallestClass()
                        .ifPresent(small ->
                                context.warn(small + "; if those are outliers, " + EXTRAGRADES + " sets them aside"));
            }
            List<ClassSweep> others = exponents.stream().map(search::sweep).toList();
            return new KMeansFit(sweep, new ExponentSweep(others, sweep.chosen().classes()));
        }
    }

    @Override
    public Model load(Fields state) {
        return PartitionModel.load(state);
    }
}
