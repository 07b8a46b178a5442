package org.phlegra.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.facies.internal.analysis.ClassificationResult;
import org.phlegra.facies.internal.project.ClassifierRun;
import org.phlegra.probe.Mouse;
import org.phlegra.stratigraphy.internal.unit.UnitColumn;
import org.phlegra.testing.Checkout;
import org.phlegra.ui.internal.figure.FigureCanvas;
import org.phlegra.ui.wells.internal.tracks.TracksCanvas;
import org.phlegra.wells.internal.classlog.Selection;
import org.phlegra.wells.internal.project.WellProject;

/** Works through the views on the simulated example. */
class InterpretationTest extends Desk {
    private static Path project;

    @BeforeAll
    static void createTheExample() {
        Mouse.menu("Help", "Create the Examples");
        project = session().file();
    }

    @BeforeEach
    void openIt() {
        openAlone(project);
        Mouse.tab("Classes");
    }

    /** Asserts that an edit changes the project, and that it can be undone and done again. */
    private static void undoable(String label, Runnable edit) {
        WellProject before = session().project();
        edit.run();
        WellProject after = session().project();
        assertNotEquals(before, after, label);
        Mouse.menu("Edit", "Undo " + label);
        assertEquals(before, session().project());
        Mouse.menu("Edit", "Redo " + label);
        assertEquals(after, session().project());
    }

    private static void type(String label, String value) {
        Text text =
                Mouse.find(Text.class, candidate -> Mouse.labelOf(candidate).startsWith(label), "the field " + label);
        Mouse.act(() -> text.setText(value));
    }

    private static ClassificationResult outcome() {
        return session().outcome().orElseThrow();
    }

    @Test
    void classesAreRecolouredMergedAndParted() {
        assertContains(Mouse.screen(), "SV-3 simulated: 4 classes");
        Mouse.rows("1");
        undoable("Recolour Class", () -> Mouse.tool("Colour…"));
        assertTrue(colours(tracks()).contains(0x123456));
        Mouse.rows("1", "2");
        undoable("Merge Classes", () -> Mouse.tool("Merge"));
        assertEquals(3, outcome().classification().facies().size());
        Mouse.rows("1+2");
        undoable("Reset Class", () -> Mouse.tool("Reset or Unmerge"));
        assertEquals(4, outcome().classification().facies().size());
        assertFalse(isDirty());
    }

    @Test
    void pickingAClassCountShowsThatSolution() {
        Mouse.tab("Validity");
        Chart chart = Mouse.find(Chart.class, any -> true, "a chart");
        Point six = Mouse.ask(() -> new Point(chart.getAxisSet().getXAxis(0).getPixelCoordinate(6), 20));
        undoable(
                "Show Solution",
                () -> Mouse.click(Mouse.ask(() -> chart.getPlotArea().getControl()), six));
        assertEquals(6, outcome().classification().facies().size());
        assertContains(Mouse.screen(), "with 6 was picked");
    }

    @Test
    void allViewsShareOneSelection() {
        TracksCanvas tracks = tracks();
        Mouse.click(tracks, on(tracks, "Class", 300));
        Table classes = Mouse.find(
                Table.class,
                table -> table.getColumnCount() > 0
                        && table.getColumn(0).getText().equals("Class"),
                "the classes");
        assertEquals(
                new Selection.Classes(Set.of(Mouse.ask(classes::getSelectionIndex))),
                session().pick());
        Mouse.tab("Distributions");
        screenshot("distributions");

        Mouse.tab("Units");
        Mouse.click(tracks, on(tracks, "Units", 1150));
        Table units = Mouse.find(
                Table.class,
                table -> table.getColumnCount() > 0
                        && table.getColumn(0).getText().equals("Unit"),
                "the units");
        assertEquals("Unit 5", Mouse.ask(() -> units.getSelection()[0].getText()));
        Mouse.tab("Data");
        NatTable data = Mouse.find(NatTable.class, any -> true, "the data table");
        double firstShown = Double.parseDouble(
                Mouse.ask(() -> data.getDataValueByPosition(0, 3).toString()));
        assertTrue(
                session().pickedIn("SV-3 simulated").orElseThrow().contains(firstShown),
                "the table shows " + firstShown);
        assertTrue(colours(data).contains(0xfdeccb), "the picked rows are painted lit");
        screenshot("units");

        Mouse.tab("Crossplot");
        FigureCanvas crossplot = Mouse.find(FigureCanvas.class, canvas -> canvas != tracks, "the crossplot");
        Mouse.drag(crossplot, new Point(70, 12), new Point(300, 70));
        assertInstanceOf(Selection.Region.class, session().pick());
        assertTrue(session()
                        .plot()
                        .orElseThrow()
                        .figure(session().pick())
                        .wells()
                        .getFirst()
                        .veil()
                        .orElseThrow()
                        .lit()
                        .cardinality()
                > 100);
    }

