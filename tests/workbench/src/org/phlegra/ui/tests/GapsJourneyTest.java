package org.phlegra.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.phlegra.facies.internal.project.ClassifierRun;
import org.phlegra.probe.Mouse;
import org.phlegra.testing.Checkout;

/** Classifies two simulated wells of which the second lacks its density log in the upper half. */
class GapsJourneyTest extends Desk {
    private static final List<String> ROCKS = List.of("Sandstone", "Shale", "Limestone");

    @BeforeEach
    void openTheWells() {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("WELL,DEPTH (m),GR (gAPI),RHOB (g/cm3),ROCK\n");
        for (String well : List.of("A", "B")) {
            for (int row = 0; row < 600; row++) {
                int rock = row / 50 % 3;
                table.append(String.join(
                                ",",
                                well,
                                Integer.toString(1000 + row),
                                Double.toString(List.of(35, 110, 20).get(rock) + 8 * random.nextGaussian()),
                                well.equals("B") && row < 300
                                        ? ""
                                        : Double.toString(2.2 + 0.2 * rock + 0.03 * random.nextGaussian()),
                                well.equals("A") ? ROCKS.get(rock) : ""))
                        .append('\n');
            }
        }
        openAlone(Checkout.write(output("gaps.csv"), table.toString()));
        Mouse.tab("Classify");
    }

    private static String readOut(String track, double depth) {
        return session().plot().orElseThrow().columns().getLast().panel().tracks().stream()
                .filter(one -> one.title().equals(track))
                .map(one -> one.readOut(depth))
                .collect(Collectors.joining());
    }

    @Test
    void theFormClassifiesGapsAndTheTracksMarkThem() {
        Mouse.click("Run");
        assertContains(Mouse.screen(), "in 1,200 samples");
        assertEquals(
                "classify",
                ClassifierRun.onShow(session().project())
                        .orElseThrow()
                        .settings()
                        .parameters()
                        .get("gaps"));
        assertEquals(List.of("no RHOB", ""), List.of(readOut("Gaps", 1100), readOut("Gaps", 1400)));
        Mouse.menu("Edit", "Undo");
        assertEquals("", readOut("Gaps", 1100));
    }

    @Test
    void faciesLearnsFromGapsAndSaysWhatAccuracyToExpect() {
        Mouse.choose("", "Facies from descriptions");
        Mouse.fillIn("Label curve", "ROCK");
        Mouse.click("Run");
        assertEquals(
                "fit",
                ClassifierRun.onShow(session().project())
                        .orElseThrow()
                        .solution()
                        .model()
                        .text("gaps"));
        assertEquals("Shale", readOut("Class", 1075));
        Mouse.tab("Validation");
        screenshot("expected-accuracy");
        assertContains(Mouse.screen(), "of the classes in B to be right", "B|600|");
    }
}
