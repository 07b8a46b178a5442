package org.phlegra.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.data.Interval;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.internal.export.SvgCanvas;
import org.phlegra.probe.Mouse;
import org.phlegra.testing.Checkout;
import org.phlegra.ui.internal.chart.ChartCanvas;
import org.phlegra.ui.wells.internal.tracks.TracksCanvas;
import org.phlegra.ui.wells.internal.view.SectionCanvas;
import org.phlegra.wells.internal.geometry.Position;
import org.phlegra.wells.internal.geometry.SectionPlan;
import org.phlegra.wells.internal.project.WellEntry;
import org.phlegra.wells.internal.project.WellProject;

/** A field is made ready by mouse: true depths, core on depth, one zone, and a section. */
class FieldJourneyTest extends Desk {
    @TempDir
    Path folder;

    @AfterEach
    void closeIt() {
        Mouse.act(() -> page().closeAllEditors(false));
    }

    private static WellEntry well(String name) {
        return session().project().well(name).orElseThrow();
    }

    private static double porosity(double depth) {
        return 15
                + 4 * Math.sin(depth * 1.3)
                + 4 * Math.sin(depth * 0.47)
                + 3 * Math.sin(depth * 2.17)
                + 2 * Math.sin(depth * 3.3);
    }

    private void importing(String button, String file, String text) {
        willChoose(Checkout.write(folder.resolve(file), text));
        Mouse.click(button);
        screenshot("import-" + file.replace(".csv", ""));
        Mouse.click("OK");
    }

    @Test
    void theUserImportsASurveyAndPlugsShiftsACoreClassifiesAZoneSavesAndReopens() {
        openAlone(Checkout.write(
                folder.resolve("logs.csv"),
                IntStream.range(0, 1000)
                        .mapToDouble(row -> 1000 + row / 10.0)
                        .mapToObj(depth -> "A-1," + Decimals.rounded(depth, 1) + "," + (2.65 - 0.0165 * porosity(depth))
                                + "," + (120 - 4 * porosity(depth + 0.2)) + "\n")
                        .collect(Collectors.joining("", "WELL,DEPTH (m),RHOB (g/cm3),GR (gAPI)\n", ""))));
        importing("Import Survey…", "survey.csv", "MD,Inc,Azi\n0,60,45\n1200,60,45\n");
        Mouse.click("Edit…");
        Mouse.fillIn("Datum", "25");
        Mouse.click("OK");
        assertContains(Mouse.screen(), "Vertical depths: its survey. Datum: 25 m above sea level, as given.");
        Mouse.tab("Tops and Core");
        importing("Import…", "tops.csv", "Formation,Top\nCap,1000\nReservoir,1040\nBase,1080\n");
        Mouse.act(() -> session()
                .editWell("Describe", "A-1", entry -> entry.withIntervals(List.of(Interval.of("Sand", 1050, 1055)))));

        Mouse.tab("Plugs");
        importing(
                "Import Plugs…",
                "plugs.csv",
                IntStream.range(0, 80)
                        .mapToDouble(plug -> 1045 + plug / 4.0)
                        .mapToObj(depth -> depth + ",1," + Decimals.rounded(porosity(depth + 1.2), 2) + "\n")
                        .collect(Collectors.joining("", "Depth,Core,Porosity (%)\n", "")));
        assertContains(Mouse.screen(), "1|1045.00|1064.75|80|0.00|1.20|");
        Mouse.click("Accept Shifts");
        assertEquals(List.of(Interval.of("Sand", 1051.2, 1056.2)), well("A-1").intervalsOnLogs());
        ChartCanvas correlation = chart("correlation");
        Mouse.drag(correlation, on(correlation, 1.2, 0), on(correlation, -2, 0));
        assertEquals(-2, well("A-1").plugs().shift("1"), 0.1);
        Mouse.menu("Edit", "Undo Shift Core");
        TracksCanvas tracks = tracks();
        Mouse.drag(tracks, on(tracks, "Core no.", 1055), on(tracks, "Core no.", 1060));
        assertEquals(6.2, well("A-1").plugs().shift("1"), 0.6);
        Mouse.menu("Edit", "Undo Shift Core");

        Mouse.tab("Classify");
        Mouse.fillIn("Classes", "3");
        Mouse.choose("Zones", "Reservoir");
        Mouse.click("Run");
        assertContains(Mouse.screen(), "3 classes in 400 samples in the zone Reservoir", "80 of 80 core plugs");
        Mouse.contextMenu(tracks(), 5, 5, "Depths", "TVDSS");
        Mouse.tab("Units");
        assertContains(Mouse.screen(), "|495.0|");

        willChoose(folder.resolve("p.wellproj"));
        Mouse.menu("File", "Save As");
        WellProject saved = session().project();
        openAlone(folder.resolve("p.wellproj"));
        assertEquals(saved, session().project());
        assertEquals(1.2, well("A-1").plugs().shift("1"));
        assertEquals("", session().snapshot().runProblem());
        assertEquals(
                "TVDSS",
                session().plot().orElseThrow().columns().getFirst().panel().depthName());
        assertContains(Mouse.screen(), "400 samples in the zone Reservoir");
        Mouse.tab("Field");
        assertContains(Mouse.screen(), "1|Porosity (%)|");
        tracks();
        Mouse.tab("Plugs");
        screenshot("core-on-depth");
    }