    @Test
    void unitBoundariesAreDraggedSplitJoinedAndFoundAgain() {
        TracksCanvas tracks = tracks();
        UnitColumn found = outcome().units().column(0);
        Point at = on(tracks, "Units", 1150);
        undoable(
                "Move Boundary",
                () -> Mouse.drag(
                        tracks, on(tracks, "Units", found.entries().get(4).top()), on(tracks, "Units", 1100)));
        assertEquals(1100, outcome().units().column(0).entries().get(3).base(), 5);
        undoable("Split Unit", () -> Mouse.contextMenu(tracks, at.x, at.y, "Split Unit"));
        assertEquals(
                found.entries().size() + 1,
                outcome().units().column(0).entries().size());
        undoable("Join Units", () -> Mouse.contextMenu(tracks, at.x, at.y + 10, "Join to Unit Above"));
        undoable("Edit Unit", () -> {
            Mouse.contextMenu(tracks, at.x, at.y, "Edit Unit");
            type("Top", "5000");
            Mouse.click("OK");
            assertContains(Mouse.screen(), "must lie above");
            type("Top", "1040");
            type("Name", "Lava dome");
            Mouse.click("OK");
        });
        assertEquals("Lava dome", outcome().units().byWell().getFirst().get(4).name());
        undoable("Find Units", () -> Mouse.contextMenu(tracks, at.x, at.y, "Find Units Automatically"));
        assertEquals(found, outcome().units().column(0));
    }

    @Test
    void wellsAreFlattenedOnATopAndJoinedInASection(@TempDir Path folder) {
        Mouse.tab("Runs");
        undoable("Show Run", () -> Mouse.rows("Both wells"));
        TracksCanvas tracks = tracks();
        Point at = on(tracks, "GR", 500);
        undoable("Change Scale", () -> Mouse.contextMenu(tracks, at.x, at.y, "Track", "GR", "Logarithmic Scale"));
        assertTrue(session().plot().orElseThrow().columns().getFirst().tracks().stream()
                .flatMap(track -> track.traces().stream())
                .anyMatch(trace -> trace.name().equals("GR") && trace.axis().logarithmic()));
        undoable("Show or Hide Curves", () -> Mouse.contextMenu(tracks, at.x, at.y, "Classes Only"));
        undoable("Flatten Wells", () -> Mouse.contextMenu(tracks, at.x, at.y, "Flatten On", "Tuffite"));
        assertEquals(
                Mouse.ask(() -> tracks.windowOf(0, "Class").orElseThrow().y(600)),
                Mouse.ask(() -> tracks.windowOf(1, "Class").orElseThrow().y(910)),
                1e-6);
        screenshot("flattened");

        Mouse.tab("Velocity Section");
        willChoose(folder.resolve("section.svg"));
        Mouse.tool("Export Figure", "Export Table");
        assertContains(Checkout.read(folder.resolve("section.svg")), "Velocity (m/s)", "SV-1 simulated");
        willChoose(folder);
        Mouse.click("Export All…");
        assertContains(
                Checkout.list(folder),
                "Both_wells/report.html",
                "Both_wells/velocity-section.csv",
                "Both_wells/model.json");
    }

