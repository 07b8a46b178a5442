package org.phlegra.facies.internal.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.internal.project.Runner;
import org.phlegra.core.internal.project.StoredResult;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.facies.internal.Runs;
import org.phlegra.testing.Checkout;
import org.phlegra.testing.Registries;
import org.phlegra.wells.internal.prepare.Preparation;
import org.phlegra.wells.internal.project.WellEntry;
import org.phlegra.wells.internal.project.WellProject;

/** What a stored run notices, and what it survives. */
class RunRecordTest {
    private static final List<Interval> CORE =
            List.of(Interval.of("Lime", 1010, 1050), Interval.of("Shale", 1110, 1150));

    @TempDir
    Path folder;

    private Projects projects;
    private WellProject project;

    /** Adds a curve of gamma ray times a factor, which the property {@code drift} changes as a new release might. */
    public static final class Scaled implements Analysis {
        private static final Input<Well> WELLS = Input.many("WELL", Well.class, "Wells.");

        @Override
        public String id() {
            return "scaled";
        }

        @Override
        public String name() {
            return "Scaled";
        }

        @Override
        public String description() {
            return "Scales GR.";
        }

        @Override
        public List<Input<?>> inputs() {
            return List.of(WELLS);
        }

        @Override
        public Result run(Context context) {
            Well well = context.values(WELLS).getFirst();
            double[] values = Arrays.stream(well.curve("GR").orElseThrow().values())
                    .map(value -> value * Integer.getInteger("drift", 2))
                    .toArray();
            return Result.of(
                            List.of("Scaled."),
                            Fields.EMPTY.with("tops", well.tops().size()))
                    .withCurves(
                            well.named(System.getProperty("name", well.name())),
                            List.of(Curve.of("GR2", Unit.NONE, values)))
                    .withTable(
                            "Wells",
                            Table.of(
                                    List.of("Well", "Kind"),
                                    2,
                                    Stream.of(List.of(well.name(), System.getProperty("kind", "oil")))));
        }
    }

    @BeforeEach
    void describeAWell() {
        projects = new Projects(folder.resolve("p.wellproj"));
        Well well = Projects.write(Runs.labelled("A", 1), folder.resolve("a.las"));
        project = WellProject.EMPTY.withWells(List.of(
                WellEntry.of(List.of(well), "a.las", Map.of()).getFirst().withIntervals(CORE)));
    }

    @AfterEach
    void stopDrifting() {
        System.clearProperty("drift");
        System.clearProperty("name");
        System.clearProperty("kind");
    }

    private static WellProject redescribed(WellProject described) {
        return described.withWell(
                "A", well -> well.withIntervals(List.of(CORE.getFirst(), Interval.of("Marl", 1110, 1150))));
    }

    @Test
    void editedDescriptionsDateASupervisedRunButNoOther() {
        WellProject supervised = projects.reopened(projects.fit(project, "facies", Map.of("curves", "DT,GR")));
        assertEquals("", projects.load(supervised).runProblem());
        assertContains(
                projects.load(redescribed(supervised)).runProblem(), "The descriptions have changed since this run");
        assertContains(
                projects.repeat(redescribed(supervised), Progress.NONE)
                        .summary()
                        .texts("warnings"),
                "the descriptions have changed");
        assertEquals(
                "",
                projects.load(redescribed(projects.fit(project, "kmeans", Map.of("curves", "DT,GR"))))
                        .runProblem());
    }

    @Test
    void anEditedLabelCurveOrFileOfAnOptionDatesARun() {
        Checkout.write(folder.resolve("names.csv"), "CODE,FACIES\n0,Lime\n1,Shale\n2,Sand\n");
        WellProject fitted =
                projects.fit(project, "facies", Map.of("curves", "DT,GR", "labels", "ROCK", "names", "names.csv"));
        Checkout.write(folder.resolve("names.csv"), "CODE,FACIES\n0,Salt\n1,Shale\n2,Sand\n");
        assertContains(projects.load(fitted).runProblem(), "names.csv has changed since this run");
        Projects.write(
                Runs.with(Runs.threeRocks("A", 1), 3, Runs.curve("ROCK", "", row -> row / 150)),
                folder.resolve("a.las"));
        assertContains(projects.load(fitted).runProblem(), "The labels and names.csv have changed");
    }

    @Test
    void aMovedProjectStillFindsTheFilesThatItsRunsName() {
        Path index = Checkout.write(folder.resolve("core.csv"), "TOP,BASE,FACIES\n1010,1090,Lime\n1110,1190,Shale\n");
        WellProject fitted = projects.fit(project, "facies", Map.of("curves", "DT,GR", "index", index.toString()));
        Projects elsewhere = new Projects(folder.resolve("deep/er/q.wellproj"));
        WellProject moved = elsewhere.reopened(fitted.movedTo(projects.context(), elsewhere.context()));
        assertEquals(Set.of("../../a.las", "../../core.csv"), Set.copyOf(moved.paths()));
        assertEquals("", elsewhere.load(moved).runProblem());
        assertEquals("Shale", Runs.className(elsewhere.repeat(moved, Progress.NONE), 0, 150));
    }

    private Runner<WellProject> runner(WellProject content) {
        AlgorithmService service =
                new RegistryService(Registries.with(Registries.of("io", "facies"), "analyses", Scaled.class.getName()));
        return new Runner<>(new WellProjects(), content, new ProjectContext(projects.file(), service));
    }

