package org.phlegra.facies.internal.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.project.ProjectFile;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.internal.project.Runner;
import org.phlegra.core.internal.project.WarningCollector;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.facies.internal.analysis.ClassificationResult;
import org.phlegra.facies.internal.table.ClassTable;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.geometry.Position;
import org.phlegra.wells.internal.lithology.Facies;
import org.phlegra.wells.internal.project.ImportedIntervals;
import org.phlegra.wells.internal.project.LoadedWell;
import org.phlegra.wells.internal.project.Source;
import org.phlegra.wells.internal.project.WellEntry;
import org.phlegra.wells.internal.project.WellProject;

class WellProjectTest {
    @TempDir
    Path folder;

    private Path file;
    private WellProject project;

    /** The fixture names two wells, and holds a run in which the user has renamed, merged and edited. */
    @BeforeEach
    void layOutTheProjectOfFormatOne() {
        write(Runs.threeRocks("A", 1), "data/A.las");
        write(Runs.threeRocks("B", 2), "data/B.las");
        file = Checkout.write(
                folder.resolve("p.wellproj"), Checkout.read(Checkout.file("tests/formats/project-1.wellproj")));
        project = new WellProjects().read(file);
    }

    private void write(Well well, String path) {
        Projects.write(well, folder.resolve(path));
    }

    private Snapshot load(WellProject content) {
        return new Projects(file).load(content);
    }

    private List<String> classNames(WellProject content) {
        return load(content).outcome().orElseThrow().classification().facies().stream()
                .map(Facies::name)
                .toList();
    }

    private Map<String, Result> repeat(Progress progress) {
        Map<String, Result> results = new LinkedHashMap<>();
        Runner.of(new WellProjects(), new Projects(file).context()).repeatAll(progress, results::put);
        return results;
    }

    @Test
    void aProjectOfFormatOneOpensWholeAndLosesNothingWhenSaved() {
        assertEquals(project, new Projects(file).reopened(project));
        Snapshot snapshot = load(project);
        assertEquals("", snapshot.runProblem());
        ClassificationResult outcome = snapshot.outcome().orElseThrow();
        assertEquals(List.of("Lime", "2+3"), classNames(project));
        assertEquals(
                List.of(200, 390),
                outcome.table().entries().stream()
                        .map(ClassTable.Entry::samples)
                        .toList());
        assertEquals(1110, outcome.units().byWell().getFirst().get(1).entry().top());
        assertEquals("Cap", outcome.units().byWell().getFirst().get(1).name());
        assertEquals(List.of("Chalk"), outcome.core().orElseThrow().names());
        assertEquals(
                Optional.of(new Position(500, 0)),
                Position.of(snapshot.wells().get(1).require()));
    }

    @Test
    void repeatingGivesWhatTheWorkbenchShows() {
        Result repeated = repeat(Progress.NONE).get("Three_rocks");
        repeated.save(folder.resolve("repeated"));
        ClassifierRunner.toResult(
                        ClassifierRun.onShow(project).orElseThrow(),
                        load(project).outcome().orElseThrow())
                .save(folder.resolve("shown"));
        assertEquals(Checkout.list(folder.resolve("shown")), Checkout.list(folder.resolve("repeated")));
        for (String name : List.of("classes.csv", "units.csv", "velocity-section.csv")) {
            assertEquals(
                    Checkout.read(folder.resolve("shown").resolve(name)),
                    Checkout.read(folder.resolve("repeated").resolve(name)));
        }
        assertEquals(7, repeated.summary().integer("seed"));
    }

    @Test
    void anExportedModelKeepsNamesAndMerges() {
        repeat(Progress.NONE).get("Three_rocks").save(folder);
        Result applied = Runs.run(
                "apply", Request.of(folder.resolve("model.json")).withValues(List.of(Runs.threeRocks("C", 3))));
        assertEquals(
                List.of("Lime", "2+3"),
                applied.summary().groups("classTable").stream()
                        .map(one -> one.text("name"))
                        .toList());
        assertEquals(1, Runs.classes(applied, 0)[299]);
    }

    @Test
    void eachClassCountKeepsItsOwnInterpretation() {
        WellProject four = ClassifierRun.edit(project, run -> run.showing(2));
        assertEquals(List.of("1", "2", "3", "4"), classNames(four));
        assertContains(
                load(four)
                        .outcome()
                        .orElseThrow()
                        .provenance()
                        .validity()
                        .orElseThrow()
                        .verdict(),
                "4 was picked");
        assertEquals(project, ClassifierRun.edit(four, run -> run.showing(1)));
    }

