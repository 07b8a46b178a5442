package org.phlegra.facies.internal.prediction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.PredictedCurve;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Lists;
import org.phlegra.facies.internal.Runs;
import org.phlegra.facies.internal.analysis.ClassificationResult;
import org.phlegra.stratigraphy.internal.unit.LogUnit;
import org.phlegra.stratigraphy.internal.unit.UnitVelocity;
import org.phlegra.testing.Checkout;

/** Plants a law in simulated wells, and has {@code predict} recover it. */
class PredictTest {
    private static final List<Well> FIELD = SimulatedField.wells(4);
    private static final Well BLIND = SimulatedField.well("Blind", 99);
    private static final Result TREES = sonic(FIELD, Map.of());

    @TempDir
    Path folder;

    private static Result sonic(List<Well> wells, Map<String, String> settings) {
        return Predictions.of("DT", SimulatedField.INPUTS, wells, settings);
    }

    private static PredictedCurve applied(Result fitted, Well well) {
        return Predictions.curve(Predictions.applied(fitted, well, Map.of()), 0);
    }

    private static double rms(PredictedCurve curve, Well truth) {
        return Math.sqrt(IntStream.range(0, truth.size())
                .mapToDouble(row -> Math.pow(curve.value().value(row) - SimulatedField.reading(truth, "DT", row), 2))
                .average()
                .orElseThrow());
    }

    private static double coverage(PredictedCurve curve, Well truth) {
        return IntStream.range(0, truth.size())
                        .filter(row -> curve.low().value(row) <= SimulatedField.reading(truth, "DT", row)
                                && SimulatedField.reading(truth, "DT", row)
                                        <= curve.high().value(row))
                        .count()
                / (double) truth.size();
    }

    private static double share(PredictedCurve curve, int flag) {
        return Arrays.stream(curve.flags().values()).filter(own -> own == flag).count()
                / (double) curve.flags().size();
    }

    @ParameterizedTest
    @ValueSource(strings = {"trees", "regression"})
    void aBlindWellIsPredictedToNearItsNoiseAndItsRangeHoldsFourInFive(String method) {
        Result fitted = sonic(FIELD, Map.of("method", method, "classes", "2"));
        PredictedCurve curve = applied(fitted, Runs.blanked(BLIND, "DT", row -> true));
        // The noise of the sonic log is 1, and that of the density adds 0.3.
        assertEquals(1.1, rms(curve, BLIND), 0.2);
        assertEquals(0.8, coverage(curve, BLIND), 0.06);
        assertEquals(rms(curve, BLIND), fitted.summary().group("validation").number("rmsError"), 0.15);
        assertEquals(List.of(), Predictions.warnings(fitted));
        assertContains(fitted.lines(), "With each of 4 wells left out in turn");
    }

    @Test
    void theMeasuredCurveOfAWellHasNoSayInWhatAModelGivesThere() {
        assertArrayEquals(
                applied(TREES, Runs.blanked(BLIND, "DT", row -> true)).value().values(),
                applied(TREES, BLIND).value().values());
    }

    @Test
    void theEquationsOfTheFaciesAreThePlantedOnesAndGiveTheValues() {
        Result fitted = Predictions.of("DT", "RHOB", FIELD, Map.of("method", "regression", "facies", "ROCK"));
        List<Equation> equations =
                fitted.value(PredictionModel.class).orElseThrow().equations();
        assertEquals(
                List.of("Sand", "Shale", "All"),
                equations.stream().map(Equation::facies).toList());
        assertEquals(-130 / 1.65, equations.get(0).slopes()[0], 1.5);
        assertEquals(-60 / 1.65, equations.get(1).slopes()[0], 1.5);
        PredictedCurve curve = applied(fitted, BLIND);
        for (int row = 0; row < BLIND.size(); row++) {
            Equation own = equations.get(SimulatedField.isSand(row) ? 0 : 1);
            assertEquals(
                    own.intercept() + own.slopes()[0] * SimulatedField.reading(BLIND, "RHOB", row),
                    curve.value().value(row),
                    0.01);
        }
        fitted.save(folder);
        assertContains(
                Checkout.read(folder.resolve("report.html")), "DT = 26", " * RHOB", "Blind test", "Error of the mean");
    }