    @Test
    void theVolveCoresGoOnDepthAndIntoTheCrossplot() {
        Path volve = Checkout.referenceData("fields/volve");
        openAlone(volve.resolve("15_9-19.csv"));
        Mouse.tab("Plugs");
        willChoose(volve.resolve("15_9-19A-CORE.csv"));
        Mouse.click("Import Plugs…");
        Mouse.choose("OrigDepth", "depth");
        screenshot("import-volve-plugs");
        Mouse.click("OK");
        Mouse.click("Accept Shifts");
        assertEquals(1.6, well("15_9-19").plugs().shift("1"), 0.3);
        Mouse.tab("Classify");
        Mouse.fillIn("Classes", "4");
        Mouse.click("More Options");
        Mouse.fillIn("Condition", "3825<DEPTH<4010");
        Mouse.click("Run");
        Mouse.tab("Crossplot");
        Mouse.choose("X axis", "CPOR (plugs)");
        Mouse.choose("Y axis", "CKHG (plugs)");
        Mouse.tab("Plugs");
        TracksCanvas tracks = tracks();
        assertContains(Mouse.ask(() -> SvgCanvas.render(tracks.shown().orElseThrow())), "CPOR", "CKHG");
        screenshot("plugs");
    }

    @Test
    void theUserPicksASectionOnTheMapAndMendsATie() {
        Path data = Checkout.referenceData("");
        openAlone(data.resolve("wells/force2020/31_6-8.las"));
        willChoose(
                data.resolve("wells/force2020/31_2-1.las"),
                data.resolve("wells/force2020/31_2-9.las"),
                data.resolve("fields/force2020-ragged/31_3-1.las"));
        Mouse.click("Add Logs…");
        Mouse.tab("Classify");
        Mouse.fillIn("Classes", "5");
        Mouse.click("More Options");
        Mouse.fillIn("Curves to normalise", "GR");
        Button badHole = Mouse.find(
                Button.class, button -> Mouse.labelOf(button).equals("Blank bad hole"), "the box for bad hole");
        Mouse.act(() -> badHole.setSelection(true));
        Mouse.click("Run");
        Mouse.tab("Field");
        assertContains(Mouse.screen(), "Normalised|");
        tracks();
        screenshot("levelling");
        Mouse.tab("Well Map");
        ChartCanvas map = chart("well-map");
        List<String> order = List.of("31/6-8", "31/3-1", "31/2-1", "31/2-9");
        for (String name : order) {
            Position at = Position.of(
                            session().snapshot().well(name).orElseThrow().require())
                    .orElseThrow();
            Mouse.click(map, on(map, at.x(), at.y()));
        }
        assertEquals(
                order,
                session()
                        .outcome()
                        .orElseThrow()
                        .field()
                        .section()
                        .orElseThrow()
                        .wells());
        screenshot("well-map");
        Mouse.tab("Velocity Section");
        SectionCanvas section = Mouse.find(SectionCanvas.class, canvas -> true, "the section");
        Point from = Mouse.ask(() -> section.pixelOf(2, 1440));
        Point to = Mouse.ask(() -> section.pixelOf(3, 1500));
        Mouse.drag(section, from, to);
        SectionPlan.Tie tie = session().project().section().ties().getFirst();
        assertEquals(List.of("31/2-1", "31/2-9"), List.of(tie.well(), tie.otherWell()));
        assertEquals(60, tie.otherDepth() - tie.depth(), 70);
        screenshot("section");
        Mouse.contextMenu(
                section,
                (from.x + to.x) / 2,
                (Mouse.ask(() -> section.pixelOf(2, tie.depth())).y
                                + Mouse.ask(() -> section.pixelOf(3, tie.otherDepth())).y)
                        / 2,
                "Remove Tie");
        assertEquals(List.of(), session().project().section().ties());
        Mouse.menu("Edit", "Undo Remove Tie");
        assertEquals(List.of(tie), session().project().section().ties());
    }
}
