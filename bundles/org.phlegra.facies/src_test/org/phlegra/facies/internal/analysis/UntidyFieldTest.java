package org.phlegra.facies.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.facies.internal.UntidyField;
import org.phlegra.facies.internal.model.SavedModel;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.prepare.Settings;

/** Zones, bad hole and normalisation in the classifiers, and in the models that they save. */
class UntidyFieldTest {
    private static final Map<String, String> TIDY = Map.of("bad-hole", "true", "normalise", "GR");

    @TempDir
    Path folder;

    private static Request three(Well... wells) {
        return Runs.on(UntidyField.CURVES, wells).with("classes", "3");
    }

    private static List<ClassLog> logs(Result result) {
        return result.value(Classification.class).orElseThrow().logs();
    }

    private static List<String> warnings(Result result) {
        return result.summary().texts("warnings");
    }

    @Test
    void theClassesFollowTheArtefactsWithoutTheToolsAndTheRocksWithThem() {
        Result raw = Runs.run("fuzzy", three(UntidyField.wells()));
        assertTrue(UntidyField.purity(logs(raw)) < 0.7, "purity " + UntidyField.purity(logs(raw)));
        ClassLog first = Runs.log(raw, 0);
        Map<Boolean, Set<Integer>> byHole = first.classified()
                .boxed()
                .filter(row -> first.well().curve("ROCK").orElseThrow().value(row) < 2)
                .collect(Collectors.partitioningBy(
                        row -> first.well().curve("CALI").orElseThrow().value(row) > 10,
                        Collectors.mapping(row -> first.classes()[row], Collectors.toSet())));
        assertEquals(1, byHole.getOrDefault(true, Set.of()).size(), "one class is the washouts");
        assertContains(warnings(raw), "GR stands apart in U-4");

        Result ready = Runs.run("fuzzy", three(UntidyField.wells()).with(TIDY));
        assertTrue(UntidyField.purity(logs(ready)) > 0.97, "purity " + UntidyField.purity(logs(ready)));
        assertEquals(
                List.of(4 * UntidyField.ROWS, 960, 960),
                Stream.of("samples", "incomplete", "badHole")
                        .map(ready.summary()::integer)
                        .toList());
        assertEquals(List.of(), warnings(ready));
        assertTrue(
                UntidyField.purity(logs(
                                Runs.run("fuzzy", three(UntidyField.wells()).with("bad-hole", "true"))))
                        < 0.93,
                "without normalisation");
        ready.save(folder);
        assertContains(
                Checkout.read(folder.resolve("report.html")),
                "GR as logged (gAPI)",
                "GR normalised (gAPI)",
                "Flags",
                "Washout");
        assertContains(Checkout.read(folder.resolve("bad-hole.csv")), "U-1,1019.875,1029.875,washout");
    }

    @Test
    void aClassOfOneWellEarnsAWarning() {
        Well[] wells = IntStream.range(0, 3)
                .mapToObj(i -> UntidyField.well("U-" + i, i, i == 2 ? 70 : 0, false))
                .toArray(Well[]::new);
        assertContains(
                warnings(Runs.run("fuzzy", three(wells).with("classes", "4"))), "almost wholly to one well, U-2");
    }

    @Test
    void applyRepeatsTheZoneTheConditionTheFlagsAndTheNormalisation() {
        Result fitted = Runs.run(
                "fuzzy",
                three(UntidyField.wells()).with(TIDY).with("zones", "Lower").with("where", "DEPT<1250"));
        assertEquals(
                List.of(1600, 3200),
                Stream.of("samples", "excluded").map(fitted.summary()::integer).toList());
        assertContains(fitted.lines().getFirst(), "1,600 samples in the zone Lower where DEPT<1250.");
        assertArrayEquals(
                Runs.classes(fitted, 3),
                Runs.classes(Runs.run("apply", Runs.applying(fitted, List.of(UntidyField.wells()[3]))), 0));

        Well other = UntidyField.well("New", 9, 60, true);
        Result applied = Runs.run("apply", Runs.applying(fitted, List.of(other)));
        assertEquals(400, applied.summary().integer("samples"));
        assertTrue(3 * UntidyField.purity(logs(applied)) > 0.97);
        Result asGiven = Runs.run("apply", Runs.applying(fitted, List.of(other)).with("as-given", "true"));
        assertEquals(UntidyField.ROWS, asGiven.summary().integer("samples"));
        assertTrue(UntidyField.purity(logs(asGiven)) < 0.8);
        assertEquals(
                600,
                Runs.run("apply", Runs.applying(fitted, List.of(other)).with("zones", "Upper"))
                        .summary()
                        .integer("samples"));
        assertRefused(
                () -> Runs.run("apply", Runs.applying(fitted, List.of(other.withTops(List.of())))),
                "the model was fitted with --zones Lower, but no well has the zone Lower");
    }