    @Test
    void theFaciesMayComeFromAClassifiersModelWhichTheSavedModelCarries() {
        Runs.run("fuzzy", Request.of().withValues(FIELD).with("curves", "GR").with("classes", "2"))
                .save(folder);
        Result fitted = Predictions.of(
                "DT",
                "RHOB",
                FIELD,
                Map.of(
                        "method",
                        "regression",
                        "facies-model",
                        folder.resolve("model.json").toString()));
        assertEquals(1.1, rms(applied(fitted, BLIND), BLIND), 0.2);
    }

    @Test
    void aTrendCarriesThePredictionBeyondWhatWasSeenAndThoseRowsAreFlagged() {
        List<Well> compacting = IntStream.range(0, 4)
                .mapToObj(i -> SimulatedField.well("C" + i, i, 0.1 + 0.05 * i))
                .toList();
        Well loose = SimulatedField.well("Loose", 9, 0.55);
        Result result = Predictions.applied(sonic(compacting, Map.of()), loose, Map.of());
        PredictedCurve curve = Predictions.curve(result, 0);
        double greatestSeen = compacting.stream()
                .mapToDouble(well -> well.curve("DT").orElseThrow().statistics().getMax())
                .max()
                .orElseThrow();
        assertTrue(
                curve.value().statistics().getAverage() > greatestSeen + 5,
                () -> curve.value().statistics() + " against " + greatestSeen);
        assertEquals(1, share(curve, PredictedCurve.UNFAMILIAR), 0.05);
        assertTrue(coverage(curve, loose) > 0.6, () -> "the range held " + coverage(curve, loose));
        assertContains(Predictions.warnings(result), "the inputs are unlike any that were learned from in");
        assertEquals(0, share(applied(TREES, BLIND), PredictedCurve.UNFAMILIAR), 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"trees", "regression"})
    void whicheverInputsAreMissingTheRowsAreFlaggedAndTheRangeStillHoldsFourInFive(String method) {
        Result fitted = sonic(FIELD, Map.of("method", method));
        for (String missing : List.of("GR", "RHOB", "NPHI", "GR RHOB", "GR NPHI", "RHOB NPHI")) {
            Well poor = BLIND;
            for (String name : missing.split(" ")) {
                poor = Runs.blanked(poor, name, row -> true);
            }
            PredictedCurve curve = applied(fitted, poor);
            assertEquals(1, share(curve, PredictedCurve.INCOMPLETE), 0.02, missing);
            assertEquals(0.8, coverage(curve, BLIND), 0.05, missing);
        }
    }

    @ParameterizedTest
    @CsvSource({"fit, 2400, 2400", "classify, 2300, 2400", "skip, 2300, 2300"})
    void rowsWithGapsAreLearnedFromPredictedOrSkipped(String gaps, int learned, int predicted) {
        Fields summary = sonic(
                        Lists.replaced(FIELD, 0, Runs.blanked(FIELD.getFirst(), "NPHI", row -> row < 100)),
                        Map.of("gaps", gaps, "method", "regression"))
                .summary();
        assertEquals(
                List.of(learned, predicted, predicted - 2300),
                Stream.of("learned", "samples", "incomplete")
                        .map(summary::integer)
                        .toList());
    }

    @Test
    void zonesAndNormalisationAreKeptInTheModelAndRepeatedOnOtherWells() {
        List<Interval> tops = List.of(Interval.of("Upper", 1000, 1000), Interval.of("Lower", 1100, 1100));
        Result fitted = sonic(
                FIELD.stream().map(well -> well.withTops(tops)).toList(),
                Map.of("zones", "Lower", "normalise", "GR", "method", "regression", "classes", "2"));
        Well hot = Runs.with(
                        BLIND,
                        1,
                        SimulatedField.curve("GR", "gAPI", row -> 70 + SimulatedField.reading(BLIND, "GR", row)))
                .withTops(tops);
        PredictedCurve curve = applied(fitted, hot);
        assertEquals(400, curve.value().count());
        assertTrue(curve.value().isMissing(199));
        IntStream.range(200, SimulatedField.ROWS)
                .forEach(row -> assertEquals(
                        SimulatedField.reading(BLIND, "DT", row), curve.value().value(row), 5));
    }

