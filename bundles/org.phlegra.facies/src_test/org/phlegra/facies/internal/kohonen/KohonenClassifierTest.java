package org.phlegra.facies.internal.kohonen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertRefused;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.facies.internal.analysis.ClassificationResult;
import org.phlegra.facies.internal.table.MappedWells;
import org.phlegra.numerics.internal.map.NodeGrid;

class KohonenClassifierTest {

    @Test
    void aNodeBetweenTwoFaciesHasSomeOfEach() {
        NodeIndex index =
                NodeIndex.of(new LinkedHashMap<>()).paint(Set.of(0), "Sand").paint(Set.of(4), "Shale");
        NodeGrid line = new NodeGrid(5, 1, 1, false);
        assertArrayEquals(
                new double[] {1, 0.75, 0.5, 0.25, 0},
                index.memberships(line, new double[][] {{0}, {1}, {2}, {3}, {4}})[0],
                1e-4);
        assertArrayEquals(
                new double[] {1, 1, 1, 1, 0},
                index.memberships(line, new double[][] {{0}, {1}, {2}, {3}, {40}})[0],
                1e-3);
    }

    @Test
    void withoutLabelsTheNodesAreGroupedAndTheirReadingsAreInTheCurvesUnits() {
        Result result = Runs.run(
                "kohonen",
                Runs.on("DT,GR", Runs.threeRocks("A", 1))
                        .with("grid", "4x4")
                        .with("groups", "3")
                        .with("whiten", "true"));
        int[] classes = Runs.classes(result, 0);
        assertEquals(3, Arrays.stream(classes).distinct().count());
        assertArrayEquals(
                IntStream.range(0, 300).map(row -> classes[row / 100 * 100]).toArray(), classes);
        MappedWells sheet =
                result.value(ClassificationResult.class).orElseThrow().map().orElseThrow();
        assertArrayEquals(
                new double[] {90, 120},
                sheet.model().readings()[sheet.nodeOfRow().getFirst()[150]],
                5);
    }

    @Test
    void refusesWhatCannotBeTrained() {
        Request request = Runs.on("DT,GR", Runs.threeRocks("A", 1));
        assertRefused(() -> Runs.run("kohonen", request.with("grid", "20x20")), "400 nodes", "--grid");
        assertRefused(() -> Runs.run("kohonen", request.with("grid", "2x2x2x2")), "2x2x2x2", "15x15");
        assertRefused(() -> Runs.run("kohonen", request.with("neighbourhood", "mexican-hat")), "--rule online");
    }
}
