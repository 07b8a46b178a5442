package org.phlegra.wells.internal.plot;

import java.util.Optional;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Pen;
import org.phlegra.figure.TextStyle;
import org.phlegra.figure.track.DepthWindow;
import org.phlegra.figure.track.Track;
import org.phlegra.figure.track.WellPanel;
import org.phlegra.wells.internal.geometry.DepthConverter;
import org.phlegra.wells.internal.geometry.DepthReference;
import org.phlegra.wells.internal.geometry.WellDepths;

/**
 * Another kind of depth beside that of the plot, such as TVDSS beside measured depth. It is blank where the path of the hole is not known.
 *
 * @param first from the well's own depths to those of the plot
 * @param second from its own depths to those of this track
 */
record SecondDepthTrack(String subtitle, DepthConverter first, DepthConverter second) implements Track {
    /** Returns the track of a well whose vertical depths are known. */
    static Optional<Track> of(Well well, DepthConverter first, Unit unit) {
        WellDepths depths = WellDepths.of(well);
        return Stream.of(
                        first.reference() == DepthReference.MD ? DepthReference.TVDSS : DepthReference.MD,
                        DepthReference.TVD)
                .filter(other -> other != first.reference() && depths.hasPath() && depths.has(other))
                .findFirst()
                .map(other ->
                        new SecondDepthTrack(unit.symbol(), first, DepthConverter.of(well, Optional.of(other), unit)));
    }

    @Override
    public String title() {
        return second.heading();
    }

    @Override
    public double width() {
        return WellPanel.DEPTH_WIDTH;
    }

    private boolean isKnown(double own) {
        return first.covers(own) && second.covers(own);
    }

    @Override
    public void draw(Canvas canvas, DepthWindow window) {}

    @Override
    public void drawLabels(Canvas canvas, DepthWindow window) {
        Box box = window.box();
        DepthWindow other =
                new DepthWindow(second.drawn(first.own(window.top())), second.drawn(first.own(window.base())), box);
        TextStyle style = TextStyle.TINY.in(Colour.MUTED).centred();
        double last = box.top() - 7;
        for (double depth : other.multiplesOf(other.labelStep()).toArray()) {
            double own = second.own(depth);
            double y = window.y(first.drawn(own));
            if (isKnown(own) && y > last + 12 && y < box.bottom() - 5) {
                canvas.line(box.right() - 3, y, box.right(), y, new Pen(Colour.MUTED, 0.6));
                canvas.fill(new Box(box.left() + 3, y - 5, box.width() - 7, 10), Colour.WHITE);
                canvas.text(Axis.format(depth), box.centreX() - 1, y, style);
                last = y;
            }
        }
    }

    @Override
    public String readOut(double depth) {
        double own = first.own(depth);
        return isKnown(own) ? (Decimals.fixed(second.exact(own), 2) + " " + subtitle).strip() + " " + title() : "";
    }
}