    @Test
    void topsIntervalsAndPositionsAreEdited(@TempDir Path folder) {
        TracksCanvas tracks = tracks();
        Point at = on(tracks, "GR", 530);
        Mouse.drag(tracks, new Point(20, on(tracks, "GR", 480).y), new Point(20, on(tracks, "GR", 590).y));
        undoable("Describe Interval", () -> {
            Mouse.contextMenu(tracks, at.x, at.y, "Describe Selected");
            Mouse.choose("Lithology", "Tuff");
            Mouse.click("OK");
        });
        assertContains(outcome().core().orElseThrow().names(), "Tuff,");
        Mouse.tab("Tops and Core");
        willChoose(Checkout.write(folder.resolve("tops.csv"), "Well;Name;MD (ft)\nSV-3 simulated;Dome & cap;3412,5\n"));
        undoable("Import Tops", () -> {
            Mouse.click("Import…");
            Mouse.click("OK");
        });
        assertContains(Mouse.screen(), "Dome & cap|1040.13");
        screenshot("tops");
        Mouse.rows("Dome & cap");
        undoable("Remove Top", () -> Mouse.click("Remove"));

        Mouse.tab("Wells");
        undoable("Edit Well", () -> {
            Mouse.click("Edit…");
            type("Name", "Rim");
            type("Easting", "777");
            Mouse.click("OK");
        });
        assertTrue(Mouse.screen().matches("(?s).*Rim\\|SV-3.las\\|[^\n]*\\|777\\|1500.*"), Mouse.screen());
        assertEquals("", session().snapshot().runProblem());
    }

    @Test
    void preparingAWellDatesItsRunAndShowsItsRepeatSection() {
        Mouse.tab("Wells");
        willChoose(project.resolveSibling("SV-3-repeat.las"));
        undoable("Add Logging Run", () -> Mouse.click("Add Logging Run…"));
        Mouse.tab("Prepare");
        type("Low-pass", "20");
        undoable("Prepare", () -> Mouse.click("Apply"));
        screenshot("prepare");
        Mouse.choose("", "Repeat: SV-3-repeat.las against SV-3.las");
        assertTrue(Mouse.screen().matches("(?s).*GR\\|gAPI\\|400\\|[^\n]*\\|0.30 down\\|.*"), Mouse.screen());
        screenshot("repeat");
        Mouse.tab("Runs");
        assertContains(Mouse.screen(), "The data have changed since this run");
    }

    @Test
    void theFormFollowsTheClassifierAndARunCanBeCancelled() {
        Mouse.tab("Classify");
        Mouse.choose("", "Subtractive clustering");
        assertContains(Mouse.screen(), "Radius", "DT,GR,log(LLD),LLD/LLS");
        assertFalse(Mouse.screen().contains("Fuzziness"));
        type("Radius", "7");
        assertContains(Mouse.screen(), "Radius: '7' is not a number from 0.01 to 2");
        type("Radius", "0.3");
        undoable("Run Subtractive clustering", () -> Mouse.click("Run"));
        assertEquals(
                Map.of("curves", "DT,GR,log(LLD),LLD/LLS", "radius", "0.3", "gaps", "classify"),
                ClassifierRun.onShow(session().project())
                        .orElseThrow()
                        .settings()
                        .parameters());
        undoable("Delete Run", () -> Mouse.click("Delete"));

        Mouse.tab("Classify");
        Mouse.choose("", "Fuzzy k-means");
        type("Classes", "2..50");
        Mouse.click("More Options");
        type("Restarts", "1000");
        WellProject before = session().project();
        Button run = Mouse.find(Button.class, button -> button.getText().equals("Run"), "Run");
        Display.getDefault().syncExec(() -> run.notifyListeners(SWT.Selection, new Event()));
        Mouse.click("Cancel");
        Mouse.find(Button.class, button -> button.getText().equals("Run"), "Run");
        assertEquals(before, session().project());
    }
}