    private List<Well> prepared(Map<String, String> settings, Well... wells) {
        Path out = folder.resolve("prepared-" + settings.hashCode());
        Runs.run("prepare", Request.of().withValues(List.of(wells)).with(settings))
                .save(out);
        return Stream.of(wells)
                .map(well -> Runs.SERVICE
                        .read(Well.class, Request.of(out.resolve(well.name() + "-prepared.las")), Progress.NONE)
                        .getFirst())
                .toList();
    }

    @Test
    void aModelOfPreparedFilesPreparesRawWellsAndLeavesPreparedOnesAlone() {
        Well[] raw = UntidyField.wells();
        List<Well> prepared =
                prepared(Map.of("despike", "1", "low-pass", "1.5", "bad-hole", "true", "normalise", "GR"), raw);
        Result fitted = Runs.run("fuzzy", three(prepared.toArray(Well[]::new)));
        assertContains(
                fitted.value(SavedModel.class).orElseThrow().preparation(),
                "--bad-hole --despike 1 --low-pass 1.5 --normalise GR --normalise-to GR=");
        assertEquals(4 * UntidyField.ROWS, fitted.summary().integer("samples"));
        assertTrue(fitted.summary().integer("badHole") > 900);
        for (Well well : List.of(raw[3], prepared.get(3))) {
            assertArrayEquals(
                    Runs.log(fitted, 3).memberships()[0],
                    Runs.log(Runs.run("apply", Runs.applying(fitted, List.of(well))), 0)
                            .memberships()[0],
                    1e-6);
        }
        Well otherwise = prepared(Map.of("low-pass", "3"), raw[0]).getFirst();
        assertContains(
                warnings(Runs.run("apply", Runs.applying(fitted, List.of(otherwise)))),
                "it was filtered with --low-pass 3, and the wells of the model with --despike 1 --low-pass 1.5");
        Result mixed = Runs.run("fuzzy", three(otherwise, raw[1]));
        assertContains(
                warnings(mixed), "cannot repeat this preparation", "U-1 had --low-pass 3, and U-2 had none of it");
        assertEquals(1, mixed.value(SavedModel.class).orElseThrow().format());
    }

    @Test
    void aModelSaysWhatItCannotRepeatAndKeepsItsNormalisationBesideTheUsers() {
        Well[] twice = prepared(
                        Map.of("normalise", "NPHI"),
                        prepared(Map.of("normalise", "GR"), UntidyField.wells()).toArray(Well[]::new))
                .toArray(Well[]::new);
        Well[] trimmed = prepared(Map.of("normalise", "GR", "top", "1200"), UntidyField.wells())
                .toArray(Well[]::new);
        for (Well[] wells : List.of(twice, trimmed)) {
            Result fitted = Runs.run("fuzzy", three(wells));
            assertContains(warnings(fitted), "the model cannot repeat --normalise");
            assertEquals(
                    Settings.NONE, fitted.value(SavedModel.class).orElseThrow().preparation());
        }
        Result fitted = Runs.run("fuzzy", three(UntidyField.wells()).with(TIDY).with("zones", "Upper"));
        Map<String, String> applied = Runs.run(
                        "apply",
                        Runs.applying(fitted, List.of(UntidyField.wells()[3]))
                                .with("normalise", "NPHI")
                                .with("zones", "Lower"))
                .summary()
                .textMap("preparation");
        assertContains(
                applied,
                "normalise=GR,NPHI",
                "normalise-zones=Upper",
                fitted.summary().group("preparation").text("normalise-to"));
        assertRefused(
                () -> Runs.run(
                        "apply",
                        Runs.applying(fitted, List.of(UntidyField.wells())).with("normalise-percentile", "30")),
                "the model was normalised at percentile 5");
        assertRefused(
                () -> Runs.run("fuzzy", three(UntidyField.wells()).with(TIDY).with("normalise-to", "NPHI=0..1")),
                "NPHI is not among the curves of --normalise");
    }

