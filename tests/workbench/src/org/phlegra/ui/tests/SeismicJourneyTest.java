package org.phlegra.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.phlegra.core.data.Fields;
import org.phlegra.core.util.Decimals;
import org.phlegra.probe.Mouse;
import org.phlegra.testing.Checkout;
import org.phlegra.ui.internal.chart.ChartCanvas;
import org.phlegra.ui.seismic.internal.SeismicSession;

/** Seismic work as a user does it. */
class SeismicJourneyTest extends Desk {
    @Test
    void goesFromTwoFilesToASavedRatio() {
        Path gathers = exampleData("three-layers");
        Mouse.act(() -> page().closeAllEditors(false));
        Mouse.menu("File", "New", "Seismic Project");
        Mouse.click("Finish");
        willChoose(gathers.resolve("radial.sgy"), gathers.resolve("vertical.sgy"));
        Mouse.click("Add Files…");
        assertContains(Mouse.screen(), "80 traces");
        Mouse.fillIn("Band-pass", "3,30");
        Mouse.click("Apply");
        assertContains(Mouse.screen(), "band-pass 1.5,3,30,45 Hz");
        Mouse.tab("Headers");
        assertContains(Mouse.screen(), "Three layers", "Byte order|big-endian");
        pickByHand();
        tryARatio();

        Mouse.click("Keep Result");
        Mouse.tab("Results");
        Mouse.choose("Show", "Findings");
        String headline = Mouse.screen().replaceAll("(?s).*\n(Vp/Vs [^\n]*).*", "$1");
        Mouse.menu("File", "Save");
        assertFalse(isDirty());
        Path project = editedFile();
        Fields run = Fields.parse(Checkout.read(project)).groups("runs").getFirst();
        assertEquals(headline, run.group("result").texts("lines").getFirst());
        assertContains(
                headline,
                Decimals.fixed(
                        run.group("result")
                                .group("summary")
                                .groups("layers")
                                .getFirst()
                                .number("intervalVpVs"),
                        2));

        openAlone(project);
        Mouse.tab("Results");
        screenshot("seismic-results");
        willChoose(output("seismic"));
        Mouse.click("Export All…");
        assertContains(Checkout.list(output("seismic")), "Result_1/report.html", "Result_1/ratios.csv");
    }

    private static void pickByHand() {
        Mouse.tab("Velocity");
        ChartCanvas semblance = chart("semblance");
        assertContains(Mouse.screen(), "\n3|2.");
        Mouse.click(semblance, on(semblance, 3300, 3));
        assertContains(Mouse.screen(), "\n4|");
        Mouse.drag(semblance, on(semblance, 3300, 3), on(semblance, 3500, 3.55));
        assertContains(Mouse.screen(), "\n4|3.5");
        screenshot("velocity");
        Mouse.click(semblance, on(semblance, 1600, 2.7));
        assertContains(Mouse.screen(), "too slow");
        Mouse.click("OK");
        Point fourth = on(semblance, 3500, 3.55);
        Mouse.contextMenu(semblance, fourth.x, fourth.y, "Remove the Pick at 3.5");
        assertFalse(Mouse.screen().contains("\n4|"));
        Mouse.menu("Edit", "Undo Remove Pick");
        assertContains(Mouse.screen(), "\n4|3.5");
        Mouse.click("Auto Pick");
        assertFalse(Mouse.screen().contains("\n4|"));
    }

    private static void tryARatio() {
        Mouse.tab("Vp/Vs");
        screenshot("vpvs");
        Mouse.slide("Try Vp/Vs", 300);
        assertContains(drawing(chart("corrected")), "corrected for Vp/Vs 3.00");
        Mouse.click("Use This Ratio");
        assertContains(Mouse.screen(), "\n1|3.00 ±", "picked by the user");
        Mouse.click("Use the Peak");
        assertFalse(Mouse.screen().contains("picked by the user"));
    }

    @Test
    void choosesAndExcludesGathersOfASurvey() {
        openAlone(example("sea-floor"));
        ChartCanvas map = chart("survey-map");
        Mouse.click(map, on(map, 425_750, 4_516_750));
        assertContains(drawing(chart("radial")), "Radial, E851N9033");
        Mouse.choose(" Show", "ratio");
        assertContains(drawing(map), "Vp/Vs of layer 1");
        Mouse.tab("Gathers");
        Mouse.tool("Exclude or Include");
        assertContains(Mouse.screen(), "|excluded");
        Mouse.menu("Edit", "Undo Exclude Gather");
        assertFalse(Mouse.screen().contains("|excluded"));
    }

