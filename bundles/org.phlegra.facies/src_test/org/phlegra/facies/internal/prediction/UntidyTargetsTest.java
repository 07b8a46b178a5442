package org.phlegra.facies.internal.prediction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.PredictedCurve;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Lists;
import org.phlegra.facies.internal.Runs;
import org.phlegra.testing.Checkout;

/** Targets and facies as laboratories and logging units deliver them. */
class UntidyTargetsTest {
    private static final List<Well> FIELD = SimulatedField.wells(3);
    private static final Well WELL = FIELD.getFirst();
    private static final Map<String, String> PLAIN = Map.of("method", "regression");

    @TempDir
    Path folder;

    private Map<String, String> plugs(String table) {
        return Map.of(
                "plugs", Checkout.write(folder.resolve("plugs.csv"), table).toString());
    }

    @Test
    void oneNegativePlugLeavesAPermeabilityLogarithmic() {
        Result result = Predictions.of(
                "KH", "GR,RHOB", List.of(WELL), plugs(SimulatedField.plugs(WELL, 120) + "1121,3,-1,grey\n"));
        assertEquals("log", result.summary().text("scale"));
        assertContains(Predictions.warnings(result), "left out 1 plug of KH below zero");
    }

    @Test
    void theRangeIsOpenBelowTheLimitOfAMeasurement() {
        String table = SimulatedField.plugs(WELL, 200).replaceAll(",0\\.\\d+,", ",<1,");
        Result result = Predictions.of("KH", "GR,RHOB", List.of(WELL), plugs(table));
        PredictedCurve curve = Predictions.curve(result, 0);
        assertContains(Predictions.warnings(result), "many values of KH are 1", "only a bound");
        double above = IntStream.range(0, WELL.size())
                .filter(row -> !SimulatedField.isSand(row))
                .map(row -> SimulatedField.logPermeability(WELL, row)
                                >= Math.log10(curve.low().value(row))
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
        assertTrue(above > 0.6, () -> "the shale's permeability was above P10 in " + above);
    }

    @Test
    void aSonicLogOfZeroIsAGap() {
        Well dead = Runs.with(
                WELL,
                4,
                SimulatedField.curve("DT", "us/ft", row -> row < 80 ? 0 : SimulatedField.reading(WELL, "DT", row)));
        Result result = Predictions.of("DT", "GR,RHOB", Lists.replaced(FIELD, 0, dead), PLAIN);
        assertContains(Predictions.warnings(result), "DT is 0 or less in 80 rows");
        assertEquals(
                SimulatedField.reading(WELL, "DT", 10),
                SimulatedField.reading(result.curves().getFirst(), "DT_FILLED", 10),
                4);
    }

    @Test
    void aNormalisedTargetIsNotPassedOffAsABlindTest() {
        assertContains(
                Predictions.warnings(
                        Predictions.of("DT", "GR,RHOB", FIELD, Map.of("method", "regression", "normalise", "DT"))),
                "DT is both the target and normalised");
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "Coal, 2"})
    void aRowWhoseFaciesIsMissingOrNewIsFlaggedAndHasARangeThatSpansTheFacies(String rock, int flag) {
        Result fitted = Predictions.of("DT", "RHOB", FIELD, Map.of("method", "regression", "facies", "ROCK"));
        Well blind = SimulatedField.well("Blind", 9);
        Well unclassed = Runs.with(blind, 5, Curve.ofText("ROCK", Unit.NONE, Collections.nCopies(blind.size(), rock)));
        PredictedCurve curve = Predictions.curve(Predictions.applied(fitted, unclassed, Map.of()), 0);
        assertEquals(flag, curve.flags().statistics().getMin());
        long held = IntStream.range(0, blind.size())
                .filter(row -> Math.abs(SimulatedField.reading(blind, "DT", row)
                                - curve.value().value(row))
                        <= (curve.high().value(row) - curve.low().value(row)) / 2)
                .count();
        assertTrue(held > 0.75 * blind.size(), () -> held + " rows held");
    }

    @Test
    void theStandardLogsAreThoseOfTheWellsThatHaveTheTarget() {
        Well other = Runs.blanked(FIELD.getLast(), "DT", row -> true)
                .withMore(List.of(SimulatedField.curve("RT", "ohm.m", row -> 1 + row)));
        Result result = Runs.run(
                "predict",
                Request.of()
                        .withValues(List.of(WELL, other))
                        .with("target", "DT")
                        .with(PLAIN));
        assertEquals(List.of("GR", "RHOB", "NPHI"), result.summary().texts("curves"));
    }

    @Test
    void aFilledCurveStaysPredictedWhenItIsChanged() {
        Well partial = Runs.blanked(WELL, "DT", row -> row >= 200);
        List<Curve> added = Predictions.of("DT", "GR,RHOB", List.of(partial), PLAIN)
                .curves()
                .getFirst()
                .curves();
        Curve filled = added.getLast();
        Curve shifted = SimulatedField.curve(filled.mnemonic(), "us/ft", row -> filled.value(row) + 2)
                .describedAs(filled.description());
        Well well = partial.withMore(Lists.joined(added.subList(1, added.size() - 1), List.of(shifted)));
        assertEquals(400, PredictedCurve.rowsOf(shifted, well).cardinality());
    }
}
