package org.phlegra.facies.internal.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Progress;
import org.phlegra.facies.internal.Runs;
import org.phlegra.facies.internal.analysis.ClassificationResult;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.project.WellEntry;
import org.phlegra.wells.internal.project.WellProject;

class MapIndexingTest {
    @TempDir
    Path folder;

    private Projects projects() {
        return new Projects(folder.resolve("p.wellproj"));
    }

    private WellProject fitted(Map<String, String> parameters, Interval... intervals) {
        Well well = Projects.write(Runs.threeRocks("A", 1), folder.resolve("a.las"));
        WellProject project = WellProject.EMPTY.withWells(List.of(
                WellEntry.of(List.of(well), "a.las", Map.of()).getFirst().withIntervals(List.of(intervals))));
        Map<String, String> all = new HashMap<>(Map.of("curves", "DT,GR", "grid", "5x5", "groups", "3"));
        all.putAll(parameters);
        return projects().fit(project, "kohonen", all);
    }

    private ClassificationResult shown(WellProject project) {
        return projects().load(project).outcome().orElseThrow();
    }

    private WellProject described(WellProject project, Interval... intervals) {
        return MapIndexing.follow(
                project,
                project.withWell("A", well -> well.withIntervals(List.of(intervals))),
                shown(project).map().orElseThrow());
    }

    /** Returns the class in the middle of each of the three rocks. */
    private static List<String> rocks(ClassificationResult outcome) {
        Classification found = outcome.classification();
        return Stream.of(50, 150, 250)
                .map(row -> found.facies()
                        .get(found.logs().getFirst().classes()[row])
                        .name())
                .toList();
    }

    @Test
    void namedGroupsOutliveTheFirstDescription() {
        WellProject project = fitted(Map.of());
        List<String> groups = rocks(shown(project));
        WellProject named = ClassifierRun.edit(
                project,
                run -> run.withSolution(
                        solution -> solution.renamed(groups.get(0), "Lime").renamed(groups.get(1), "Shale")));
        assertEquals(List.of("Lime", "Shale", "Sand"), rocks(shown(described(named, Interval.of("Sand", 1210, 1290)))));
    }

    @Test
    void anIndexFileIsKeptApartFromTheProjectsIntervalsAndIsReadAgainOnARepeat() {
        Checkout.write(folder.resolve("i.csv"), "TOP,BASE,FACIES\n1010,1090,Lime\n1110,1190,Shale\n");
        WellProject project = fitted(Map.of("index", "i.csv"), Interval.of("Lime", 1010, 1090));
        WellProject changed =
                described(described(project, Interval.of("Tuff", 1210, 1290)), Interval.of("Sand", 1210, 1290));
        assertEquals(List.of("Lime", "Shale", "Sand"), rocks(shown(changed)));
        assertEquals(3, shown(changed).classification().facies().size());
        assertEquals("", projects().load(changed).runProblem());

        Checkout.write(folder.resolve("i.csv"), "TOP,BASE,FACIES\n1010,1090,Chalk\n1110,1190,Shale\n");
        Result again = projects().repeat(changed, Progress.NONE);
        assertEquals(
                List.of("Chalk", "Shale", "Sand"),
                rocks(again.value(ClassificationResult.class).orElseThrow()));
    }

    @Test
    void aPaintedMapOfFormatOneOpensWhole() {
        fitted(Map.of());
        WellProject project = new WellProjects().read(Checkout.file("tests/formats/project-1-map.wellproj"));
        assertEquals(List.of("Lime", "Shale", "Sand"), rocks(shown(project)));
        assertEquals(List.of(Interval.of("A", 1250, 1250)), project.layout().suggested());
    }
}
