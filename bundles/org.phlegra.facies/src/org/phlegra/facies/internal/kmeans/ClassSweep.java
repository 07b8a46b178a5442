package org.phlegra.facies.internal.kmeans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.phlegra.core.util.Decimals;

/** The solutions for a range of class counts at one exponent, the fewest classes first. */
record ClassSweep(List<Solution> solutions) {
    private static final double SMALL_CLASS = 0.01;

    /** A centroid that has left the data is well separated, and is no class. */
    Solution chosen() {
        return Collections.min(
                solutions,
                Comparator.comparing((Solution solution) -> solution.emptyClasses() > 0)
                        .thenComparingDouble(solution -> solution.validity().separation()));
    }

    Solution withClasses(int classes) {
        return solutions.get(classes - solutions.getFirst().classes());
    }

    /** Returns reasons to distrust the choice. */
    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        Solution chosen = chosen();
        if (solutions.size() > 1 && chosen.classes() == solutions.getLast().classes()) {
            doubts.add("the best of the class counts tried is the largest, " + chosen.classes() + "; widen "
                    + KMeansSearch.CLASSES + " to see whether more are better still");
        }
        if (!(chosen.validity().separation() < 100)) {
            doubts.add("the centroids have run together, so these classes mean nothing; lower "
                    + FuzzyClassifier.FUZZINESS);
        } else if (chosen.emptyClasses() > 0) {
            doubts.add("no sample falls in " + chosen.emptyClasses() + " of the " + chosen.classes()
                    + " classes; the data are too few or too alike for so many"
                    + (chosen.model().extragradeWeight() > 0
                            ? " and an extragrade class, so these classes mean nothing"
                            : ""));
        }
        return doubts;
    }

    /** Describes the smallest class, if it is so small that it may be noise. */
    Optional<String> smallestClass() {
        int[] sizes = chosen().sizes();
        int least = Arrays.stream(sizes).min().orElseThrow();
        int number = Arrays.stream(sizes).boxed().toList().indexOf(least) + 1;
        return least < SMALL_CLASS * Arrays.stream(sizes).sum()
                ? Optional.of("of " + sizes.length + " classes, class " + number + " has only "
                        + Decimals.count(least, "sample"))
                : Optional.empty();
    }
}