    @Test
    void suggestAvoidsBadHoleThatItWouldOtherwiseAskFor() {
        Well well = UntidyField.wells()[0];
        ToLongFunction<Request> inWashouts = request -> Arrays.stream(Runs.run("suggest", request)
                        .value(Suggestions.class)
                        .orElseThrow()
                        .rows()
                        .getFirst())
                .filter(row -> well.curve("CALI").orElseThrow().value(row) > 10)
                .count();
        Request request = Runs.on(UntidyField.CURVES, well).with("count", "30").with("gaps", "classify");
        assertTrue(inWashouts.applyAsLong(request) > 2);
        assertEquals(0, inWashouts.applyAsLong(request.with("bad-hole", "true")));
    }

    @Test
    void aScoreCountsEveryDepthOfTheZoneAndThoseThatAConditionLeavesOutAsWrong() {
        Fields scores = Runs.run(
                        "facies",
                        Runs.on(
                                        UntidyField.CURVES,
                                        UntidyField.well("A", 1, 0, true),
                                        UntidyField.well("B", 2, 0, true))
                                .with(Map.of(
                                        "labels",
                                        "ROCK",
                                        "validate",
                                        "wells",
                                        "zones",
                                        "Upper",
                                        "where",
                                        "CALI-BS<1.5")))
                .summary()
                .group("validation");
        assertEquals(List.of(1200, 240), List.of(scores.integer("samples"), scores.integer("unanswered")));
        assertEquals(0.8, scores.number("accuracy"), 0.02);
    }

    @Test
    void plugsAreSummarisedByTheClassAtTheirDepth() {
        Well well = UntidyField.well("A", 1, 0, false);
        Curve rocks = well.curve("ROCK").orElseThrow();
        Path plugs = Checkout.write(
                folder.resolve("plugs.csv"),
                IntStream.range(0, 300)
                        .mapToObj(row ->
                                well.index().value(row) + ",1," + (rocks.value(row) == 2 ? "4,0.1" : "20,100") + "\n")
                        .collect(Collectors.joining("", "Depth,Core,<b>Por,Perm (mD)\n", "5000,2,1,1\n")));
        Result result = Runs.run("fuzzy", three(well).with("plugs", plugs.toString()));
        assertContains(result.lines(), "300 of 301 core plugs lie at depths that have a class.");
        result.save(folder.resolve("out"));
        long limestone =
                IntStream.range(0, 300).filter(row -> rocks.value(row) == 2).count();
        assertContains(
                Checkout.read(folder.resolve("out/plugs-by-class.csv")),
                "1,Perm,mD," + limestone + ",0.1,0,0.1,0.1,0.1,0.1");
        String report = Checkout.read(folder.resolve("out/report.html"));
        assertContains(report, "Core plugs", "&lt;b&gt;Por");
        assertFalse(report.contains("<b>Por"));
    }

    @Test
    void aModelOfFormatThreeKeepsItsPreparation() {
        Result applied = Runs.run(
                "apply",
                Request.of(Checkout.file("tests/formats/model-3-fuzzy.json"))
                        .withValues(List.of(UntidyField.well("New", 9, 60, true))));
        assertEquals(600, applied.summary().integer("samples"));
        assertTrue(2 * UntidyField.purity(logs(applied)) > 0.95);
        assertContains(
                applied.lines(),
                "despike window 1",
                "Bad hole spoiled",
                "Normalised to the same percentiles 5 and 95 in Lower: GR 46.2 and 134 gAPI.");
    }
}
