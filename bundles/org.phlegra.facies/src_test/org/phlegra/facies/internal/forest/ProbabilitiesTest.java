package org.phlegra.facies.internal.forest;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.facies.internal.SimulatedField;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.testing.Checkout;

class ProbabilitiesTest {
    private static final List<Well> TRAINING = SimulatedField.wells(8, 1);
    private static final List<Well> BLIND = SimulatedField.wells(20, 2);

    @TempDir
    Path folder;

    private static Result fit(String curves) {
        return Runs.run(
                "facies",
                Request.of().withValues(TRAINING).with("curves", curves).with("labels", "FACIES"));
    }

    private static Result score(Result fitted, List<Well> wells) {
        return Runs.run("apply", Runs.applying(fitted, wells).with("core-curve", "FACIES"));
    }

    @Test
    void theyHoldInBlindWellsWithAllTheirCurvesAndWithHalf() {
        Result fitted = fit(SimulatedField.CURVES);
        List<Well> halved = BLIND.stream()
                .map(well -> Runs.blanked(Runs.blanked(well, "PEF", row -> true), "RHOB", row -> true))
                .toList();
        List<Double> stated = new ArrayList<>();
        for (List<Well> wells : List.of(BLIND, halved)) {
            Fields summary = score(fitted, wells).summary();
            Fields scores = summary.group("validation");
            assertEquals(8000, scores.integer("samples"));
            assertTrue(scores.number("calibrationError") < 0.05, scores.toString());
            long held = IntStream.range(0, wells.size())
                    .filter(i -> {
                        double accuracy = scores.groups("wells").get(i).number("accuracy");
                        Fields well = summary.groups("wells").get(i);
                        return well.number("expectedAccuracyLow") <= accuracy
                                && accuracy <= well.number("expectedAccuracyHigh");
                    })
                    .count();
            assertTrue(held >= 17, "the 90% range held " + held + " of 20");
            stated.add(scores.number("meanMembership"));
        }
        assertTrue(stated.getLast() < stated.getFirst() - 0.08, stated.toString());
    }

    @Test
    void sidetracksAmongTheTrainingWellsDoNotMakeThemBolder() {
        List<Well> wells = new ArrayList<>(TRAINING.subList(0, 3));
        TRAINING.subList(0, 3)
                .forEach(well ->
                        wells.add(Runs.blanked(well, "GR", row -> row > 350).named(well.name() + " ST")));
        Result fitted = Runs.run(
                "facies",
                Request.of()
                        .withValues(wells)
                        .with("curves", SimulatedField.CURVES)
                        .with("labels", "FACIES"));
        Fields scores = score(fitted, BLIND).summary().group("validation");
        assertEquals(scores.number("accuracy"), scores.number("meanMembership"), 0.06);
    }

    @Test
    void descriptionsAtEverySecondRowAreStillOneBed() {
        Well well = Runs.threeRocks("A", 1);
        int[] labels = IntStream.range(0, 300)
                .map(row -> row % 2 == 0 && row / 20 % 5 == 2 ? row / 100 : Samples.UNLABELLED)
                .toArray();
        Samples samples = Samples.of(
                        well.curves().subList(1, 3), new int[300], well.index().values())
                .withLabels(List.of("a", "b", "c"), labels);
        WindowFeatures features = WindowFeatures.of(samples);
        TrainingSet set = TrainingSet.of(samples, features.wells(samples), features, Workers.serial());
        assertArrayEquals(IntStream.range(0, 30).map(i -> i / 10).toArray(), set.stretchNumbers());
    }

    @Test
    void aLowAccuracyEarnsAWarningAndAHighOneDoesNot() {
        Result hard = score(fit("GR"), BLIND.subList(0, 1));
        assertContains(hard.summary().texts("warnings"), "S-2-0: the accuracy to expect is low");
        hard.save(folder);
        assertContains(Checkout.read(folder.resolve("report.html")), "Accuracy to expect", "calibration error");
        Result easy = Runs.run(
                "facies",
                Runs.on("DT,GR", Runs.labelled("A", 1), Runs.labelled("B", 2), Runs.threeRocks("C", 3))
                        .with("labels", "ROCK"));
        assertEquals(List.of(), easy.summary().texts("warnings"));
        assertTrue(easy.summary().groups("wells").getLast().number("expectedAccuracy") > 0.85);
        assertFalse(easy.summary().groups("wells").getFirst().has("expectedAccuracy"), "every depth is described");
    }

