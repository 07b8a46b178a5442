package org.phlegra.ves.internal.figure;

import java.util.function.IntPredicate;
import org.phlegra.core.data.Colour;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Pen;
import org.phlegra.figure.chart.Mark;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.search.Interpretation;

/**
 * A layered earth as a stepped line. A resistivity beyond its axis runs along the edge.
 *
 * @param upright whether depth runs along y
 * @param doubtful the layers whose resistivity is not resolved, which are dashed
 */
record Staircase(LayeredEarth earth, Colour colour, double width, boolean upright, IntPredicate doubtful)
        implements Mark {
    static IntPredicate unresolved(Interpretation interpretation) {
        return layer -> !interpretation.range(Property.RESISTIVITY.of(layer)).isResolved();
    }

    @Override
    public void draw(Canvas canvas, Axis x, Axis y, Box area) {
        Pen pen = new Pen(colour, width);
        for (int layer = 0; layer < earth.layers(); layer++) {
            double[] top = point(earth.base(layer - 1), layer, x, y, area);
            double[] base = point(earth.base(layer), layer, x, y, area);
            canvas.line(top[0], top[1], base[0], base[1], doubtful.test(layer) ? pen.withDashes() : pen);
            if (layer + 1 < earth.layers()) {
                double[] next = point(earth.base(layer), layer + 1, x, y, area);
                canvas.line(base[0], base[1], next[0], next[1], pen);
            }
        }
    }

    private double[] point(double depth, int layer, Axis x, Axis y, Box area) {
        double resistivity = earth.resistivities().get(layer);
        return new double[] {
            Math.clamp(x.x(upright ? resistivity : depth, area), area.left(), area.right()),
            Math.clamp(y.y(upright ? depth : resistivity, area), area.top(), area.bottom())
        };
    }
}
