package org.phlegra.facies.internal.forest;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.wells.internal.lithology.DescribedDepths;

/** A sidetrack has the readings of its parent down to the kick-off, here in row 200. */
class SidetrackTest {
    private static final Well MAIN = Runs.threeRocks("M-1", 1);
    private static final Well SIDETRACK = sidetrack();

    private static Well sidetrack() {
        Well other = Runs.threeRocks("M-1 ST", 2);
        return Well.of(
                other.name(),
                IntStream.range(0, 3)
                        .mapToObj(i -> Runs.curve(
                                MAIN.curves().get(i).mnemonic(),
                                MAIN.curves().get(i).unit().text(),
                                row -> (row < 200 ? MAIN : other)
                                        .curves()
                                        .get(i)
                                        .value(row)))
                        .toList());
    }

    private static Result fit(List<Interval> main, List<Interval> sidetrack, Well... wells) {
        List<Object> values = new ArrayList<>(List.of(wells));
        values.add(new DescribedDepths(new TreeMap<>(Map.of("M-1", main, "M-1 ST", sidetrack))));
        return Runs.run("facies", Request.of().withValues(values).with("curves", "DT,GR"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void eachKeepsItsOwnLabelsInEitherOrderAndUnderAnotherName(int position) {
        Result result = fit(
                List.of(Interval.of("Lime", 1000, 1060), Interval.of("Shale", 1120, 1180)),
                List.of(
                        Interval.of("Marl", 1210, 1220),
                        Interval.of("Sand", 1221, 1280),
                        Interval.of("Clay", 1150, 1152)),
                position == 0 ? new Well[] {SIDETRACK, MAIN} : new Well[] {MAIN, SIDETRACK});
        assertEquals(
                List.of("Lime", "Clay", "Marl"),
                IntStream.of(30, 151, 215)
                        .mapToObj(row -> Runs.className(result, position, row))
                        .toList());
        assertEquals("Shale", Runs.className(result, 1 - position, 151));
        Result renamed = Runs.run("apply", Runs.applying(result, List.of(SIDETRACK.named("Other"))));
        assertArrayEquals(
                Runs.log(result, position).memberships(), Runs.log(renamed, 0).memberships());
    }

    @Test
    void anUndescribedSidetrackIsPinnedByNothing() {
        Result result = fit(
                List.of(Interval.of("Lime", 1000, 1060), Interval.of("Shale", 1120, 1180)), List.of(), MAIN, SIDETRACK);
        assertEquals(1, Runs.log(result, 0).confidence(30));
        assertTrue(Runs.log(result, 1).confidence(30) < 1);
    }

    @Test
    void twoWellsWithTheSameReadingsThroughoutAreToldApartByName() {
        Result result = fit(
                List.of(Interval.of("Lime", 1000, 1010), Interval.of("Shale", 1120, 1130)),
                List.of(Interval.of("Chalk", 1000, 1010)),
                MAIN,
                MAIN.named("M-1 ST"));
        assertEquals(List.of("Lime", "Chalk"), List.of(Runs.className(result, 0, 5), Runs.className(result, 1, 5)));
    }

    @Test
    void leavingOneOutIsSaidToBeNoBlindTest() {
        Curve rock = Runs.curve("ROCK", "", row -> row / 100);
        Result result = Runs.run(
                "facies",
                Runs.on("DT,GR", Runs.with(MAIN, 3, rock), Runs.with(SIDETRACK, 3, rock))
                        .with("labels", "ROCK")
                        .with("validate", "wells"));
        assertContains(result.summary().texts("warnings"), "M-1 and M-1 ST have the same readings at described depths");
    }
}
