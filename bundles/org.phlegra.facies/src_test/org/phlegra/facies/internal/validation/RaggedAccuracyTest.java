package org.phlegra.facies.internal.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Decimals;
import org.phlegra.facies.internal.Runs;
import org.phlegra.facies.internal.SimulatedField;
import org.phlegra.facies.internal.analysis.ClassificationResult;
import org.phlegra.stratigraphy.internal.unit.LogUnit;
import org.phlegra.stratigraphy.internal.unit.LogUnits;
import org.phlegra.stratigraphy.internal.unit.UnitKind;

/** Measures what the manual says of wells with gaps, and of the probabilities. {@code ./build accuracy} prints it. */
class RaggedAccuracyTest {
    private static final List<String> HEADINGS =
            List.of("Wells", "Depths", "With a class", "Right", "Commonest class", "Macro-F1", "Calibration error");

    private static List<String> row(String name, Fields scores) {
        DoubleStream figures = DoubleStream.of(
                answered(scores),
                scores.number("accuracy"),
                scores.number("baseline"),
                scores.number("macroF1"),
                scores.number("calibrationError"));
        return Stream.concat(
                        Stream.of(name, Decimals.count(scores.integer("samples"))),
                        figures.mapToObj(figure -> Decimals.fixed(figure, 4)))
                .toList();
    }

    private static double answered(Fields scores) {
        return 1 - (double) scores.integer("unanswered") / scores.integer("samples");
    }

    @Test
    void theTenRaggedWellsAreRecognisedFromTheEightAndTheirUnitsMatchTheirLogs() {
        List<Well> wells = ForceWells.ragged();
        Result result = Runs.run(
                "apply",
                Runs.applying(Runs.run("facies", ForceWells.learningFrom(ForceWells.eight())), wells)
                        .with("core-curve", ForceWells.LITHOLOGY));
        Fields scores = result.summary().group("validation");
        LogUnits units = result.value(ClassificationResult.class).orElseThrow().units();
        double transitions = thickness(units, kind -> kind == UnitKind.TRANSITION) / thickness(units, kind -> true);
        DoubleSummaryStatistics errors = IntStream.range(0, wells.size())
                .boxed()
                .flatMapToDouble(well -> units.byWell().get(well).stream()
                        .mapToDouble(unit -> Math.abs(unit.velocity() / sonicVelocity(wells.get(well), unit) - 1)))
                .filter(Double::isFinite)
                .summaryStatistics();

        List<String> lines = new ArrayList<>(Table.of(HEADINGS, 1, Stream.of(row("Ten ragged, from the eight", scores)))
                .toLines());
        lines.add("");
        lines.addAll(new Scores(scores).byWell().toLines());
        lines.add("");
        lines.add("Transitions are " + Decimals.percent(transitions) + " of the thickness. The " + errors.getCount()
                + " units with a whole sonic log are within " + Decimals.fixed(100 * errors.getMax(), 3) + "% of it.");
        ForceWells.publish("-ragged", lines);

        assertEquals(86_285, scores.integer("samples"));
        assertTrue(answered(scores) >= 0.995, scores.toString());
        assertTrue(scores.number("accuracy") >= 0.71, scores.toString());
        assertTrue(scores.number("calibrationError") <= 0.05, scores.toString());
        assertTrue(transitions < 0.2, "transitions " + transitions);
        assertTrue(errors.getCount() > 20 && errors.getMax() < 0.01, errors.toString());
    }

    private static double thickness(LogUnits units, Predicate<UnitKind> counted) {
        return units.byWell().stream()
                .flatMap(List::stream)
                .filter(unit -> counted.test(unit.entry().kind()))
                .mapToDouble(unit -> unit.entry().interval().thickness())
                .sum();
    }

    /** Returns {@code NaN} if the log has a gap in the unit. */
    private static double sonicVelocity(Well well, LogUnit unit) {
        return 304_800
                / IntStream.range(0, well.size())
                        .filter(row ->
                                unit.entry().interval().contains(well.index().value(row)))
                        .mapToDouble(well.curve("DTC").orElseThrow()::value)
                        .average()
                        .orElseThrow();
    }

    private static Fields leavingOneOut(Request request) {
        return Runs.run("facies", request.with("validate", "wells")).summary().group("validation");
    }

    /** Returns every twentieth described row of a well, which is one in three metres. */
    private static Well coarse(Well well) {
        Curve truth = well.curve(ForceWells.LITHOLOGY).orElseThrow();
        int[] rows = IntStream.range(0, well.size())
                .filter(row -> row % 20 == 0 && !truth.isMissing(row))
                .toArray();
        return Well.of(
                well.name(),
                well.curves().stream().map(curve -> curve.select(rows)).toList());
    }

    @Test
    @EnabledIfSystemProperty(named = "phlegra.trials", matches = "long")
    void theProbabilitiesHoldWithEachWellLeftOutAlsoInSmallDataSets() {
        List<Well> all = Stream.concat(ForceWells.eight().stream(), ForceWells.ragged().stream())
                .toList();
        Request simulated = Request.of().withValues(SimulatedField.wells(10, 1)).with("labels", "FACIES");
        Map<String, Fields> trials = new LinkedHashMap<>();
        trials.put("All eighteen", leavingOneOut(ForceWells.learningFrom(all)));
        trials.put(
                "The same, a sample in 3 m",
                leavingOneOut(ForceWells.learningFrom(
                        all.stream().map(RaggedAccuracyTest::coarse).toList())));
        trials.put("Ten simulated, nine facies", leavingOneOut(simulated.with("curves", SimulatedField.CURVES)));
        trials.put(
                "The same, with their members",
                leavingOneOut(simulated.with("curves", SimulatedField.CURVES + ",MEMBER")));
        ForceWells.publish(
                "-left-out",
                Table.of(HEADINGS, 1, trials.entrySet().stream().map(trial -> row(trial.getKey(), trial.getValue())))
                        .toLines());
        trials.forEach((name, scores) -> assertTrue(
                scores.number("calibrationError") < 0.06 && scores.number("accuracy") > scores.number("baseline") + 0.1,
                name + ": " + scores));
    }
}
