package org.phlegra.wells.internal.classifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.figure.internal.Axis;
import org.phlegra.figure.internal.Box;
import org.phlegra.figure.internal.Colour;
import org.phlegra.figure.internal.Palette;
import org.phlegra.figure.internal.Pen;
import org.phlegra.figure.internal.chart.Mark;
import org.phlegra.figure.internal.chart.XyChart;
import org.phlegra.figure.internal.report.Table;

/** The solutions for a range of class counts at one exponent, the fewest classes first. */
record ClassSweep(List<Solution> solutions) {
    private static final double SMALL_CLASS = 0.01;

    double fuzziness() {
        return solutions.getFirst().model().fuzziness();
    }

    /** Hard classes have no fuzziness and no entropy. */
    List<ValidityIndex> indices() {
        return fuzziness() == 1 ? List.of(ValidityIndex.S) : List.of(ValidityIndex.values());
    }

    Solution chosen() {
        return best(ValidityIndex.S);
    }

    Solution best(ValidityIndex index) {
        return Collections.min(solutions, Comparator.comparingDouble(index::of));
    }

    Solution withClasses(int classes) {
        return solutions.get(classes - solutions.getFirst().classes());
    }

    /** Returns how the number of classes was chosen, and whether the indices agree. */
    String verdict() {
        int classes = chosen().classes();
        if (solutions.size() == 1) {
            return classes + " classes were asked for, so no other number was tried.";
        }
        String choice = "Of " + solutions.getFirst().classes() + " to "
                + solutions.getLast().classes() + " classes, " + classes + " are best separated (S = "
                + Decimals.significant(ValidityIndex.S.of(chosen()), 3) + ").";
        if (indices().size() == 1) {
            return choice;
        }
        int byFpi = best(ValidityIndex.FPI).classes();
        int byMpe = best(ValidityIndex.MPE).classes();
        if (byFpi == classes && byMpe == classes) {
            return choice + " FPI and MPE agree.";
        }
        return choice + " The indices disagree: "
                + (byFpi == byMpe ? "FPI and MPE are lowest at " : "FPI is lowest at " + byFpi + " and MPE at ") + byMpe
                + ".";
    }

    /** Returns reasons to distrust the choice. */
    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        Solution chosen = chosen();
        if (solutions.size() > 1 && chosen.classes() == solutions.getLast().classes()) {
            doubts.add("the best of the class counts tried is the largest, " + chosen.classes() + "; widen "
                    + KMeansSearch.CLASSES + " to see whether more are better still");
        }
        if (!(ValidityIndex.S.of(chosen) < 100)) {
            doubts.add("two of the " + chosen.classes()
                    + " centroids almost coincide; ask for fewer classes or a lower " + FuzzyClassifier.FUZZINESS);
        }
        return doubts;
    }

    /** Describes the smallest class, if it is so small that it may be noise. */
    Optional<String> smallestClass() {
        int[] sizes = chosen().sizes();
        int least = Arrays.stream(sizes).min().orElseThrow();
        int number = Arrays.stream(sizes).boxed().toList().indexOf(least) + 1;
        return least < SMALL_CLASS * Arrays.stream(sizes).sum()
                ? Optional.of("class " + number + " has only " + Decimals.count(least, "sample"))
                : Optional.empty();
    }

    XyChart chart(ValidityIndex index, int shownClasses) {
        double[] counts = solutions.stream().mapToDouble(Solution::classes).toArray();
        double[] values = solutions.stream().mapToDouble(index::of).toArray();
        Axis x = Axis.counting(
                "Number of classes",
                solutions.getFirst().classes(),
                solutions.getLast().classes());
        List<Mark> marks = List.of(
                new Mark.Rule(shownClasses, shownClasses == chosen().classes() ? "chosen" : "shown"),
                new Mark.Line(index.name(), counts, values, new Pen(Palette.ofCurve(0), 1.6), 3.2),
                new Mark.Line(
                        "lowest",
                        new double[] {best(index).classes()},
                        new double[] {index.of(best(index))},
                        new Pen(Colour.ACCENT, 1),
                        5));
        return new XyChart(
                index.title() + " (" + index + ")", x, axisFromZero(index.name(), values), marks, Box.of(350, 260));
    }

    /** One solution with nearly coincident centroids would flatten the rest, so such a spread is logarithmic. */
    static Axis axisFromZero(String label, double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getMin() > 0 && range.getMax() > 100 * range.getMin()
                ? Axis.decades(label, range.getMin(), range.getMax())
                : Axis.covering(label, 0, 1.08 * range.getMax());
    }

    Table table() {
        List<String> headings = new ArrayList<>(List.of("Classes", "Objective J"));
        indices().forEach(index -> headings.add(index.name()));
        headings.add("Smallest class (samples)");
        List<Table.Row> rows = new ArrayList<>();
        for (Solution solution : solutions) {
            List<String> cells = new ArrayList<>();
            cells.add(Integer.toString(solution.classes()));
            cells.add(Decimals.significant(solution.validity().objective(), 5));
            indices().forEach(index -> cells.add(Decimals.fixed(index.of(solution), 4)));
            cells.add(Decimals.count(Arrays.stream(solution.sizes()).min().orElseThrow()));
            rows.add(new Table.Row(cells, Optional.empty(), solution.classes() == chosen().classes()));
        }
        return new Table(headings, 0, rows);
    }
}
