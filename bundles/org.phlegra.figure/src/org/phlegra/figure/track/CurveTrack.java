package org.phlegra.figure.track;

import java.util.Optional;
import java.util.stream.Collectors;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Depths;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Pen;
import org.phlegra.figure.Polyline;

/**
 * A log curve. Where many samples share a pixel the line visits their least and their greatest, so no spike is lost. A
 * value off the scale runs along the track's edge.
 *
 * @param values one for each depth; {@code NaN} breaks the line
 */
public record CurveTrack(String title, String subtitle, Axis axis, Colour colour, Depths depths, double[] values)
        implements Track {

    @Override
    public Optional<Axis> scale() {
        return Optional.of(axis);
    }

    @Override
    public double width() {
        return 114;
    }

    @Override
    public void draw(Canvas canvas, DepthWindow window) {
        Polyline trace = new Polyline();
        window.forEachBand(depths, canvas, (from, to, top, bottom) -> {
            int least = -1;
            int greatest = -1;
            for (int i = from; i < to; i++) {
                if (!Double.isNaN(values[i])) {
                    least = least < 0 || values[i] < values[least] ? i : least;
                    greatest = greatest < 0 || values[i] > values[greatest] ? i : greatest;
                }
            }
            if (least < 0 || depths.followsGap(from)) {
                finish(trace, canvas);
            }
            if (least >= 0) {
                add(trace, Math.min(least, greatest), window);
                if (least != greatest) {
                    add(trace, Math.max(least, greatest), window);
                }
            }
        });
        finish(trace, canvas);
    }

    private void add(Polyline trace, int sample, DepthWindow window) {
        Box box = window.box();
        trace.add(Math.clamp(axis.x(values[sample], box), box.left(), box.right()), window.y(depths.at(sample)));
    }

    private void finish(Polyline trace, Canvas canvas) {
        if (trace.size() == 1) {
            canvas.dots(trace.take(), 1.2, colour);
        } else if (trace.size() > 1) {
            canvas.polyline(trace.take(), new Pen(colour, 0.8));
        }
    }

    @Override
    public String readOut(double depth) {
        return depths.sampleAt(depth).stream()
                .filter(sample -> !Double.isNaN(values[sample]))
                .mapToObj(sample -> (Decimals.significant(values[sample], 4) + " " + subtitle).strip())
                .collect(Collectors.joining());
    }
}
