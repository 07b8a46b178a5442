package org.phlegra.ui.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.AfterEach;
import org.phlegra.probe.Mouse;
import org.phlegra.testing.Checkout;

/** What the benchmarks of repainting share. {@code ./build bench} runs them. */
abstract class Stopwatch extends Desk {
    private static final int FRAMES = 200;

    private final List<String> lines = new ArrayList<>();

    void title(String what, Point size) {
        lines.add(what + " while scrolling, " + size.x + " × " + size.y + " pixels; median and 95th percentile of "
                + FRAMES + " frames");
    }

    /** Each frame scrolls, paints into an image the size of the control, and is timed until the painting is done. */
    void time(String name, Control control, IntConsumer scroll) {
        double[] millis = new double[FRAMES];
        for (int frame = -FRAMES; frame < FRAMES; frame++) {
            int step = Math.floorDiv(frame, 8) % 2 == 0 ? 1 : -1;
            millis[Math.floorMod(frame, FRAMES)] = Mouse.ask(() -> {
                Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
                GC gc = new GC(image);
                long start = System.nanoTime();
                scroll.accept(step);
                control.print(gc);
                gc.dispose();
                // The X server draws in its own time; a question to it waits until it has caught up.
                control.getDisplay().getCursorLocation();
                double elapsed = (System.nanoTime() - start) / 1e6;
                image.dispose();
                return elapsed;
            });
        }
        Arrays.sort(millis);
        lines.add(String.format(
                Locale.ROOT, "%-48s %6.1f ms %6.1f ms", name, millis[FRAMES / 2], millis[FRAMES * 95 / 100]));
    }

    @AfterEach
    void report() {
        Checkout.write(output(getClass().getSimpleName() + ".txt"), String.join("\n", lines) + "\n\n");
        Mouse.act(() -> page().resetPerspective());
    }
}
