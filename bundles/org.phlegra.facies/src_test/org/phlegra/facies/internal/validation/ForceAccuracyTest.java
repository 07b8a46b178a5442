package org.phlegra.facies.internal.validation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Decimals;
import org.phlegra.facies.internal.Runs;
import org.phlegra.facies.internal.analysis.Suggestions;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.lithology.DescribedDepths;

/** Measures the accuracies that the manual gives, on the eight FORCE 2020 wells. {@code ./build accuracy} prints them. */
class ForceAccuracyTest {
    private static final String CURVES = ForceWells.CURVES;
    private static final String LITHOLOGY = ForceWells.LITHOLOGY;
    private static final List<Table.Row> ROWS = new ArrayList<>();
    private static final List<Well> WELLS = new ArrayList<>();

    @BeforeAll
    static void read() {
        WELLS.addAll(ForceWells.eight());
    }

    @AfterAll
    static void writeTheTable() {
        ROWS.sort(Comparator.comparing(row -> row.cells().getFirst()));
        Table table = new Table(
                List.of("Labels", "Classifier", "Accuracy", "Macro-F1", "Commonest class", "Mean membership"), 2, ROWS);
        ForceWells.publish("", table.toLines());
        WELLS.clear();
    }

    /** Records the means over some runs, and returns that of the accuracy. */
    private static double record(String labels, String classifier, List<Fields> scores) {
        double[] means = Stream.of("meanAccuracy", "macroF1", "baseline", "meanMembership")
                .mapToDouble(key -> scores.stream()
                        .mapToDouble(one -> one.number(key))
                        .average()
                        .orElseThrow())
                .toArray();
        ROWS.add(new Table.Row(Stream.concat(
                        Stream.of(labels, classifier), Arrays.stream(means).mapToObj(mean -> Decimals.fixed(mean, 3)))
                .toList()));
        return means[0];
    }

    /** Gives a classifier the true labels of some rows, and no curve of them; it is scored on the other rows. */
    private static Fields score(String classifier, Well well, IntStream rows) {
        Curve truth = well.curve(LITHOLOGY).orElseThrow();
        Request request = Request.of()
                .withValues(List.of(well, described(well, rows)))
                .with("curves", CURVES)
                .with("core-curve", truth.mnemonic())
                .with(gaps(classifier));
        return Runs.run(classifier, request).summary().group("validation");
    }

    /** Returns what the workbench offers, so that every described depth is answered. */
    private static Map<String, String> gaps(String classifier) {
        return Map.of("gaps", classifier.equals("facies") ? "fit" : "classify");
    }

    private static DescribedDepths described(Well well, IntStream rows) {
        Curve truth = well.curve(LITHOLOGY).orElseThrow();
        return new DescribedDepths(Map.of(
                well.name(),
                rows.filter(row -> !truth.isMissing(row))
                        .mapToObj(row -> Interval.of(
                                truth.text(row),
                                well.index().value(row),
                                well.index().value(row)))
                        .toList()));
    }

    private static int[] suggested(Well well, int count, int... known) {
        Request request = Request.of()
                .withValues(List.of(well, described(well, Arrays.stream(known))))
                .with("curves", CURVES)
                .with("count", Integer.toString(count));
        Suggestions found =
                Runs.run("suggest", request).value(Suggestions.class).orElseThrow();
        int[] order = found.input().logs().getFirst().order();
        return IntStream.concat(
                        Arrays.stream(known),
                        Arrays.stream(found.rows().getFirst()).map(row -> order[row]))
                .toArray();
    }

    private static int[] complete(Well well) {
        FeatureLog log =
                FeatureLog.of(well, FeatureSet.parse(CURVES + "," + LITHOLOGY).inUnitsOf(List.of(well)), warning -> {});
        return Arrays.stream(log.usable()).map(row -> log.order()[row]).toArray();
    }

    /** Returns the middle of the thickest bed of each facies: an equal part, at most, of 3.6% of the well. */
    private static IntStream oneIntervalEach(Well well) {
        Curve truth = well.curve(LITHOLOGY).orElseThrow();
        int[] rows = complete(well);
        Map<String, int[]> thickest = new TreeMap<>();
        for (int from = 0, to = 1; to <= rows.length; to++) {
            if (to == rows.length || !truth.text(rows[to]).equals(truth.text(rows[from]))) {
                thickest.merge(
                        truth.text(rows[from]),
                        Arrays.copyOfRange(rows, from, to),
                        (a, b) -> b.length > a.length ? b : a);
                from = to;
            }
        }
        int each = (int) (0.036 * rows.length / thickest.size());
        return thickest.values().stream()
                .flatMapToInt(bed -> Arrays.stream(bed)
                        .skip(Math.max(0, bed.length - each) / 2)
                        .limit(each));
    }

    private static double each(String labels, String classifier, Function<Well, IntStream> rows) {
        return record(
                labels,
                classifier,
                WELLS.stream()
                        .map(well -> score(classifier, well, rows.apply(well)))
                        .toList());
    }

    @Test
    void sixtySuggestedDepthsBeatSixtyAtRandomAndOneIntervalPerFacies() {
        double suggested = each("60 suggested depths", "facies", well -> Arrays.stream(suggested(well, 60)));
        double random = each("60 random depths", "facies", well -> {
            int[] rows = complete(well);
            return new Random(1).ints(0, rows.length).distinct().limit(60).map(i -> rows[i]);
        });
        double inTurns = each(
                "30 suggested depths, then 30 more",
                "facies",
                well -> Arrays.stream(suggested(well, 30, suggested(well, 30))));
        double map = each("One interval per facies", "kohonen", ForceAccuracyTest::oneIntervalEach);
        double forest = each("One interval per facies", "facies", ForceAccuracyTest::oneIntervalEach);
        assertTrue(suggested >= 0.874, "accuracy " + suggested);
        assertTrue(Math.min(suggested, inTurns) > Math.max(random, Math.max(map, forest)));
    }

    @ParameterizedTest
    @CsvSource({"kohonen, 0.70, 0", "facies, 0.762, 0.45"})
    void aWellIsRecognisedFromTheOtherSeven(String classifier, double accuracy, double macroF1) {
        Request request = ForceWells.learningFrom(WELLS).with(gaps(classifier)).with("validate", "wells");
        Fields scores = Runs.run(classifier, request).summary().group("validation");
        assertTrue(
                record("The other seven wells", classifier, List.of(scores)) >= accuracy,
                "accuracy " + scores.number("meanAccuracy"));
        assertTrue(scores.number("macroF1") >= macroF1, "macro-F1 " + scores.number("macroF1"));
        List<Fields> bands = scores.groups("byConfusion");
        assertTrue(bands.getFirst().number("accuracy") > bands.getLast().number("accuracy") + 0.3);
    }
}