    @Test
    void permeabilityIsLearnedInItsLogarithmLeavingOutCores() {
        Path plugs = Checkout.write(folder.resolve("plugs.csv"), SimulatedField.plugs(BLIND, 200));
        Result result = Predictions.of("kh", SimulatedField.INPUTS, List.of(BLIND), Map.of("plugs", plugs.toString()));
        PredictedCurve curve = Predictions.curve(result, 0);
        assertEquals("log", result.summary().text("scale"));
        assertContains(result.lines(), "Learned from 200 plugs in 1 well", "each of 5 cores left out");
        double squares = IntStream.range(400, SimulatedField.ROWS)
                .mapToDouble(row -> Math.pow(
                        SimulatedField.logPermeability(BLIND, row)
                                - Math.log10(curve.value().value(row)),
                        2))
                .average()
                .orElseThrow();
        assertEquals(0, Math.sqrt(squares), 0.2, "below the cores it is nearer the law than a plug is");
        assertContains(
                Predictions.warnings(Predictions.applied(result, FIELD.getFirst(), Map.of())),
                "says little of how wells differ");

        result.save(folder.resolve("out"));
        List<String> rows =
                Checkout.read(folder.resolve("out/predictions.csv")).lines().toList();
        assertEquals(List.of("WELL,DEPTH,VALUE,P10,P90,FLAG,CLASS", 601), List.of(rows.getFirst(), rows.size()));
        Well read = Runs.SERVICE
                .read(Well.class, Request.of(folder.resolve("out/Blind-logs.las")), Progress.NONE)
                .getFirst();
        assertArrayEquals(
                curve.high().values(), PredictedCurve.in(read).getFirst().high().values());
        assertTrue(PredictedCurve.in(read).getFirst().logarithmic());
    }

    @Test
    void aTargetThatTheLogsSayNothingOfIsNotPassedOffAsPredicted() {
        Random random = new Random(1);
        List<Well> noisy = FIELD.stream()
                .map(well ->
                        Runs.with(well, 4, SimulatedField.curve("DT", "us/ft", row -> 90 + 5 * random.nextGaussian())))
                .toList();
        Result result = sonic(noisy, Map.of());
        assertContains(Predictions.warnings(result), "better than the mean");
        assertEquals(0.8, result.summary().group("validation").number("coverage"), 0.04);
    }

    @Test
    void theDensityMattersMostToTheSonicLog() {
        double[] growth = Predictions.of("DT", "RHOB,GR", FIELD, Map.of("facies", "ROCK", "method", "regression"))
                .summary()
                .numbers("importance");
        assertTrue(growth[0] > 2 && Math.abs(growth[1]) < 0.05, Arrays.toString(growth));
    }

    @Test
    void theModelDoesNotDependOnTheNumberOfThreads() {
        Request request = Request.of().withValues(FIELD).with("target", "DT").with("curves", SimulatedField.INPUTS);
        Function<Integer, String> model = threads -> Runs.run("predict", request.withThreads(threads))
                .value(PredictionModel.class)
                .orElseThrow()
                .toFields()
                .toJson();
        assertEquals(model.apply(1), model.apply(3));
    }

    @Test
    void aFilledSonicLogGivesLogUnitsVelocitiesThatAreMarkedAsPredicted() {
        Well partial = Runs.blanked(BLIND, "DT", row -> row >= 200);
        List<Curve> added = Predictions.applied(TREES, partial, Map.of())
                .curves()
                .getFirst()
                .curves();
        Well filled = partial.withMore(added.subList(1, added.size()));
        assertEquals(SimulatedField.reading(BLIND, "DT", 199), SimulatedField.reading(filled, "DT_FILLED", 199));

        Function<Well, Result> classified = well ->
                Runs.run("fuzzy", Runs.on("GR", well).with("classes", "2").with("interbed", "1"));
        Function<Result, List<LogUnit>> units = result -> result.value(ClassificationResult.class)
                .orElseThrow()
                .units()
                .byWell()
                .getFirst();
        Result result = classified.apply(filled);
        List<LogUnit> measured = units.apply(classified.apply(BLIND));
        for (int i = 0; i < measured.size(); i++) {
            UnitVelocity velocity = units.apply(result).get(i).velocities();
            assertEquals(measured.get(i).velocity(), velocity.value(), 0.015 * velocity.value());
            assertEquals(
                    i < 8 ? List.of("100%", false) : List.of("0% + 100% predicted", true),
                    List.of(velocity.cover(), velocity.label().endsWith("predicted")));
        }
        assertContains(result.lines(), "on a predicted sonic log: 16 log units");
        assertContains(
                Predictions.warnings(
                        Runs.run("fuzzy", Runs.on("GR,DT_FILLED", filled).with("classes", "2"))),
                "DT_FILLED",
                "predicted");
    }
}
