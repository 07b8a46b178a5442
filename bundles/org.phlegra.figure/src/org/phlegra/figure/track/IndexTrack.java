package org.phlegra.figure.track;

import java.util.Optional;
import java.util.stream.Collectors;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Depths;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Canvas;

/**
 * An index from 0 to 1, filled from the left. Where samples share a pixel their mean is dark and their greatest is pale,
 * so sharp contacts (pale spikes) look different from a zone that is high throughout (a dark block).
 */
public record IndexTrack(String title, Depths depths, double[] values) implements Track {

    @Override
    public Optional<Axis> scale() {
        return Optional.of(Axis.linear(title, 0, 1));
    }

    @Override
    public double width() {
        return 104;
    }

    @Override
    public void draw(Canvas canvas, DepthWindow window) {
        FilledArea greatest = new FilledArea(window.box());
        FilledArea mean = new FilledArea(window.box());
        window.forEachBand(depths, canvas, (from, to, top, bottom) -> {
            double peak = 0;
            for (int i = from; i < to; i++) {
                peak = values[i] > peak ? values[i] : peak;
            }
            greatest.add(peak, top, bottom);
            mean.add(FilledArea.mean(values, from, to), top, bottom);
        });
        greatest.fill(canvas, Colour.FRAME);
        mean.fill(canvas, Colour.INK);
    }

    @Override
    public String readOut(double depth) {
        return depths.sampleAt(depth).stream()
                .mapToObj(sample -> Decimals.fixed(values[sample], 2))
                .collect(Collectors.joining());
    }
}
