package org.phlegra.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.internal.project.ProjectFile;
import org.phlegra.facies.internal.project.WellProjects;
import org.phlegra.probe.Mouse;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.project.WellProject;

/** Files go missing, get damaged and cannot be written; the user is told, and has a way forward. */
class RecoveryTest extends Desk {
    private static final String LOGS = "DEPTH (m),GR\n1,10\n2,11\n3,90\n4,92\n";

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void saveAFileOfLogsAsAProject() {
        project = folder.resolve("projects/p.wellproj");
        openAlone(Checkout.write(folder.resolve("A.csv"), LOGS));
        assertFalse(isDirty());
        willChoose(project);
        Mouse.menu("File", "Save As");
        assertContains(Checkout.read(project), "\"../A.csv\"");
    }

    @AfterEach
    void closeIt() {
        Mouse.act(() -> page().closeAllEditors(false));
    }

    private void addAndSaveAWell() {
        willChoose(Checkout.write(folder.resolve("B.csv"), LOGS));
        Mouse.click("Add Logs…");
        Mouse.click("OK");
        Mouse.menu("File", "Save");
    }

    @Test
    void movedDataAreLocatedTogether() throws IOException {
        addAndSaveAWell();
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        for (String name : List.of("A.csv", "B.csv")) {
            Files.move(folder.resolve(name), elsewhere.resolve(name));
        }
        openAlone(project);
        assertContains(Mouse.screen(), "A.csv: no such file", "use Locate", "A|A.csv|no data");
        screenshot("moved");
        willChoose(elsewhere.resolve("A.csv"));
        Mouse.click("Locate…");
        assertContains(Mouse.screen(), "A|A.csv|1.0 to 4.0 m", "B|B.csv|1.0 to 4.0 m");
    }

    @Test
    void aDamagedProjectGoesBackToTheVersionBefore() {
        addAndSaveAWell();
        String damaged = Checkout.read(project).substring(0, 90);
        openAlone(Checkout.write(project, damaged));
        assertContains(Mouse.screen(), "p.wellproj", "damaged or cut short at line", "Open as Text");
        screenshot("damaged");
        Mouse.click("Restore Previous Version");
        Mouse.click("Restore");
        assertContains(Mouse.screen(), "A|A.csv|1.0 to 4.0 m");
        assertEquals(damaged, Checkout.read(project.resolveSibling("p.wellproj.damaged")));
    }

    @Test
    void aNewerProjectIsRefusedUntouched() {
        addAndSaveAWell();
        String newer = Checkout.read(project).replaceFirst("\"format\": \\d+", "\"format\": 99");
        openAlone(Checkout.write(project, newer));
        assertContains(Mouse.screen(), "from a newer Phlegra");
        assertFalse(Mouse.screen().contains("Restore"));
        assertEquals(newer, Checkout.read(project));
    }

    @Test
    void aSaveThatFailsKeepsTheOldFileAndTheEdits() throws IOException {
        String before = Checkout.read(project);
        Files.createDirectory(ProjectFile.backup(project));
        addAndSaveAWell();
        assertContains(Mouse.screen(), "cannot write", "Save As");
        Mouse.click("OK");
        assertEquals(before, Checkout.read(project));
        assertTrue(isDirty());
    }

    @Test
    void anUnreadableFileSaysWhyInTheEditorAndInTheWizard() {
        Path bad = Checkout.write(folder.resolve("bad.las"), "~V\n~C\nDEPT.M:\nGR.:\n~A\n1 2\n2\n");
        openAlone(bad);
        assertContains(Mouse.screen(), "bad.las, line 7: 1 value for 2 curves");
        Mouse.menu("File", "Import...");
        Mouse.tree("Phlegra", "Well Logs");
        Mouse.click("Next >");
        willChoose(bad);
        Mouse.click("Add Files…");
        assertContains(Mouse.screen(), "bad.las|cannot be read", "line 7");
        Mouse.click("Cancel");
    }

    @Test
    void aNewProjectIsEmptyAndSaysWhatToDo() {
        Mouse.menu("File", "New", "Well Project");
        Mouse.click("Finish");
        assertContains(Mouse.screen(), "Add LAS files or tables of logs");
        assertEquals(WellProject.EMPTY, new WellProjects().read(session().file()));
    }
}
