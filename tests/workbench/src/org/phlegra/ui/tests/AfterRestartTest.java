package org.phlegra.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.phlegra.testing.Checks.assertContains;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phlegra.core.data.Interval;
import org.phlegra.core.util.Decimals;
import org.phlegra.probe.Mouse;
import org.phlegra.testing.Checkout;
import org.phlegra.ui.wells.internal.tracks.TracksCanvas;

/** The workbench has been closed and started again since {@link FirstStartTest}. By its name this test runs first. */
class AfterRestartTest extends Desk {

    /** Returns the project, the page and the tables on the screen, and the depths in view. */
    static String everything() {
        TracksCanvas tracks = tracks();
        Interval window = Mouse.ask(tracks::window);
        Stream<String> rows = Mouse.screen().lines().filter(line -> line.contains("|") || line.contains("classes"));
        return session().project().toFields().toJson() + rows.sorted().collect(Collectors.joining("\n")) + "\n"
                + Decimals.fixed(window.top(), 1) + " to " + Decimals.fixed(window.base(), 1);
    }

    @Test
    void findsEverythingAsItWas() {
        Mouse.await(() -> Optional.ofNullable(page().getActiveEditor()), "the editor");
        Mouse.settle();
        assertEquals(Checkout.read(output("before-restart.txt")), everything());
        assertContains(Mouse.screen(), "Tuff|2,458");
        assertFalse(isDirty());
    }
}
