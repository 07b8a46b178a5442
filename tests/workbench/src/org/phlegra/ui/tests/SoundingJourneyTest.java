package org.phlegra.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.data.Fields;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.Axis;
import org.phlegra.probe.Mouse;
import org.phlegra.testing.Checkout;
import org.phlegra.ui.internal.chart.ChartCanvas;
import org.phlegra.ui.internal.chart.PlainChart;

/** Work on soundings as a user does it. */
class SoundingJourneyTest extends Desk {
    @Test
    void importsASheetEditsAValueInvertsAndSaves() throws IOException {
        Path sheet = exampleData("valley").resolve("soundings.csv");
        byte[] before = Files.readAllBytes(sheet);
        Mouse.act(() -> page().closeAllEditors(false));
        Mouse.menu("File", "New", "Sounding Project");
        Mouse.click("Finish");
        willChoose(sheet);
        Mouse.click("Import Sheets…");
        assertContains(Mouse.screen(), "V4 (Schlumberger)");
        screenshot("sheet-import");
        Mouse.click("OK");
        assertContains(Mouse.screen(), "V4|soundings.csv|");
        Mouse.tab("Sounding");
        Mouse.editCell("3", 3, "-5");
        assertContains(Mouse.screen(), "line 3", "must be above 0");
        Mouse.click("OK");
        Mouse.editCell("3", 3, "510.5");
        assertContains(Mouse.screen(), "3 *|1|0.3|510.5|");
        Mouse.tick("8");
        Mouse.fillIn("Layers", "4");
        Mouse.choose("Method", "fcm");
        Mouse.click("Invert");
        assertContains(Mouse.screen(), "4 layers, type", "Fuzzy c-means clustering, 30 iterations", "Excluded: line 8");
        screenshot("sounding");
        Mouse.tab("Methods");
        assertContains(drawing(plainChart("accuracy")), "K-means", "Iterations");

        Mouse.menu("File", "Save");
        assertFalse(isDirty());
        Fields stored =
                Fields.parse(Checkout.read(editedFile())).groups("soundings").getFirst();
        assertEquals(510.5, stored.rows("readings")[0][3]);
        assertContains(Checkout.read(sheet), "\n1,0.3," + Decimals.exact(stored.rows("original")[0][3]) + ",");
        assertEquals(4, stored.group("run").group("result").group("summary").numbers("resistivities").length);
        assertArrayEquals(before, Files.readAllBytes(sheet));
        openAlone(editedFile());
        assertContains(Mouse.screen(), "4 layers, type", "Excluded: line 8");
    }

    @Test
    void aDraggedLayerMovesTheCurveAndCanBeRefinedOrUndone() {
        Path project = example("valley");
        openAlone(project);
        Mouse.choose("Sounding", "V3");
        assertContains(drawing(chart("layers")), "Saprolite");
        String best = Mouse.screen().replaceAll("(?s).*(RMS [\\d.]+%)\\. Sub.*", "$1");
        double middle = Fields.parse(Checkout.read(project))
                .groups("soundings")
                .get(2)
                .group("run")
                .group("result")
                .group("summary")
                .numbers("resistivities")[1];
        ChartCanvas curve = chart("curve");
        screenshot("valley");
        Mouse.drag(curve, on(curve, 10, middle), on(curve, 10, 200));
        assertContains(Mouse.screen(), "A given model, not refined");
        assertFalse(Mouse.screen().contains(best));
        Mouse.click("Refine");
        assertContains(Mouse.screen(), best + ". A given model, refined");
        Mouse.menu("Edit", "Undo Refine");
        Mouse.menu("Edit", "Undo Drag Layer");
        assertContains(Mouse.screen(), best + ". Subtractive");
        Mouse.tab("Equivalence");
        assertContains(Mouse.screen(), "Above the half-space");
        screenshot("equivalence");
        Mouse.tab("Methods");
        screenshot("methods");
        Mouse.tab("Profile");
        assertContains(drawing(chart("section")), "Distance (m)", ">V5<", "Saprolite");
        screenshot("profile");
        willChoose(output("soundings"));
        Mouse.click("Export All…");
        assertContains(
                Checkout.list(output("soundings")), "Valley/report.html", "Valley/report.pdf", "Valley/layers.csv");
    }

