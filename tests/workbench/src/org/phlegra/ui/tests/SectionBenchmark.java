package org.phlegra.ui.tests;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.phlegra.probe.Mouse;
import org.phlegra.testing.Checkout;
import org.phlegra.ui.internal.chart.ChartCanvas;

/** Times a repaint of the Penobscot line. The peer is the least any viewer does: SWT stretching a finished picture. */
class SectionBenchmark extends Stopwatch {
    @Test
    void run() {
        openAlone(Checkout.referenceData("surveys/penobscot/penobscot_xl1155.sgy"));
        ChartCanvas section = chart("section");
        Point size = Mouse.ask(section::getSize);
        title("Seismic section", size);
        Mouse.click("Zoom In");
        for (String style : List.of("density", "wiggles")) {
            Mouse.choose("as", style);
            time("Traces as " + style + ", half of each axis", section, step -> {
                Event wheel = new Event();
                wheel.count = step;
                wheel.stateMask = SWT.SHIFT;
                section.notifyListeners(SWT.MouseWheel, wheel);
            });
        }
        Canvas peer = Mouse.ask(() -> {
            Shell shell = new Shell(Display.getCurrent(), SWT.NO_TRIM);
            shell.setLayout(new FillLayout());
            Canvas canvas = new Canvas(shell, SWT.DOUBLE_BUFFERED);
            Image picture = new Image(shell.getDisplay(), 601, 1501);
            canvas.addListener(
                    SWT.Paint, event -> event.gc.drawImage(picture, 150, 375, 300, 750, 0, 0, size.x, size.y));
            canvas.addListener(SWT.Dispose, event -> picture.dispose());
            shell.setSize(size);
            shell.open();
            return canvas;
        });
        time("SWT, stretching a finished picture", peer, step -> {});
        Mouse.act(() -> peer.getShell().dispose());
    }
}
