package org.phlegra.figure.track;

import java.util.ArrayList;
import java.util.List;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Figure;
import org.phlegra.figure.Key;

/** Wells side by side over one range of depth, above a key. */
public record LogPlot(List<WellPanel> wells, double top, double base, Key key, double height) implements Figure {
    private static final double MARGIN = 8;

    /** Returns the same plot over other depths. */
    public LogPlot between(double newTop, double newBase) {
        return new LogPlot(wells, newTop, newBase, key, height);
    }

    @Override
    public Box size() {
        double width = width(1);
        return Box.of(width, height + key.height(width));
    }

    /** Returns the width at which the tracks have a share of the width they look best at. */
    public double width(double share) {
        return fixedWidth() + share * trackWidth();
    }

    private double fixedWidth() {
        return wells.size() * (WellPanel.DEPTH_WIDTH + MARGIN);
    }

    private double trackWidth() {
        return wells.stream().mapToDouble(WellPanel::trackWidth).sum();
    }

    /** Returns the box of each well below its header, and its own depths there, when drawn in these bounds. */
    public List<DepthWindow> windows(Box bounds) {
        Box body = bounds.inset(0, WellPanel.HEADER + 2, 0, MARGIN + key.height(bounds.width()));
        double scale = Math.max(0.05, (bounds.width() - fixedWidth()) / trackWidth());
        List<DepthWindow> windows = new ArrayList<>();
        double x = bounds.left();
        for (WellPanel well : wells) {
            double width = WellPanel.DEPTH_WIDTH + scale * well.trackWidth();
            windows.add(new DepthWindow(
                    top + well.shift(), base + well.shift(), new Box(x, body.top(), width, body.height())));
            x += width + MARGIN;
        }
        return windows;
    }

    @Override
    public void draw(Canvas canvas, Box bounds) {
        key.drawAtFoot(canvas, bounds);
        List<DepthWindow> windows = windows(bounds);
        for (int i = 0; i < wells.size(); i++) {
            if (canvas.shows(windows.get(i).box())) {
                wells.get(i).draw(canvas, windows.get(i));
            }
        }
    }
}
