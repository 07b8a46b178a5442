package org.phlegra.wavelet.internal.figure;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Palette;
import org.phlegra.core.util.CsvOutput;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.ColourScale;
import org.phlegra.figure.Key;
import org.phlegra.figure.Panels;
import org.phlegra.figure.Pen;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.figure.report.Report;
import org.phlegra.numerics.internal.wavelet.WaveletTransform;
import org.phlegra.wavelet.internal.bayes.Slopes;
import org.phlegra.wavelet.internal.signal.Signal;

/** One signal's transform, to be looked at: the signal, its energy by scale, its slopes, and the regression at a sample. */
public record Scalogram(Signal signal, double[] scales, double[][] coefficients, double[] slopes) {
    static final String SLOPE = "Slope, 2α + 1";

    private static final Box TALL = Box.of(320, 460);
    private static final int MOST_POINTS = 4000;
    private static final Colour LINE = Palette.ofCurve(0);

    public static Scalogram of(Signal signal, WaveletTransform transform) {
        return new Scalogram(
                signal, transform.scales(), transform.coefficients(signal.values()), signal.slopes(transform));
    }

    private static Axis along(Signal signal) {
        return Axis.linear(
                signal.axis(),
                signal.sampling().time(signal.to() - 0.5),
                signal.sampling().time(signal.from() - 0.5));
    }