    @Test
    void aMergedClassCanBePartedAndNamesStayDistinct() {
        assertEquals(
                List.of("Lime", "2", "3"),
                classNames(ClassifierRun.edit(project, run -> run.withSolution(one -> one.reset("2+3")))));
        assertRefused(
                () -> ClassifierRun.onShow(project).orElseThrow().solution().renamed("2+3", "Lime"),
                "another class is called Lime");
    }

    @Test
    void renamingAWellKeepsItsRunAndItsUnits() {
        Snapshot renamed = load(project.withWellRenamed("A", "Z"));
        assertEquals("", renamed.runProblem());
        assertEquals(
                "Cap",
                renamed.outcome()
                        .orElseThrow()
                        .units()
                        .byWell()
                        .getFirst()
                        .get(1)
                        .name());
        assertRefused(() -> project.withWellRenamed("A", "b"), "two wells are called");
    }

    @Test
    void changedDataAreNoticedAndNotGivenOldNames() {
        write(Runs.threeRocks("A", 9), "data/A.las");
        assertContains(load(project).runProblem(), "data have changed");
        WarningCollector relay = new WarningCollector(Progress.NONE);
        assertEquals(
                "1",
                repeat(relay)
                        .get("Three_rocks")
                        .summary()
                        .groups("classTable")
                        .getFirst()
                        .text("name"));
        assertContains(relay.warnings(), "were left out");
    }

    @Test
    void aMovedFileIsNamedWhileTheOtherWellStillShows() throws IOException {
        Files.move(folder.resolve("data/A.las"), folder.resolve("A.las"));
        Snapshot snapshot = load(project);
        assertContains(snapshot.wells().getFirst().problem(), "A.las: no such file");
        assertEquals(1, snapshot.outcome().orElseThrow().classification().logs().size());
        assertRefused(() -> repeat(Progress.NONE), "p.wellproj", "Three rocks", "A.las: no such file");
        assertEquals(
                "",
                load(project.withWell(
                                "A",
                                well -> well.withSources(
                                        List.of(well.sources().getFirst().movedTo("A.las")))))
                        .runProblem());
    }

    @Test
    void aRunWhoseClassifierIsAbsentIsKept() {
        String text = Checkout.read(file).replace("\"fuzzy\"", "\"forest\"");
        WellProject foreign = new WellProjects().read(Checkout.write(file, text));
        assertContains(load(foreign).runProblem(), "'forest'", "not installed");
        assertEquals(foreign, new Projects(file).reopened(foreign));
    }

    @Test
    void aDamagedOrNewerProjectIsRefusedByName() {
        String text = Checkout.read(file);
        assertRefused(
                () -> new WellProjects().read(Checkout.write(file, text.substring(0, 500))),
                "p.wellproj",
                "cut short at line");
        assertRefused(
                () -> new WellProjects()
                        .read(Checkout.write(file, text.replaceFirst("\"format\": 1", "\"format\": 99"))),
                "newer Phlegra");
        assertRefused(
                () -> new WellProjects().read(Checkout.write(file, text.replace("\"shown\": 1", "\"shown\": 9"))),
                "\"shown\"");
    }

    @Test
    void savingKeepsTheVersionBeforeUnlessThatIsDamaged() {
        String first = Checkout.read(file);
        ProjectFile.save(file, WellProject.EMPTY.toFields());
        assertEquals(first, Checkout.read(ProjectFile.backup(file)));
        Checkout.write(file, "{");
        ProjectFile.save(file, WellProject.EMPTY.toFields());
        assertEquals(first, Checkout.read(ProjectFile.backup(file)));
    }