    @Test
    void dipolesAreImportedPlacedTiedAndNamedForAReport(@TempDir Path folder) {
        String rows = "1,272.6\n2,180.5\n3,109.2\n4,72.21\n6,48.3\n8,43.5\n";
        Mouse.act(() -> page().closeAllEditors(false));
        Mouse.menu("File", "New", "Sounding Project");
        Mouse.click("Finish");
        willChoose(Checkout.write(
                folder.resolve("dipoles.csv"),
                "Station,a,n,Lecture\n" + rows.replaceAll("(?m)^(?=.)", "East,2,")
                        + rows.replaceAll("(?m)^(?=.)", "West,2,")));
        Mouse.click("Import Sheets…");
        Mouse.choose("Lecture", "rhoa");
        assertContains(Mouse.screen(), "West (dipole-dipole)|6", "which is a guess");
        Mouse.click("OK");
        willChoose(Checkout.write(folder.resolve("places.csv"), "Station,Lon,Lat\nWest,30,1\nEast,30.001,1\n"));
        Mouse.click("Import Locations…");
        Mouse.click("OK");
        Mouse.click("Profile Options…");
        Mouse.fillIn("Lateral change", "30");
        Mouse.click("OK");
        Mouse.click("Invert All");

        Mouse.tab("Sounding");
        assertContains(Mouse.screen(), "tied to its neighbours");
        Mouse.choose("Sounding", "West");
        Mouse.editCell("2", 1, "Clay");
        Mouse.contextMenu(Mouse.rows("2"), 5, 5, "Target");
        assertContains(Mouse.screen(), "The top of the target, Clay, is at");
        Mouse.contextMenu(Mouse.rows("2, target"), 5, 5, "Copy Names");
        Mouse.choose("Sounding", "East");
        assertContains(Mouse.screen(), "2, target|Clay|");

        Mouse.tab("Profile");
        Mouse.choose("Show", "pseudosection");
        assertContains(drawing(chart("section")), "Equivalent AB/2");
        Mouse.choose("Show", "map");
        assertContains(drawing(chart("section")), "West is at 1.00000° N");
        Mouse.menu("File", "Save");
        assertContains(Checkout.read(editedFile()), "Clay", "\"lateral\"");
    }

    @Test
    void storedLayersAreShownThoughTheSolverWouldGiveOthers(@TempDir Path folder) {
        String stored = Checkout.read(Checkout.file("tests/formats/project-1.vesproj"));
        openAlone(Checkout.write(folder.resolve("p.vesproj"), stored.replace("37.997875891943835", "31.5")));
        assertContains(Mouse.screen(), "|31.5", "the stored layers are shown");
    }

    @Test
    void aTableIsNeverExportedOverTheFieldSheet(@TempDir Path folder) {
        openAlone(example("valley", folder));
        Path sheet = folder.resolve("soundings.csv");
        String before = Checkout.read(sheet);
        Mouse.tab("Profile");
        willChoose(sheet);
        Mouse.contextMenu(Mouse.rows("V1"), 5, 5, "Export Table");
        assertContains(Mouse.screen(), "would replace this input");
        Mouse.click("OK");
        assertNotEquals("soundings", proposed.get());
        assertEquals(before, Checkout.read(sheet));

        willChoose(folder);
        Mouse.click("Export All…");
        Checkout.write(folder.resolve("Valley/layers.csv"), "my notes");
        willChoose(folder);
        Mouse.click("Export All…");
        Mouse.click("Replace");
        assertContains(Mouse.screen(), "is kept as");
        Mouse.click("OK");
        assertEquals("my notes", Checkout.read(folder.resolve("Valley/edited-layers.csv")));
    }

    @Test
    void aPlainChartZoomsAndTakesAxisRanges() {
        openAlone(example("valley"));
        Mouse.tab("Methods");
        PlainChart centres = plainChart("centres-fcm");
        assertTrue(Mouse.ask(() ->
                ((Chart) centres.getChildren()[0]).getAxisSet().getYAxis(0).isLogScaleEnabled()));
        PlainChart chart = plainChart("accuracy");
        Supplier<Axis> across =
                () -> Mouse.ask(() -> chart.shown().orElseThrow().x());
        Axis whole = across.get();
        Control area =
                Mouse.ask(() -> ((Chart) chart.getChildren()[0]).getPlotArea().getControl());
        Mouse.contextMenu(area, 5, 5, "Zoom In");
        assertTrue(across.get().start() > whole.start() && across.get().end() < whole.end());
        Mouse.contextMenu(area, 5, 5, "Axis Ranges");
        Mouse.fillIn("Iterations to", "12");
        Mouse.click("OK");
        assertEquals(12, across.get().end());
        Mouse.contextMenu(area, 5, 5, "Show All");
        assertEquals(whole, across.get());
    }

    @Test
    void aWorkbookOfSoundingsOpensDirectly() {
        openAlone(Checkout.referenceData("surveys/ves/field/ves_gbalo.xlsx"));
        assertContains(drawing(chart("curve")), "SE1", "MN/2 0.4");
    }
}
