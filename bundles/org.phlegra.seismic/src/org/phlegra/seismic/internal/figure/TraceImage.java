package org.phlegra.seismic.internal.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.ColourScale;
import org.phlegra.figure.Raster;
import org.phlegra.figure.chart.Mark;
import org.phlegra.seismic.internal.gather.Seismogram;

/**
 * Traces side by side, with time down. They are painted as pixels, so the cost follows the size of the picture and not
 * that of the data, and only the traces in view are asked for.
 *
 * @param positions of the traces along x, rising
 * @param clip the amplitude that is fully coloured, or that swings a little past the next trace
 */
public record TraceImage(double[] positions, IntFunction<Seismogram> traces, double clip, Style style) implements Mark {
    /** How amplitudes are shown. */
    public enum Style {
        WIGGLES,
        DENSITY
    }

    private static final int[] RAMP =
            ColourScale.diverging(Axis.linear("", -1, 1)).ramp();
    private static final double CLOSEST_WIGGLES = 5;
    private static final double WIDEST_SWING = 40;

    /** Returns the amplitude that all but the strongest hundredth of some traces' live samples stay within. */
    static double clipOf(List<Seismogram> traces) {
        double[] sizes = IntStream.range(0, traces.size())
                .filter(i -> i % Math.ceilDiv(traces.size(), 40) == 0)
                .mapToObj(i -> traces.get(i).samples())
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .filter(size -> size > 0)
                .toArray();
        return sizes.length == 0 ? 1 : StatUtils.percentile(sizes, 99);
    }

    private double spacing() {
        double span = positions[positions.length - 1] - positions[0];
        return span > 0 ? span / (positions.length - 1) : 1;
    }

    @Override
    public void draw(Canvas canvas, Axis x, Axis y, Box area) {
        double resolution = style == Style.WIGGLES ? canvas.resolution() : 1;
        Raster raster = Raster.over(area, resolution);
        if (style == Style.WIGGLES) {
            paintWiggles(raster, x, y, resolution);
        } else {
            paintDensity(raster, x, y);
        }
        canvas.image(raster, area);
    }

    private void paintDensity(Raster raster, Axis x, Axis y) {
        int shown = -1;
        double[] amplitudes = {};
        for (int column = 0; column < raster.width(); column++) {
            double at = x.value((column + 0.5) / raster.width());
            int trace = nearest(at);
            boolean outside = at < positions[0] || at > positions[positions.length - 1];
            if (Math.abs(positions[trace] - at) > (outside ? 0.5 : 1.5) * spacing()) {
                continue;
            }
            if (trace != shown) {
                amplitudes = column(trace, y, raster.height());
                shown = trace;
            }
            for (int row = 0; row < amplitudes.length; row++) {
                raster.set(column, row, RAMP[(int) ((amplitudes[row] + 1) / 2 * (RAMP.length - 1) + 0.5)]);
            }
        }
    }

    /** Returns the trace that is closest to a position. */
    private int nearest(double position) {
        int found = Arrays.binarySearch(positions, position);
        int after = Math.min(positions.length - 1, found < 0 ? -found - 1 : found);
        return after > 0 && position - positions[after - 1] < positions[after] - position ? after - 1 : after;
    }

    /** Returns a trace's amplitude in each row, from -1 to 1. Rows that span several samples average them. */
    private double[] column(int index, Axis y, int rows) {
        Seismogram trace = traces.apply(index);
        double step = (y.start() - y.end()) / rows;
        int looks = Math.clamp(Math.round(Math.abs(step) / trace.sampling().interval()), 1, 16);
        double[] amplitudes = new double[rows];
        for (int row = 0; row < rows; row++) {
            double sum = 0;
            for (int look = 0; look < looks; look++) {
                sum += trace.at(y.end() + step * (row + (look + 0.5) / looks));
            }
            amplitudes[row] = Math.clamp(sum / looks / clip, -1, 1);
        }
        return amplitudes;
    }

    private void paintWiggles(Raster raster, Axis x, Axis y, double resolution) {
        double apart = Math.abs(x.fraction(spacing()) - x.fraction(0)) * raster.width();
        int stride = (int) Math.ceil(CLOSEST_WIGGLES * resolution / apart);
        double swing = Math.min(WIDEST_SWING * resolution, 1.3 * stride * apart);
        // Crowded traces are passed over, counting from the first, so that the same ones stay while the picture is
        // scrolled.
        double free = positions[0];
        for (int trace = 0; trace < positions.length; trace++) {
            if (positions[trace] < free) {
                continue;
            }
            free = positions[trace] + (stride - 0.25) * spacing();
            double rest = x.fraction(positions[trace]) * raster.width();
            if (rest > -swing && rest < raster.width() + swing) {
                double[] amplitudes = column(trace, y, raster.height());
                for (int row = 0; row < amplitudes.length; row++) {
                    double here = rest + swing * amplitudes[row];
                    double before = rest + swing * amplitudes[Math.max(0, row - 1)];
                    double left = Math.min(amplitudes[row] > 0 ? rest : here, before);
                    ink(raster, row, left - 0.2 * resolution, Math.max(here, before) + 0.2 * resolution);
                }
            }
        }
    }

    /** Darkens each pixel of a row by the share of it that a stretch covers. */
    private static void ink(Raster raster, int row, double from, double to) {
        for (int column = (int) Math.max(0, from); column < Math.min(raster.width(), to); column++) {
            double cover = Math.min(to, column + 1) - Math.max(from, column);
            int grey = (int) ((raster.get(column, row) & 0xff) * (1 - 0.85 * cover));
            raster.set(column, row, grey * 0x010101);
        }
    }
}
