package org.phlegra.facies.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Key;
import org.phlegra.figure.Panels;
import org.phlegra.figure.chart.Histograms;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.Scatter;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.classlog.Selection;
import org.phlegra.wells.internal.figure.Legends;
import org.phlegra.wells.internal.lithology.Facies;

/** The classes in the space of the curves: their distributions, and crossplots. What is not picked is grey. */
public final class ClassFigures {
    /** Of more samples, an even share is drawn. */
    private static final int MOST_DRAWN = 1_000_000;

    private final Classification classification;
    private final List<Axis> scales;

    /** The shown values, indexed {@code [class][feature][sample]}: all of them, and those that are picked. */
    private final double[][][] values;

    private final double[][][] lit;

    /** Indexed {@code [class][feature]}. */
    private final double[][] medians;

    public ClassFigures(Classification classification, List<Axis> scales, Selection pick) {
        this.classification = classification;
        this.scales = scales;
        this.values = shown(Selection.NONE);
        this.lit = pick.equals(Selection.NONE) ? values : shown(pick);
        this.medians = Stream.of(values)
                .map(own -> Stream.of(own).mapToDouble(ClassFigures::median).toArray())
                .toArray(double[][]::new);
    }

    private double[][][] shown(Selection pick) {
        int stride = Math.ceilDiv(Math.max(1, classification.samples()), MOST_DRAWN);
        double[][][] shown = new double[classification.facies().size()][][];
        for (int k = 0; k < shown.length; k++) {
            double[][] own = classification.values(k, pick, stride);
            shown[k] = IntStream.range(0, own.length)
                    .mapToObj(i -> classification.features().get(i).shown(own[i]))
                    .toArray(double[][]::new);
        }
        return shown;
    }

    /** Returns a panel per feature, with a histogram per class. */
    public Panels distributions() {
        return new Panels(histograms(), scales.size() == 5 || scales.size() == 6 ? 3 : 4, Key.NONE);
    }

    public List<Histograms> histograms() {
        return IntStream.range(0, scales.size())
                .mapToObj(feature -> new Histograms(
                        scales.get(feature),
                        IntStream.range(0, values.length)
                                .mapToObj(k -> new Histograms.Row(
                                        facies(k).title(), facies(k).colour(), values[k][feature], lit[k][feature]))
                                .toList()))
                .toList();
    }

    /** Returns each pair among the first features, of which there are at least two. */
    public Panels crossplots(int features) {
        List<XyChart> charts = new ArrayList<>();
        for (int x = 0; x < features; x++) {
            for (int y = x + 1; y < features; y++) {
                charts.add(crossplot(x, y));
            }
        }
        return new Panels(charts, 3, Legends.of(classification));
    }

    /** Returns one feature against another, with the classes mingled where they overlap, and each class's median as a badge. */
    public XyChart crossplot(int x, int y) {
        List<Integer> largestFirst = IntStream.range(0, values.length)
                .filter(k -> values[k][x].length > 0)
                .boxed()
                .sorted(Comparator.comparingInt(k -> -values[k][x].length))
                .toList();
        List<Mark> marks = new ArrayList<>();
        largestFirst.stream()
                .filter(k -> lit[k][x].length < values[k][x].length)
                .forEach(k ->
                        marks.add(new Mark.Dots(values[k][x], values[k][y], Colour.GRID.mixed(Colour.FRAME, 0.2))));
        marks.add(new Scatter(largestFirst.stream()
                .map(k -> new Mark.Dots(lit[k][x], lit[k][y], facies(k).colour()))
                .toList()));
        largestFirst.stream()
                .filter(k -> !facies(k).outliers() && Double.isFinite(medians[k][x] + medians[k][y]))
                .forEach(k -> marks.add(new Mark.Badge(
                        medians[k][x],
                        medians[k][y],
                        Facies.codes(classification.facies()).get(k),
                        facies(k).colour())));
        return new XyChart("", scales.get(x), scales.get(y), marks, Box.of(360, 300));
    }

    /** Returns the class of the sample nearest to a point on a crossplot's area, if any is within a few pixels. */
    public OptionalInt classAt(int x, int y, XyChart chart, Box area, double pixelX, double pixelY) {
        OptionalInt found = OptionalInt.empty();
        double least = 8;
        for (int k = 0; k < values.length; k++) {
            for (int i = 0; i < values[k][x].length; i++) {
                double distance = Math.hypot(
                        chart.x().x(values[k][x][i], area) - pixelX, chart.y().y(values[k][y][i], area) - pixelY);
                if (distance < least) {
                    least = distance;
                    found = OptionalInt.of(k);
                }
            }
        }
        return found;
    }

    private Facies facies(int k) {
        return classification.facies().get(k);
    }

    private static double median(double[] sample) {
        int stride = 1 + sample.length / 2_000;
        double[] sorted = IntStream.range(0, sample.length / stride)
                .mapToDouble(i -> sample[i * stride])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
