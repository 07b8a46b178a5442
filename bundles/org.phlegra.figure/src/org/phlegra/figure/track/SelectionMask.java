package org.phlegra.figure.track;

import java.util.BitSet;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Depths;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;

/**
 * Dims the depths that are not picked, across all tracks of a well.
 *
 * @param lit the samples that are picked
 */
public record SelectionMask(Depths depths, BitSet lit) {
    private static final Colour HAZE = Colour.WHITE.withOpacity(0.72);

    void draw(Canvas canvas, DepthWindow window) {
        Box box = window.box();
        double[] veiledFrom = {box.top()};
        int[] nextLit = {lit.nextSetBit(0)};
        window.forEachBand(depths, canvas, (from, to, top, bottom) -> {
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
