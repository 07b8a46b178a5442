package org.phlegra.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.probe.Mouse;
import org.phlegra.testing.Checkout;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.wells.internal.tracks.TracksCanvas;

/** The first half of a user's journey, on an empty workspace. {@link AfterRestartTest} is the second. */
class FirstStartTest extends Desk {

    @Test
    void importsClassifiesInterpretsExportsAndSavesByMouseAlone() throws IOException {
        Path source = exampleData("san-vito").resolve("SV-3.las");
        assertContains(Mouse.screen(), "Create the Examples");
        Mouse.click("Import Well Logs…");
        willChoose(source);
        Mouse.click("Add Files…");
        assertContains(Mouse.screen(), "SV-3.las|SV-3 simulated|14,081|5", "\n204|");
        screenshot("import");
        Mouse.click("Finish");
        assertContains(Mouse.screen(), "SV-3 simulated|SV-3.las|204.0 to 2349.8 m|14,081", "LLD|ohm·m|");
        screenshot("wells");

        classify();
        inspectConfusion();
        renameAndUndo();

        willChoose(output("logs.pdf"));
        Mouse.tool("Export Figure", "Zoom In");
        assertTrue(new String(Files.readAllBytes(output("logs.pdf")), StandardCharsets.ISO_8859_1).startsWith("%PDF"));
        willChoose(output("classes.las"));
        Mouse.click("Export LAS…");
        Well exported = Services.algorithms()
                .read(Well.class, Request.of(output("classes.las")), Progress.NONE)
                .getFirst();
        assertEquals(14_081, exported.curve("CLASS").orElseThrow().count());

        assertTrue(isDirty());
        Mouse.menu("File", "Save");
        assertFalse(isDirty());
        assertEquals(-1, Files.mismatch(source, session().file().resolveSibling("SV-3.las")));
        Checkout.write(output("before-restart.txt"), AfterRestartTest.everything());
    }

    private static void classify() {
        Mouse.tab("Classify");
        assertContains(Mouse.screen(), "GR,DT,log(LLD)");
        Stream.of("GR", "GR").forEach(Mouse::tick);
        Mouse.click("Ratio or Log…");
        Mouse.choose("Curve", "LLD");
        Mouse.choose("Divided by", "LLS");
        Mouse.click("OK");
        screenshot("classify");
        Mouse.choose("Rows with gaps", "skip");
        Mouse.click("Run");
        assertContains(Mouse.screen(), "DT,log(LLD),GR,LLD/LLS", "4 classes in 14,081 samples", "1|5,616|39.9%");
    }

    private static void inspectConfusion() {
        TracksCanvas tracks = tracks();
        Mouse.hover(tracks, on(tracks, "Confusion", 1150));
        assertContains(Mouse.screen(), "SV-3 simulated at 11", "Class 1");
        Point scale = on(tracks, "DT", 500);
        Mouse.drag(tracks, new Point(20, scale.y), new Point(20, on(tracks, "DT", 600).y));
        Mouse.contextMenu(tracks, scale.x, scale.y, "Zoom to Selection");
        Mouse.hover(tracks, on(tracks, "Confusion", 540));
        assertTrue(
                Mouse.screen().matches("(?s).*SV-3 simulated at 5[34].*Confusion 0\\..*transition.*"), Mouse.screen());
        screenshot("confusion");
    }

    private static void renameAndUndo() {
        rename("4", "Tuff");
        rename("2", "Shale");
        assertContains(Mouse.screen(), "Shale|1,708", "Tuff|2,458");
        Mouse.menu("Edit", "Undo Rename Class");
        assertContains(Mouse.screen(), "\n2|1,708", "Tuff|2,458");
    }

    private static void rename(String name, String newName) {
        Mouse.rows(name);
        Mouse.tool("Rename…");
        Mouse.choose("Name", newName);
        Mouse.click("OK");
    }
}