    /** Returns a line for each unbroken run. Where samples crowd, it visits the least and the greatest of each bunch. */
    private static List<Mark> lines(Signal signal, double[] values, Colour colour) {
        int bunch = Math.ceilDiv(signal.to() - signal.from(), MOST_POINTS);
        List<Mark> lines = new ArrayList<>();
        List<Integer> run = new ArrayList<>();
        for (int from = signal.from(); from < signal.to() + bunch; from += bunch) {
            List<Integer> ranked = IntStream.range(from, Math.min(signal.to(), from + bunch))
                    .filter(i -> Double.isFinite(values[i]))
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> values[i]))
                    .toList();
            if (!ranked.isEmpty()) {
                run.addAll(new TreeSet<>(List.of(ranked.getFirst(), ranked.getLast())));
            } else if (!run.isEmpty()) {
                lines.add(new Mark.Line(
                        "",
                        run.stream().mapToDouble(i -> values[i]).toArray(),
                        run.stream().mapToDouble(signal.sampling()::time).toArray(),
                        new Pen(colour, 1),
                        0));
                run.clear();
            }
        }
        return lines;
    }

    private static Axis covering(String label, double[] values, int from, int to) {
        DoubleSummaryStatistics range =
                Arrays.stream(values, from, to).filter(Double::isFinite).summaryStatistics();
        return Axis.covering(label, range.getMin(), range.getMax());
    }

    static XyChart signal(Signal signal, String title, Colour colour) {
        return new XyChart(
                title,
                covering(signal.quantity(), signal.values(), signal.from(), signal.to()),
                along(signal),
                lines(signal, signal.values(), colour),
                TALL);
    }

    private double energy(int scale, int sample) {
        return 2 * Math.log(Math.abs(coefficients[scale][sample])) / Math.log(2);
    }

    /** Returns the signal, the scalogram and the slopes, each with a line at one sample. */
    public List<XyChart> panels(int cursor) {
        double[] some = IntStream.range(0, scales.length)
                .boxed()
                .flatMapToDouble(scale -> IntStream.range(signal.from(), signal.to())
                        .filter(i -> i % Math.ceilDiv(signal.to(), 500) == 0)
                        .mapToDouble(i -> energy(scale, i)))
                .filter(Double::isFinite)
                .toArray();
        ColourScale colours = new ColourScale(
                Axis.covering("log₂ CWT²", StatUtils.percentile(some, 5), StatUtils.percentile(some, 99.5)));
        double half = 0.5 / (scales.length - 1);
        Axis scale = new Axis("Scale (samples)", scales[0], scales[scales.length - 1], true, false);
        Mark picture = new Mark.Shading(
                (a, b) -> Math.max(
                        -1e3,
                        energy(
                                Math.clamp(Math.round(scale.fraction(a) * (scales.length - 1)), 0, scales.length - 1),
                                signal.sampling().nearest(b))),
                colours);
        double[] at = {signal.sampling().time(cursor), signal.sampling().time(cursor)};
        return Stream.of(
                        signal(signal, signal.name(), LINE),
                        new XyChart("Scalogram", scale.between(-half, 1 + half), along(signal), List.of(picture), TALL)
                                .withColours(colours),
                        new XyChart(
                                "Local slope",
                                covering(SLOPE, slopes, 0, slopes.length),
                                along(signal),
                                lines(signal, slopes, Colour.INK),
                                TALL))
                .map(chart -> chart.with(List.of(new Mark.Line(
                        "cursor",
                        new double[] {chart.x().start(), chart.x().end()},
                        at,
                        new Pen(Colour.ACCENT, 1.2),
                        0))))
                .toList();
    }

    /** Returns the sample with a slope that is nearest to a depth or a time. */
    public int nearest(double position) {
        double wanted = signal.sampling().position(position);
        return IntStream.range(0, slopes.length)
                .filter(i -> Double.isFinite(slopes[i]))
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(i - wanted)))
                .orElse(signal.from());
    }

    /** Returns the sample with a slope that is nearest to a share of the way down. */
    public int atShare(double share) {
        return nearest(signal.sampling().time(signal.from() + share * (signal.to() - signal.from())));
    }

    /** Returns the regression that gives one sample's slope: figure 3 of Álvarez and others (2003). */
    public XyChart regression(int sample) {
        int[] used = IntStream.range(0, scales.length)
                .filter(scale -> Double.isFinite(energy(scale, sample)))
                .toArray();
        double[] xs = IntStream.of(used)
                .mapToDouble(scale -> Math.log(scales[scale]) / Math.log(2))
                .toArray();
        double[] ys =
                IntStream.of(used).mapToDouble(scale -> energy(scale, sample)).toArray();
        double[] line = DoubleStream.of(xs)
                .map(x -> StatUtils.mean(ys) + slopes[sample] * (x - StatUtils.mean(xs)))
                .toArray();
        double[] both =
                DoubleStream.concat(DoubleStream.of(ys), DoubleStream.of(line)).toArray();
        return new XyChart(
                "At " + Decimals.rounded(signal.sampling().time(sample), 3) + ": slope "
                        + Decimals.fixed(slopes[sample], 2) + ", α " + Decimals.fixed((slopes[sample] - 1) / 2, 2),
                covering("log₂ scale", xs, 0, xs.length).between(-0.05, 1.05),
                covering("log₂ CWT²", both, 0, both.length),
                List.of(
                        new Mark.Line("fit", xs, line, new Pen(Colour.ACCENT, 1.5), 0),
                        new Mark.Discs(xs, ys, 3, LINE, Colour.WHITE)),
                Box.of(320, 260));
    }

    public Optional<XyChart> histogram() {
        return Slopes.of(slopes)
                .map(found ->
                        Densities.chart("Slopes", List.of(new Densities.Group("", LINE, found.sorted(), found.fit()))));
    }

    public void addTo(Report report) {
        List<XyChart> below = Lists.joined(
                List.of(regression(atShare(0.25)), regression(atShare(0.75))),
                histogram().stream().toList());
        report.figure(
                        "scalogram",
                        new Panels(panels(atShare(0.25)), 3, Key.NONE),
                        "A signal, the energy of its transform, and the slope of log energy against log scale.")
                .figure(
                        "regressions",
                        new Panels(below, 3, Key.NONE),
                        "The regression at two samples; and all the slopes, with their Laplace density dashed. Álvarez and others (2003) call the slope itself α.");
    }

    /** Writes a row for each sample of the part. */
    public void writeCsv(OutputStream out) throws IOException {
        CsvOutput csv = new CsvOutput(out);
        csv.texts(List.of(signal.axis().startsWith("Depth") ? "DEPTH" : "TIME", "VALUE", "SLOPE", "ALPHA"));
        csv.texts(DoubleStream.of(scales)
                        .mapToObj(scale -> "CWT_" + Decimals.rounded(scale, 3))
                        .toList())
                .endRow();
        for (int i = signal.from(); i < signal.to(); i++) {
            csv.text(Decimals.rounded(signal.sampling().time(i), 6)).number(signal.values()[i]);
            csv.text(Decimals.rounded(slopes[i], 6)).text(Decimals.rounded((slopes[i] - 1) / 2, 6));
            for (double[] row : coefficients) {
                csv.text(Decimals.significant(row[i], 7));
            }
            csv.endRow();
        }
        csv.flush();
    }
}
