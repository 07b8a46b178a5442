package org.phlegra.ves.internal.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.service.Progress;
import org.phlegra.core.util.Lists;
import org.phlegra.testing.Checkout;
import org.phlegra.ves.internal.Soundings;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.search.Interpretation;

class VesProjectTest {
    private static final ProjectContext CONTEXT = new ProjectContext(Path.of("p.vesproj"), Soundings.SERVICE);

    private static String fixture(int format) {
        return Checkout.read(Checkout.file("tests/formats/project-" + format + ".vesproj"));
    }

    private static Result repeat(VesProject project) {
        return new VesProjects()
                .repetitions(project, CONTEXT, Progress.NONE)
                .get("soundings")
                .get();
    }

    private static VesRunner.Results shown(VesProject project) {
        return new VesRunner().load(project, CONTEXT, Progress.NONE);
    }

    @Test
    void aProjectOfTheFirstFormatOpensWhole() {
        VesProject project = VesProject.from(Fields.parse(fixture(1)));
        assertEquals(project, VesProject.from(project.toFields()));
        List<Fields> old = Fields.parse(fixture(1)).groups("soundings");
        for (int i = 0; i < old.size(); i++) {
            assertEquals(
                    old.get(i).without("model"),
                    project.toFields().groups("soundings").get(i).without("run"));
            assertEquals(
                    LayeredEarth.from(old.get(i).group("model")),
                    project.stations().get(i).model().orElseThrow().earth());
        }
        assertEquals(Map.of(), shown(project).problems());
        assertTrue(shown(project).of("V3").orElseThrow().equivalence().isPresent());
    }

    @Test
    void theThirdFormatKeepsElectrodesCoordinatesAndNames() {
        VesProject project = VesProject.from(Fields.parse(fixture(3)));
        assertEquals(fixture(3), project.toFields().toJson());
        assertEquals("pole-dipole", project.stations().getLast().sounding().array());
        VesRunner.Results results = shown(project);
        assertEquals(Map.of(), results.problems());
        assertTrue(results.profile().map().isPresent()
                && results.profile().soundings().stream().allMatch(Interpretation::tied));
        assertContains(
                results.profile()
                        .remarksOn(results.profile().soundings().getLast())
                        .target(),
                "Granite, is at 2");
    }

    @Test
    void theSecondFormatSavesWholeAndANewerOneIsRefused() {
        assertEquals(
                Fields.parse(fixture(2)).with("format", 3),
                VesProject.from(Fields.parse(fixture(2))).toFields());
        assertRefused(() -> VesProject.from(Fields.parse(fixture(2)).with("format", 99)), "newer Phlegra");
    }

    @Test
    void layersThatAnotherSolverGaveAreShownAsStoredAndRepeatingWarns() {
        VesProject project = VesProject.from(Fields.parse(fixture(1).replace("37.997875891943835", "30")));
        assertEquals(
                30, shown(project).of("V3").orElseThrow().earth().thicknesses().get(1), 1e-6);
        assertContains(shown(project).problems(), "the stored layers are shown");
        Fields summary = repeat(project).summary();
        assertEquals(38, summary.groups("soundings").getFirst().numbers("thicknesses")[1], 0.1);
        assertContains(summary.texts("warnings"), "V3", "differs from the layers stored");
    }

    @Test
    void layersAreShownThoughTheirSettingsAreNoLongerAccepted() {
        VesProject project = VesProject.from(
                Fields.parse(fixture(1).replace("\"parameters\": {}", "\"parameters\": {\"method\": \"gone\"}")));
        assertEquals(
                37.998,
                shown(project).of("V3").orElseThrow().earth().thicknesses().get(1),
                1e-3);
        assertContains(shown(project).problems(), "cannot be inverted again");
    }

    @Test
    void changedReadingsKeepTheLayersAndSaySo() {
        VesProject project = VesProject.from(Fields.parse(fixture(1)))
                .withStation(
                        "V3",
                        station -> station.withReadings(
                                Lists.without(station.sounding().readings(), 20)));
        assertEquals(
                37.998,
                shown(project).of("V3").orElseThrow().earth().thicknesses().get(1),
                1e-3);
        assertContains(repeat(project).summary().texts("warnings"), "the readings of V3 have changed");
    }
}