    @Test
    void judgesASurveyByItsSectionsAndItsPorosity() {
        openAlone(example("sea-floor"));
        Mouse.tab("Data");
        Button statics = Mouse.find(
                Button.class,
                box -> (box.getStyle() & SWT.CHECK) != 0 && Mouse.labelOf(box).startsWith("Residual statics"),
                "the box for statics");
        Mouse.act(() -> {
            statics.setSelection(true);
            statics.notifyListeners(SWT.Selection, new Event());
        });
        Mouse.click("Apply");
        screenshot("seismic-data");
        Mouse.tab("Sections");
        assertContains(drawing(chart("section-1")), ">PP<");
        assertContains(drawing(chart("section-2")), "PS, registered to PP time");
        screenshot("sections");
        Map.of("Adjacent gathers", "Adjacent gathers", "PP times", "PP1: 0.", "Statics, radial", "Before statics")
                .forEach((exhibit, title) -> {
                    Mouse.choose("Show", exhibit);
                    assertContains(drawing(chart("section-1")), title);
                    screenshot("sections-" + exhibit.substring(0, 2));
                });

        Mouse.tab("Porosity");
        assertContains(Mouse.screen(), "50.0% of the contacts");
        Mouse.fillIn("Contacts that do not slip", "0.2");
        Mouse.click("Apply");
        assertContains(Mouse.screen(), "20.0% of the contacts");
        screenshot("porosity");
        Mouse.menu("Edit", "Undo Change Assumptions");
        assertContains(Mouse.screen(), "50.0% of the contacts");
    }

    @Test
    void picksAMarineRecordAndKeepsItsPulseDelayForPicksByHand() {
        openAlone(Checkout.referenceData("fields/gathers/viking_small.segy"));
        Mouse.tab("Headers");
        assertContains(Mouse.screen(), "Offset|262 to 3237 m", "Coordinates|metres, though the headers say degrees");
        screenshot("geometry");
        Mouse.tab("Velocity");
        ChartCanvas semblance = chart("semblance");
        assertContains(Mouse.screen(), "The small dots are multiples");
        screenshot("viking");
        Mouse.click(semblance, on(semblance, 2180, 1.86));
        assertTrue(
                Mouse.screen().matches("(?s).*\n1\\|0\\.5[^\n]*\\|3[56]\\d ± \\d+\\|the sea.*\n4\\|1\\.8.*"),
                Mouse::screen);
    }

    @Test
    void aGatherChosenDuringAnAnalysisStaysChosen() {
        openAlone(example("sea-floor"));
        Mouse.act(() -> {
            SeismicSession session = page().getActiveEditor().getAdapter(SeismicSession.class);
            session.analyseAgain();
            session.chooseGather("E851N9033");
        });
        assertContains(drawing(chart("radial")), "Radial, E851N9033");
    }

    @Test
    void aKeptResultGivesItsSettingsBack() {
        openAlone(example("three-layers"));
        Mouse.tab("Data");
        Mouse.fillIn("Band-pass", "3,31");
        Mouse.click("Apply");
        Mouse.tab("Results");
        Mouse.click("Restore Settings");
        Mouse.tab("Data");
        assertFalse(Mouse.screen().contains("3,31"));
        Mouse.menu("Edit", "Undo Restore Settings");
        assertContains(Mouse.screen(), "3,31");
    }

    @Test
    void goesFromWellsAndACubeToAMap() {
        Path field = example("barinas").getParent();
        openAlone(field.resolve("cube.sgy"));
        Mouse.tab("Data");
        willChoose(field.resolve("wells.csv"));
        Mouse.click("Add Files…");
        Mouse.tab("Lithology");
        Mouse.click("Options…");
        Mouse.fillIn("Time window", "0.1..0.9");
        Mouse.click("OK");
        ChartCanvas map = chart("probability-map");
        assertContains(drawing(map), "Probability of Sand", "of 17 wells wrong", "B-17");
        assertContains(Mouse.screen(), "traces|Gravel|", "M2|μ|", "By chance|");
        assertContains(drawing(plainChart("densities")), "Slopes of the traces");
        screenshot("lithology");
        Mouse.click("Keep Result");
        willChoose(output("lithology"));
        Mouse.click("Export All…");
        assertContains(Checkout.list(output("lithology")), "wavelet/map.csv", "wavelet/probability-Sand.asc");

        Mouse.click(map, on(map, 340_500, 905_500));
        assertContains(drawing(chart("signal")), "At 340500, 905500");
        ChartCanvas scalogram = chart("scalogram");
        Mouse.click(scalogram, on(scalogram, 4, 0.7));
        assertTrue(drawing(plainChart("regression")).matches("(?s).*At 0\\.(7|69).*slope.*"));
        screenshot("scalogram");
        Mouse.tab("Results");
        Mouse.choose("Show", "Findings");
        assertContains(Mouse.screen(), "Sand, Gravel from traces");
    }

    @Test
    void opensALineAndARaggedCubeDirectly() {
        openAlone(Checkout.referenceData("surveys/penobscot/penobscot_xl1155.sgy"));
        ChartCanvas line = chart("section");
        assertContains(drawing(line), ">Inline<", ">1600<");
        Mouse.click("Zoom In");
        assertFalse(drawing(line).contains(">1500<"));
        Mouse.drag(line, on(line, 1400, 3), on(line, 1200, 3));
        assertContains(drawing(line), ">1500<");
        assertTrue(colours(line).size() > 200);
        screenshot("penobscot");

        openAlone(Checkout.referenceData("surveys/segy/segysak/f3-withdead.sgy"));
        Mouse.slide("Line", 5);
        assertContains(drawing(chart("section")), ", inline 1", ">Crossline<");
        Mouse.choose("Show", "crossline");
        assertContains(drawing(chart("section")), ", crossline 8", ">Inline<");
    }
}