    @Test
    void aWellThatWasLearnedFromIsNoBlindTestAndNumberedClassesAreNotCodes() {
        assertContains(
                score(fit("GR"), TRAINING.subList(0, 1)).summary().texts("warnings"),
                "learned from descriptions of S-1-0");
        assertContains(
                score(fit("GR"), List.of(TRAINING.getFirst().named("Copy")))
                        .summary()
                        .texts("warnings"),
                "learned from descriptions of Copy");
        Result unsupervised =
                Runs.run("kmeans", Runs.on("GR,PEF", TRAINING.getFirst()).with("classes", "4"));
        assertFalse(score(unsupervised, BLIND.subList(0, 1)).summary().has("validation"));
    }

    @Test
    void oneDescribedRockIsSaidToTellNothing() {
        Well well = Runs.with(Runs.threeRocks("A", 1), 3, Runs.curve("ROCK", "", row -> row < 50 ? 7 : Double.NaN));
        assertContains(
                Runs.run("facies", Runs.on("DT,GR", well).with("labels", "ROCK"))
                        .summary()
                        .texts("warnings"),
                "only one class, 7");
    }

    @Test
    void theOnlyDescribedWellSaysLessFarBelowItsDescriptions() {
        Result fitted =
                Runs.run("facies", Runs.on("DT,GR", Runs.labelled("A", 1)).with("labels", "ROCK"));
        Well deep = Runs.with(Runs.threeRocks("C", 2), 0, Runs.curve("DEPT", "m", row -> 3000 + row));
        Result result = Runs.run("apply", Runs.applying(fitted, List.of(Runs.threeRocks("B", 2), deep)));
        assertArrayEquals(Runs.planted(), Runs.classes(result, 1));
        assertTrue(Runs.log(result, 1).confidence(250) < Runs.log(result, 0).confidence(250) - 0.15);
    }

    @Test
    void aTextCurveIsAFeature() {
        Result fitted = fit("GR,member,NPHI");
        double with = score(fitted, BLIND).summary().group("validation").number("accuracy");
        double without =
                score(fit("GR,NPHI"), BLIND).summary().group("validation").number("accuracy");
        assertTrue(with > without + 0.05, with + " and " + without);
        assertEquals(List.of("GR", "NPHI", "member"), fitted.summary().texts("curves"));

        Well strange = Runs.with(
                BLIND.getFirst(),
                2,
                Curve.ofText(
                        "MEMBER",
                        Unit.NONE,
                        IntStream.range(0, 400)
                                .mapToObj(row -> row < 100 ? "" : row < 200 ? "Salt" : "MARINE")
                                .toList()));
        Fields summary = score(fitted, List.of(strange)).summary();
        assertEquals(List.of(400, 100), List.of(summary.integer("samples"), summary.integer("incomplete")));
        assertContains(summary.texts("warnings"), "S-2-0: no described depth was learned in member 'Salt', so");
    }

    @Test
    void textIsRefusedWhereItIsTheAnswerOrAStrayWordOrOfNoUse() {
        Well well = TRAINING.getFirst();
        assertRefused(
                () -> Runs.run("facies", Runs.on("GR,MEMBER", well).with("labels", "member")), "holds the labels");
        assertRefused(() -> Runs.run("fuzzy", Runs.on("GR,MEMBER", well)), "MEMBER holds text", "takes only numbers");
        assertRefused(
                () -> Runs.run("facies", Runs.on("MEMBER", well).with("labels", "FACIES")),
                "at least one curve of numbers");
        Well stray = Runs.with(
                well,
                2,
                Curve.ofText(
                        "SP",
                        Unit.NONE,
                        IntStream.range(0, 400)
                                .mapToObj(row -> row == 7 ? "bad" : Integer.toString(row % 9))
                                .toList()));
        assertRefused(
                () -> Runs.run("facies", Runs.on("GR,SP", stray).with("labels", "FACIES")),
                "line 8",
                "holds text ('bad')");
    }

    @Test
    void scalingLearnsThePowerThatWasPlanted() {
        Random random = new Random(1);
        List<TemperatureScaling.Trial> trials = IntStream.range(0, 4000)
                .mapToObj(i -> {
                    double share = 0.5 + 0.4 * random.nextDouble();
                    double truth = Math.pow(share, 2.5) / (Math.pow(share, 2.5) + Math.pow(1 - share, 2.5));
                    return new TemperatureScaling.Trial(
                            new double[] {share, 1 - share}, random.nextDouble() < truth ? 0 : 1, 0, i / 20, i);
                })
                .toList();
        TemperatureScaling prior = new TemperatureScaling(1, 0, 0.01, 0.1);
        // The standard error of the power is about 0.08.
        assertEquals(2.5, prior.fittedTo(trials).power(), 0.25);
        assertTrue(prior.fittedTo(trials.subList(0, 5)).power() < 1.5);
    }
}
