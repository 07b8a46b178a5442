package org.phlegra.ves.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.testing.Checkout;
import org.phlegra.ves.internal.figure.Profile;

/** The sheets that release 0.1.0 got wrong. They lie beside the reference data; other tests simulate each kind of fault. */
class ReportedSheetsTest {
    private static Path sheet(String name) {
        Path file = Checkout.referenceData("surveys").getParent().resolveSibling("cases/soundings/" + name);
        assumeTrue(Files.exists(file), "there is no " + file);
        return file;
    }

    private static Fields invert(Request request) {
        return Soundings.SERVICE.run("ves", request, Progress.NONE).summary();
    }

    @ParameterizedTest
    @CsvSource({"layer-count,25.1", "mn-steps,14", "spacing-mn,20", "dipole-am-an,20"})
    void theDeepestBoundaryIsInItsRange(String name, double depth) {
        Fields summary = invert(Request.of(sheet(name + ".csv")));
        Fields deepest = summary.groups("soundings").getFirst().group("deepestBoundary");
        assertTrue(deepest.number("min") < depth && depth < deepest.number("max"), deepest::toString);
        assertEquals(
                name.equals("mn-steps"), summary.texts("warnings").toString().contains("steps between MN segments"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "good",
                "k-disagrees",
                "ab-ft2",
                "r-ohm",
                "increment-v",
                "unit-column",
                "metadata",
                "repeats",
                "resistencia",
                "ddp",
                "half-ab",
                "point-column"
            })
    void theFirstReadingIsThatOfThePlantedEarth(String name) {
        List<Sounding> soundings =
                Soundings.SERVICE.read(Sounding.class, Request.of(sheet(name + ".csv")), Progress.NONE);
        assertEquals(name.equals("point-column") ? 2 : 1, soundings.size());
        assertEquals(1.5, soundings.getFirst().readings().getFirst().halfAb(), 0.01);
        assertEquals(284.8, soundings.getFirst().readings().getFirst().resistivity(), 1);
    }

    @Test
    void wennersFeetAndARowWithoutItsSpacingAreNoticed() {
        assertEquals(
                20,
                invert(Request.of(sheet("wenner-ft.csv")).with("samples", "0"))
                        .groups("soundings")
                        .getFirst()
                        .group("deepestBoundary")
                        .number("value"),
                1);
        Request dropped = Request.of(sheet("first-row-dropped.xlsx"));
        assertRefused(() -> invert(dropped), "first-row-dropped.xlsx", "line 2");
    }

    @ParameterizedTest
    @CsvSource({"profile-degrees,true", "profile-typo,false"})
    void bothSoundingsGetTheirPlaces(String name, boolean inDegrees) {
        Result result = Soundings.SERVICE.run(
                "ves",
                Request.of(sheet("two.csv"))
                        .with("profile", sheet(name + ".csv").toString())
                        .with("samples", "0"),
                Progress.NONE);
        assertTrue(result.value(Profile.class)
                        .orElseThrow()
                        .section()
                        .orElseThrow()
                        .x()
                        .end()
                > 50);
        assertEquals(inDegrees, result.summary().texts("warnings").toString().contains("in degrees"));
    }
}
