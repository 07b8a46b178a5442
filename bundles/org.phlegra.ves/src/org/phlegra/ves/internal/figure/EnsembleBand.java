package org.phlegra.ves.internal.figure;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.phlegra.core.data.Colour;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Pen;
import org.phlegra.figure.TextStyle;
import org.phlegra.figure.chart.Mark;
import org.phlegra.ves.internal.ensemble.Ensemble;

/** The resistivities that nine in ten earths of an ensemble have at each depth, and at the right edge how many have a boundary there. */
record EnsembleBand(Ensemble ensemble) implements Mark {
    static final Colour BAND = Colour.of(0xc5d8ec);
    static final Colour BOUNDARY = Colour.of(0x4d7c6f);
    /** A certain boundary has a bar of this share of the width. */
    static final double BAR = 0.12;

    @Override
    public void draw(Canvas canvas, Axis x, Axis y, Box area) {
        List<Ensemble.Level> levels = ensemble.levels();
        DoubleUnaryOperator across = resistivity -> Math.clamp(x.x(resistivity, area), area.left(), area.right());
        canvas.clip(area, () -> {
            canvas.polygon(
                    between(
                            levels,
                            level -> across.applyAsDouble(level.low()),
                            level -> across.applyAsDouble(level.high()),
                            y,
                            area),
                    BAND);
            canvas.polygon(
                    between(
                            levels,
                            level -> area.right() - BAR * level.boundary() * area.width(),
                            level -> area.right(),
                            y,
                            area),
                    BOUNDARY);
            double reach = y.y(ensemble.depthOfInvestigation(), area);
            canvas.fill(area.band(reach, Math.max(reach, area.bottom())), Colour.WHITE.withOpacity(0.55));
            canvas.line(area.left(), reach, area.right(), reach, new Pen(Colour.MUTED, 1, Pen.Style.LONG_DASHED));
            canvas.text(
                    "Depth of investigation",
                    area.left() + 4,
                    reach + (reach + 16 < area.bottom() ? 8 : -8),
                    TextStyle.TINY.in(Colour.MUTED));
        });
    }

    private static double[] between(
            List<Ensemble.Level> levels,
            ToDoubleFunction<Ensemble.Level> left,
            ToDoubleFunction<Ensemble.Level> right,
            Axis y,
            Box area) {
        return DoubleStream.concat(
                        levels.stream()
                                .flatMapToDouble(
                                        level -> DoubleStream.of(left.applyAsDouble(level), y.y(level.depth(), area))),
                        levels.reversed().stream()
                                .flatMapToDouble(
                                        level -> DoubleStream.of(right.applyAsDouble(level), y.y(level.depth(), area))))
                .toArray();
    }
}
