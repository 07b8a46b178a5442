package org.phlegra.facies.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.LasWriter;
import org.phlegra.core.data.Palette;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.lithology.Facies;
import org.phlegra.wells.internal.lithology.RockColours;

/** A first run needs no knowledge of the curves, the files or the colours. */
class FirstRunTest {
    @TempDir
    Path folder;

    private static Well withResistivity(Well well, IntPredicate logged) {
        return Runs.with(
                well, well.curves().size(), Runs.curve("ILD", "", row -> logged.test(row) ? 1 + row % 7 : Double.NaN));
    }

    private static Result run(String analysis, Map<String, String> options, Well... wells) {
        return Runs.run(analysis, Request.of().withValues(List.of(wells)).with(options));
    }

    @Test
    void theStandardLogsAreTakenAndNamed() {
        Well full = withResistivity(Runs.labelled("A", 1), row -> true);
        Result result = run("kmeans", Map.of("classes", "3"), full);
        assertEquals(List.of("GR", "DT", "log(ILD)"), result.summary().texts("curves"));
        assertContains(result.lines(), "the standard logs were taken: GR, DT, log(ILD).");
        assertContains(run("suggest", Map.of("count", "3"), full).lines(), "GR, DT, log(ILD)");

        Well without = Runs.labelled("B", 2);
        assertContains(
                run("kmeans", Map.of("classes", "3"), full, without).lines(),
                "GR, DT. Too many wells or depths lack ILD.");
        assertEquals(
                3,
                run("facies", Map.of("labels", "ROCK"), without, full)
                        .summary()
                        .texts("curves")
                        .size());
        Well scant = withResistivity(without, row -> row > 280);
        assertEquals(300, run("kmeans", Map.of("classes", "3"), scant).summary().integer("samples"));
    }

    @Test
    void aWellWithoutAnyIsRefusedWithItsCurves() {
        Well odd = Well.of("O", List.of(Runs.curve("DEPT", "m", row -> row), Runs.curve("SUSC", "", row -> row % 5)));
        assertRefused(() -> run("fuzzy", Map.of(), odd), "none of the standard logs", "--curves among DEPT, SUSC");
    }

    @Test
    void aFolderStandsForItsLogsAndNotForItsTablesOrEarlierResults() {
        Stream.of("B", "A")
                .forEach(name -> Staging.replace(
                        folder.resolve(name + ".LAS"),
                        out -> LasWriter.write(Runs.threeRocks(name, 1), List.of(), out)));
        Path index = Checkout.write(folder.resolve("index.csv"), "WELL,DEPTH,FACIES\nA,1050,Lime\nA,1150,Shale\n");
        Checkout.write(folder.resolve("plugs.csv"), "DEPTH,CPOR\n1010,0.2\n");
        Checkout.write(folder.resolve("notes.pdf"), "notes");
        Checkout.write(folder.resolve("._A.LAS"), "left by a Mac");
        for (int run = 0; run < 2; run++) {
            Result result = Runs.run("facies", Request.of(folder).with("index", index.toString()));
            assertEquals(
                    List.of("A", "B"),
                    result.summary().groups("wells").stream()
                            .map(well -> well.text("name"))
                            .toList());
            assertContains(result.summary().texts("warnings"), ": left out plugs.csv;");
            result.save(folder);
        }
        Checkout.write(folder.resolve("cut.las"), "1 2 3\n");
        assertRefused(() -> Runs.run("fuzzy", Request.of(folder)), "cut.las");
    }

    @Test
    void aFolderOfTablesIsReadAndAnEmptyOneRefused() {
        assertRefused(() -> Runs.run("fuzzy", Request.of(folder)), "holds no file of a kind that fits here");
        Checkout.write(folder.resolve("logs.csv"), Checkout.read(Checkout.file("tests/formats/gaps.csv")));
        assertEquals(60, Runs.run("fuzzy", Request.of(folder)).summary().integer("rows"));
        Runs.run("prepare", Request.of(folder)).save(folder.resolve("prepared"));
        assertEquals(
                60,
                Runs.run("fuzzy", Request.of(folder.resolve("prepared")))
                        .summary()
                        .integer("rows"));
    }

    @Test
    void rocksGetTheirUsualColoursAndNoTwoTheSame() {
        Colour sand = RockColours.of("Sandstone").orElseThrow();
        Colour lime = RockColours.of("LIMESTONE").orElseThrow();
        assertTrue(sand.red() > 200 && sand.green() > 200 && sand.blue() < 100, "sand is yellow");
        assertTrue(lime.blue() > 200 && lime.red() < 100, "limestone is blue");
        assertEquals(Optional.of(sand), RockColours.of("fine sand with shale clasts"));
        assertEquals(
                List.of(),
                Stream.of("Sandnes Fm", "Ashton", "3", "", "(")
                        .flatMap(name -> RockColours.of(name).stream())
                        .toList());
        List<String> names = List.of(
                "Sandstone", "Coarse sand", "Shaly sand", "Sandy shale", "Sandstone/Shale", "Shale", "Unit X", "Coal");
        List<Colour> colours = RockColours.of(names, Map.of("Coal", Colour.ACCENT), Palette::ofClass);
        assertEquals(names.size(), Set.copyOf(colours).size());
        assertEquals(List.of(sand, Colour.ACCENT), List.of(colours.getFirst(), colours.getLast()));

        Path index = Checkout.write(folder.resolve("index.csv"), "DEPTH,FACIES\n1050,Limestone\n1250,Sand\n");
        Result result = run("facies", Map.of("index", index.toString()), Runs.threeRocks("A", 1));
        assertEquals(
                List.of(lime, sand),
                result.value(Classification.class).orElseThrow().facies().stream()
                        .map(Facies::colour)
                        .toList());
    }
}
