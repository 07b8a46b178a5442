package org.phlegra.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.phlegra.core.data.Fields;
import org.phlegra.probe.Mouse;
import org.phlegra.testing.Checkout;
import org.phlegra.ui.internal.chart.ChartCanvas;

/** Work on soundings as a user does it. */
class SoundingJourneyTest extends Desk {
    @Test
    void importsASheetEditsAValueInvertsAndSaves() throws IOException {
        Path sheet = Checkout.referenceData("surveys/ves/field/ves_gbalo.xls");
        byte[] before = Files.readAllBytes(sheet);
        Mouse.act(() -> page().closeAllEditors(false));
        Mouse.menu("File", "New", "Sounding Project");
        Mouse.click("Finish");
        willChoose(sheet);
        Mouse.click("Import Sheets…");
        assertContains(Mouse.screen(), "SE4|ves_gbalo.xls|");
        Mouse.tab("Sounding");
        Mouse.editCell("3", 3, "-5");
        assertContains(Mouse.screen(), "line 3", "must be above 0");
        Mouse.click("OK");
        Mouse.editCell("3", 3, "1100");
        assertContains(Mouse.screen(), "3 *|2|0.4|1100|");
        Mouse.tick("8");
        Mouse.fillIn("Layers", "4");
        Mouse.choose("Method", "fcm");
        Mouse.click("Invert");
        assertContains(Mouse.screen(), "4 layers, type", "Fuzzy c-means clustering, 30 iterations", "Excluded: line 8");
        screenshot("sounding");
        Mouse.tab("Methods");
        assertContains(drawing(chart("accuracy")), "K-means", "Iterations");

        Mouse.menu("File", "Save");
        assertFalse(isDirty());
        Fields stored =
                Fields.parse(Checkout.read(editedFile())).groups("soundings").getFirst();
        assertEquals(1100, stored.rows("readings")[1][3]);
        assertEquals(1179, stored.rows("original")[1][3]);
        assertEquals(4, stored.group("model").numbers("resistivities").length);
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
                .group("model")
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
        assertContains(drawing(chart("section")), "Distance (m)", ">V5<");
        willChoose(output("soundings"));
        Mouse.click("Export All…");
        assertContains(Checkout.list(output("soundings")), "Valley/report.html", "Valley/layers.csv");
    }

    @Test
    void aWorkbookOfSoundingsOpensDirectly() {
        openAlone(Checkout.referenceData("surveys/ves/field/ves_gbalo.xlsx"));
        assertContains(drawing(chart("curve")), "SE1", "MN/2 0.4");
    }
}
