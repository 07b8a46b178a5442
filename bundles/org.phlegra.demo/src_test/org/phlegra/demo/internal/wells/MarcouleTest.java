package org.phlegra.demo.internal.wells;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.project.Example;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.ProjectFile;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.internal.project.Runner;
import org.phlegra.core.internal.project.StoredResult;
import org.phlegra.core.internal.project.WarningCollector;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.demo.internal.Examples;
import org.phlegra.facies.internal.model.SavedModel;
import org.phlegra.facies.internal.project.MapIndexing;
import org.phlegra.facies.internal.project.WellProjects;
import org.phlegra.facies.internal.table.MappedWells;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.lithology.Facies;
import org.phlegra.wells.internal.project.WellProject;

class MarcouleTest {
    @TempDir
    Path folder;

    private static ClassLog classify(Result fitted, Well well) {
        Request request = Request.of()
                .withValues(List.of(well, fitted.value(SavedModel.class).orElseThrow()));
        return Examples.run("apply", request)
                .value(Classification.class)
                .orElseThrow()
                .logs()
                .getFirst();
    }

    private static double meanConfusion(ClassLog log, int from, int to) {
        return Arrays.stream(log.confusion(), from, to).average().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "fuzzy, RHOB",
        "fuzzy, GR",
        "kohonen, RHOB",
        "kohonen, PEF",
        "kmeans, NPHI",
        "subtractive, GR",
        "facies, RHOB"
    })
    void aBlankedStretchMostlyKeepsItsClassesAndConfusionRises(String classifier, String name) {
        Well whole = new Marcoule(1).log();
        int from = whole.size() / 3;
        int to = whole.size() / 2;
        Request request = Examples.on(Marcoule.CURVES, whole).with("gaps", "classify");
        Result fitted = Examples.run(
                classifier,
                switch (classifier) {
                    case "facies" ->
                        Examples.on(Marcoule.CURVES, new Marcoule(2).log()).with("labels", "LITH");
                    case "fuzzy", "kmeans" -> request.with("classes", "4");
                    default -> request;
                });
        Curve curve = whole.curve(name).orElseThrow();
        double[] values = curve.values();
        Arrays.fill(values, from, to, Double.NaN);
        Well blanked = Well.of(
                whole.name(),
                Lists.replaced(whole.curves(), whole.curves().indexOf(curve), Curve.of(name, curve.unit(), values)));

        ClassLog before = classify(fitted, whole);
        ClassLog after = classify(fitted, blanked);
        long kept = IntStream.range(from, to)
                .filter(row -> after.classes()[row] == before.classes()[row])
                .count();
        assertTrue(kept > 0.75 * (to - from), kept + " of " + (to - from));
        assertTrue(
                meanConfusion(after, from, to) > meanConfusion(before, from, to),
                meanConfusion(before, from, to) + " before");
    }

    @Test
    void paintOutlivesSavingAndRepeating() {
        MarcouleExample example = new MarcouleExample();
        example.create(folder, Progress.NONE);
        Path file = example.createProject(folder, Examples.SERVICE, Progress.NONE);
        WellProjects type = new WellProjects();
        WellProject project = type.read(file);
        MappedWells sheet = type.classifiers()
                .load(project, new ProjectContext(file, Examples.SERVICE), Progress.NONE)
                .outcome()
                .orElseThrow()
                .map()
                .orElseThrow();
        ProjectFile.save(
                file,
                MapIndexing.paint(project, sheet, Set.of(sheet.nodeOfRow().getFirst()[4000]), "Tuff")
                        .toFields());

        Result result = Examples.repeat(type, file).getFirst();
        Classification again = result.value(Classification.class).orElseThrow();
        assertEquals(
                "Tuff",
                again.facies().get(again.logs().getFirst().classes()[4000]).name());
        assertEquals(9, again.facies().stream().map(Facies::colour).distinct().count());
        assertEquals(List.of(), result.summary().texts("warnings"));
    }

    @ParameterizedTest
    @CsvSource({"wavelet, curve, GR, median", "suggest, count, 5, described so far", "prepare, low-pass, 2, Marcoule"})
    void anyAnalysisOfWellsRunsInTheProjectAndRepeats(String analysis, String option, String text, String finding) {
        MarcouleExample example = new MarcouleExample();
        example.create(folder, Progress.NONE);
        ProjectContext context =
                new ProjectContext(example.createProject(folder, Examples.SERVICE, Progress.NONE), Examples.SERVICE);
        Runner<WellProject> runner = Runner.of(new WellProjects(), context);
        Run run = runner.start(
                        RunSettings.of(analysis, runner.project().wellNames(), Map.of(option, text), 1, context),
                        Progress.NONE)
                .getKey();
        assertContains(new StoredResult(run.result()).lines(), finding);
        assertTrue(Runner.isStored(run, runner.run(run, Progress.NONE)));
    }

    @Test
    void writingTheExampleAgainKeepsWhatTheUserEdited() {
        MarcouleExample example = new MarcouleExample();
        example.create(folder, Progress.NONE);
        Checkout.write(folder.resolve("table-1.csv"), "my core");
        Checkout.write(folder.resolve("Marcoule.wellproj"), "my project");
        WarningCollector warnings = new WarningCollector(Progress.NONE);
        example.create(folder, warnings);
        example.createProject(folder, Examples.SERVICE, warnings);
        assertEquals("my core", Checkout.read(folder.resolve("edited-table-1.csv")));
        assertEquals("my project", Checkout.read(folder.resolve("edited-Marcoule.wellproj")));
        assertEquals(2, warnings.warnings().size(), warnings.warnings().toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "rule=online",
                "rule=online neighbourhood=mexican-hat",
                "lattice=hexagonal",
                "grid=6x6x6",
                "grid=150",
                "components=4"
            })
    void theWellIsRecognisedFromItsTableOne(String options) {
        Request request = indexed();
        for (String option : options.isEmpty() ? List.<String>of() : List.of(options.split(" "))) {
            request = request.with(option.split("=")[0], option.split("=")[1]);
        }
        Fields summary = Examples.run("kohonen", request).summary();
        Fields scores = summary.group("validation");
        assertEquals(5587, summary.integer("samples"));
        assertEquals(8, summary.integer("classes"));
        assertEquals(0.036, 1 - scores.number("samples") / 5587, 0.002);
        assertTrue(scores.number("accuracy") >= 0.9, "accuracy " + scores.number("accuracy"));
    }

    @Test
    void theReportShowsTheMapWithTheCodesOfTableOne() {
        Examples.run("kohonen", indexed()).save(folder.resolve("out"));
        assertContains(
                Checkout.read(folder.resolve("out/report.html")),
                "Sammon projection",
                "U-matrix",
                "Hits",
                "Claystone (A)",
                "topographic error");
    }

    @Test
    void theCoresGetTheShiftsThatWerePlanted() {
        Result result = Examples.run(
                "shift",
                new MarcouleExample()
                        .create(folder, Progress.NONE).stream()
                                .filter(step -> step.analysis().equals("shift"))
                                .findFirst()
                                .orElseThrow()
                                .request());
        assertArrayEquals(
                Marcoule.CORE_SHIFTS.stream().mapToDouble(Double::doubleValue).toArray(),
                result.summary().groups("shifts").stream()
                        .mapToDouble(core -> core.number("shift"))
                        .toArray(),
                0.3);
        assertEquals(List.of(), result.summary().texts("warnings"));
    }

    @Test
    void theDescriptionsAreOnDepthAndDoNotMoveWithTheCores() {
        Example.Step step = new MarcouleExample().create(folder, Progress.NONE).getFirst();
        Examples.run(
                        "shift",
                        Request.of(step.request().files().getFirst())
                                .with(Map.of(
                                        "plugs",
                                        folder.resolve("plugs.csv").toString(),
                                        "core",
                                        step.request().settings().get("index"),
                                        "property",
                                        "POROSITY",
                                        "curve",
                                        "RHOB")))
                .save(folder.resolve("out"));
        String moved = Checkout.read(folder.resolve("out/descriptions.csv"));
        Marcoule.TABLE_1.forEach(rock -> assertContains(
                moved, rock.name() + "," + Decimals.exact(rock.top()) + "," + Decimals.exact(rock.base())));
    }

    private Request indexed() {
        return new MarcouleExample().create(folder, Progress.NONE).getFirst().request();
    }
}
