package org.phlegra.figure.internal.track;

import java.util.BitSet;
import org.phlegra.figure.internal.Box;
import org.phlegra.figure.internal.Canvas;
import org.phlegra.figure.internal.Colour;

/**
 * Dims the depths that are not picked, across all tracks of a well.
 *
 * @param lit the samples that are picked
 */
public record Veil(Depths depths, BitSet lit) {
    private static final Colour HAZE = Colour.WHITE.withOpacity(0.72);

    void draw(Canvas canvas, Window window) {
        Box box = window.box();
        double[] veiledFrom = {box.top()};
        int[] nextLit = {lit.nextSetBit(0)};
        depths.forEachBand(window, canvas, (from, to, top, bottom) -> {
            if (nextLit[0] >= 0 && nextLit[0] < from) {
                nextLit[0] = lit.nextSetBit(from);
            }
            if (nextLit[0] >= 0 && nextLit[0] < to) {
                if (top > veiledFrom[0]) {
                    canvas.fill(box.band(veiledFrom[0], top), HAZE);
                }
                veiledFrom[0] = Math.max(bottom, top + 1);
            }
        });
        if (veiledFrom[0] < box.bottom()) {
            canvas.fill(box.band(veiledFrom[0], box.bottom()), HAZE);
        }
    }
}
