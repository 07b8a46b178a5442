package org.phlegra.wavelet.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.data.Colour;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Key;
import org.phlegra.figure.Pen;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.wavelet.internal.bayes.LaplaceDistribution;

/** Histograms of slopes under their fitted densities: figure 4 of Álvarez and others (2003). */
final class Densities {
    private static final int BINS = 40;

    record Group(String name, Colour colour, double[] sorted, LaplaceDistribution fit) {}

    private Densities() {}

    static XyChart chart(String title, List<Group> groups) {
        Axis x = Axis.covering(
                Scalogram.SLOPE,
                groups.stream()
                        .mapToDouble(group -> group.fit.mu() - 3 * group.fit.sigma())
                        .min()
                        .orElseThrow(),
                groups.stream()
                        .mapToDouble(group -> group.fit.mu() + 3 * group.fit.sigma())
                        .max()
                        .orElseThrow());
        double width = (x.end() - x.start()) / BINS;
        List<Mark> marks = new ArrayList<>();
        double top = 0;
        for (Group group : groups) {
            double[] heights = new double[BINS];
            DoubleStream.of(group.sorted)
                    .map(x::fraction)
                    .filter(at -> at >= 0 && at < 1)
                    .forEach(at -> heights[(int) (at * BINS)] += 1 / width / group.sorted.length);
            IntStream.range(0, BINS)
                    .filter(bin -> heights[bin] > 0)
                    .forEach(bin -> marks.addFirst(new Mark.Patch(
                            x.start() + bin * width,
                            x.start() + (bin + 1) * width,
                            0,
                            heights[bin],
                            group.colour.withOpacity(0.4))));
            double[] xs = DoubleStream.concat(
                            DoubleStream.of(group.fit.mu()),
                            IntStream.rangeClosed(0, 120).mapToDouble(i -> x.value(i / 120.0)))
                    .sorted()
                    .toArray();
            marks.add(new Mark.Line(
                    group.name,
                    xs,
                    DoubleStream.of(xs).map(group.fit::density).toArray(),
                    new Pen(group.colour.mixed(Colour.INK, 0.35), 1.5).withDashes(),
                    0));
            top = Math.max(top, Math.max(StatUtils.max(heights), group.fit.density(group.fit.mu())));
        }
        return new XyChart(title, x, Axis.covering("Density", 0, top), marks, Box.of(480, 300))
                .withKey(groups.stream()
                        .filter(group -> !group.name.isEmpty())
                        .map(group -> new Key.Entry(group.name, group.colour))
                        .toList());
    }
}