    @Test
    void anInterruptedSaveLeavesTheOldFileWhole() {
        String before = Checkout.read(file);
        // The interrupt closes the file's channel in the middle of the writing.
        Thread.currentThread().interrupt();
        try {
            assertRefused(() -> ProjectFile.save(file, WellProject.EMPTY.toFields()), "cannot write");
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals(before, Checkout.read(file));
        assertEquals(List.of("data/A.las", "data/B.las", "p.wellproj"), Checkout.list(folder));
    }

    @Test
    void filesOfOneNameAndDifferentIdentifiersAreTwoWells() {
        Function<String, List<WellEntry>> read = id -> WellEntry.of(
                List.of(Runs.threeRocks("FARM 1", 1).withHeader(Map.of("UWI", id))), id + ".las", Map.of());
        WellProject stored = WellProject.from(
                WellProject.EMPTY.withSources(read.apply("15-001-00001")).toFields());
        WellProject project = stored.withSources(read.apply("15-099-00777")).withSources(read.apply("1500100001"));
        assertEquals(List.of("FARM 1", "FARM 1 (2)"), project.wellNames());
        assertEquals(2, project.wells().getFirst().sources().size());
    }

    @Test
    void everyIndexFileOfARunAndEveryImportMovesWithTheProject() {
        RunSettings settings = new RunSettings(
                "facies", List.of(), Map.of(), Map.of("index", "a.csv" + Parameter.SEPARATOR + "b.csv"), 1);
        WellProject project = new ImportedIntervals("tops.csv", true, Map.of("column", "top=MD"), Map.of())
                .addTo(WellProject.EMPTY.withNewRun(Runner.planned("Run", settings)));
        WellProject moved =
                WellProject.from(project.withPaths(path -> "../" + path).toFields());
        assertEquals(Set.of("../a.csv", "../b.csv", "../tops.csv"), Set.copyOf(moved.paths()));
        assertEquals(
                Map.of("column", "top=MD"),
                moved.importOf("../tops.csv", true).orElseThrow().options());
    }

    @Test
    void aFileThatIsImportedAgainReplacesItsRowsAndNoOthers() {
        WellProject project = WellProject.EMPTY
                .withSources(WellEntry.of(List.of(Runs.threeRocks("A", 1)), "a.las", Map.of()))
                .withWell("A", well -> well.withTops(List.of(Interval.of("Typed", 1, 1))));
        WellProject first = new ImportedIntervals(
                        "t.csv", true, Map.of(), Map.of("A", List.of(Interval.of("Alder", 100, 100))))
                .addTo(project);
        WellProject again = new ImportedIntervals(
                        "t.csv", true, Map.of(), Map.of("B", List.of(Interval.of("Alder", 105, 105))))
                .addTo(WellProject.from(first.withWellRenamed("A", "B").toFields()));
        assertEquals(
                List.of(Interval.of("Typed", 1, 1), Interval.of("Alder", 105, 105)),
                again.wells().getFirst().tops());
    }

    @Test
    void sidetracksDistantNamesakesAndTheWellsOfOneTableStayApart() {
        BiFunction<String, Map<String, String>, List<WellEntry>> read =
                (file, header) -> WellEntry.of(List.of(Runs.threeRocks("A", 1).withHeader(header)), file, Map.of());
        assertEquals(
                2,
                WellProject.EMPTY
                        .withSources(read.apply("a.las", Map.of("WBN", "A")))
                        .withSources(read.apply("b.las", Map.of("WBN", "A T2")))
                        .wells()
                        .size());
        assertEquals(
                2,
                WellProject.EMPTY
                        .withSources(read.apply("a.las", Map.of("XCOORD", "5", "YCOORD", "5")))
                        .withSources(read.apply("b.las", Map.of("X", "905", "Y", "5")))
                        .wells()
                        .size());
        assertEquals(
                2,
                WellProject.EMPTY
                        .withSources(WellEntry.of(
                                List.of(Runs.threeRocks("W-1", 1), Runs.threeRocks("W-01", 2)), "t.csv", Map.of()))
                        .wells()
                        .size());
    }

    @Test
    void aTableThatWasReadAsOneWellKeepsItsDescriptionsWhenItProvesToHoldTwo() {
        Checkout.write(folder.resolve("t.csv"), "wlbName,DEPTH,GR\nA,1,20\nA,2,30\nB,3,40\nB,4,50\n");
        List<Interval> core = List.of(Interval.of("Sand", 1, 2));
        WellEntry entry = project.wells()
                .getFirst()
                .withSources(List.of(new Source("t.csv", "", Map.of())))
                .withIntervals(core);
        WellProject stored = WellProject.EMPTY.withWells(List.of(entry));
        assertContains(load(stored).wells().getFirst().problem(), "holds 2 wells", "Columns");

        WellEntry asOne = entry.withSources(List.of(new Source("t.csv", "", Map.of("column", "none=wlbName"))));
        List<LoadedWell> wells = load(stored.withFileReadAs("t.csv", List.of(asOne), List.of("A", "B")))
                .wells();
        assertEquals(
                List.of(4), wells.stream().map(well -> well.require().size()).toList());
        assertEquals(core, wells.getFirst().entry().intervals());

        List<WellEntry> apart =
                WellEntry.of(List.of(Runs.threeRocks("A", 1), Runs.threeRocks("B", 2)), "t.csv", Map.of());
        assertEquals(
                List.of("A", "B"),
                stored.withFileReadAs("t.csv", apart, List.of("A", "B")).wellNames());
    }
}