    private WellProject scaled() {
        RunSettings settings = new RunSettings("scaled", List.of("A"), Map.of(), Map.of(), 1);
        return projects.reopened(project.withNewRun(
                runner(project).start(settings, Progress.NONE).getKey()));
    }

    @Test
    void aComputedCurveJoinsItsWellWithoutItsAnalysisAndFeedsAClassifier() {
        WellProject renamed = scaled().withWellRenamed("A", "Z");
        Well well = projects.load(renamed).preparedWells().getFirst();
        assertEquals(
                2 * well.curve("GR").orElseThrow().value(7),
                well.curve("GR2").orElseThrow().value(7));
        assertEquals(Optional.empty(), runner(renamed).changes(renamed.runs().getFirst(), Progress.NONE));
        assertEquals(
                List.of(),
                runner(renamed)
                        .repeat(renamed.runs().getFirst(), Progress.NONE)
                        .summary()
                        .texts("warnings"));
        assertEquals(
                List.of("A", "oil"),
                new StoredResult(renamed.runs().getFirst().result())
                        .tables()
                        .get("Wells")
                        .rows()
                        .getFirst()
                        .cells());
        WellProject classified = projects.fit(renamed, "kmeans", Map.of("curves", "GR2,DT", "classes", "3"));
        assertEquals(
                300,
                projects.load(classified)
                        .outcome()
                        .orElseThrow()
                        .classification()
                        .samples());
    }

    @Test
    void repeatingWarnsOfAnotherResultAndOfOtherData() {
        WellProject stored = scaled();
        Supplier<List<String>> warnings = () -> runner(stored)
                .repeat(stored.runs().getFirst(), Progress.NONE)
                .summary()
                .texts("warnings");
        assertEquals(List.of(), warnings.get());
        System.setProperty("kind", "gas");
        assertContains(warnings.get(), "the result differs");
        System.clearProperty("kind");
        System.setProperty("drift", "3");
        assertContains(warnings.get(), "run 'Scaled': the result differs");
        Projects.write(Runs.labelled("A", 2), folder.resolve("a.las"));
        assertContains(warnings.get(), "the data have changed since this run");
    }

    @Test
    void aCurveWhoseDataChangedWarnsTheRunsThatUseIt() {
        WellProject classified = projects.fit(scaled(), "kmeans", Map.of("curves", "GR2", "classes", "3"));
        Projects.write(Runs.labelled("A", 2), folder.resolve("a.las"));
        ClassifierRun run = ClassifierRun.onShow(classified).orElseThrow();
        assertContains(
                new WellProjects()
                        .classifiers()
                        .repeat(classified, run, projects.context(), Progress.NONE)
                        .summary()
                        .texts("warnings"),
                "its GR2 may be out of date");
    }

    @Test
    void aSecondRunReplacesNoCurveAndOutlivesTheFirst() {
        WellProject first = projects.fit(scaled(), "kmeans", Map.of("curves", "GR2", "classes", "3"));
        System.setProperty("drift", "3");
        WellProject both = first.withNewRun(runner(first)
                .start(first.runs().getFirst().settings(), Progress.NONE)
                .getKey());
        assertEquals(
                List.of("GR2", "GR2:2"), projects.load(both).wells().getFirst().computed());
        assertEquals("", projects.load(both).runProblem());
        assertEquals(
                List.of(),
                projects.load(both.withoutRun("Scaled")).wells().getFirst().warnings());
    }

    @Test
    void anAnalysisIsGivenTheProjectsTops() {
        WellProject topped = scaled().withWell("A", well -> well.withTops(List.of(Interval.of("Chalk", 1100, 1100))));
        Fields summary =
                runner(topped).repeat(topped.runs().getFirst(), Progress.NONE).summary();
        assertEquals(1, summary.integer("tops"));
        assertContains(summary.texts("warnings"), "the tops have changed");
    }

    @Test
    void curvesForAnotherWellAreNotDroppedInSilence() {
        System.setProperty("name", "Other");
        assertContains(
                projects.load(scaled()).wells().getFirst().warnings(),
                "lack the name or the rows",
                "adds no curve to A");
    }

    @Test
    void aCurveIsNotPutOnOtherDepths() {
        WellProject trimmed = scaled().withWell("A", well -> well.prepared(new Preparation(Map.of("top", "1100"))));
        assertEquals(List.of(), projects.load(trimmed).wells().getFirst().computed());
        assertContains(projects.load(trimmed).wells().getFirst().warnings(), "adds no curve to A");
    }

    @Test
    void aProjectOfFormatThreeOpensWholeAndSavesUnchanged() {
        Checkout.write(folder.resolve("gaps.csv"), Checkout.read(Checkout.file("tests/formats/gaps.csv")));
        WellProject stored = Projects.of(folder, "project-3.wellproj").read();
        assertEquals(Checkout.read(projects.file()), stored.toFields().toJson());
        Snapshot snapshot = projects.load(stored);
        assertEquals("", snapshot.runProblem());
        assertEquals(List.of("VSH"), snapshot.wells().getFirst().computed());
        assertEquals(
                "Cap",
                snapshot.outcome()
                        .orElseThrow()
                        .units()
                        .byWell()
                        .getFirst()
                        .getFirst()
                        .name());
    }
}
