package org.phlegra.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.probe.Mouse;

/** The steps of the tutorial in the workbench. */
class TutorialJourneyTest extends Desk {
    @TempDir
    Path folder;

    @AfterEach
    void closeIt() {
        Mouse.act(() -> page().closeAllEditors(false));
    }

    @Test
    void anUntidyFieldGoesFromItsFilesToAPrintedLog() throws IOException {
        openAlone(example("untidy-field", folder));
        Mouse.tab("Wells");
        willChoose(folder.resolve("survey.csv"));
        Mouse.click("Import Survey…");
        Mouse.click("OK");
        Mouse.tab("Tops and Core");
        importWith("Tables or LAS files with tops", "tops.csv", "A 2|A-2|");
        importWith("Tables of intervals", "core.csv", "a-01|A-1|");

        Mouse.tab("Classify");
        Mouse.choose("", "Facies from descriptions");
        Mouse.click("More Options");
        Mouse.fillIn("Curves to normalise", "GR");
        Mouse.click("Run");
        assertContains(Mouse.screen(), "3 classes in 5,215 samples", "Normalised to the same percentiles");

        Mouse.contextMenu(tracks(), 5, 5, "Template", "Correlation");
        Mouse.contextMenu(tracks(), 5, 5, "Depths", "TVD");
        screenshot("tutorial");
        willChoose(output("tutorial.pdf"));
        Mouse.menu("File", "Print and Export");
        Mouse.choose("Scale", "1000");
        screenshot("tutorial-print");
        Mouse.click("OK");
        assertTrue(
                new String(Files.readAllBytes(output("tutorial.pdf")), StandardCharsets.ISO_8859_1).startsWith("%PDF"));
    }

    private void importWith(String tip, String file, String match) {
        willChoose(folder.resolve(file));
        Button button = Mouse.find(
                Button.class, one -> String.valueOf(one.getToolTipText()).startsWith(tip), tip);
        Mouse.act(() -> button.notifyListeners(SWT.Selection, new Event()));
        assertContains(Mouse.screen(), match);
        screenshot("tutorial-" + file.replace(".csv", ""));
        Mouse.click("OK");
    }
}
