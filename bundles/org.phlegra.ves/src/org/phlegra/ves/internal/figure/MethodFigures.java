package org.phlegra.ves.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Palette;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Key;
import org.phlegra.figure.Pen;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.numerics.internal.kernel.LogScale;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.ves.internal.search.ClusteringSearch;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.SugenoSystem;

/** The three methods side by side on one sounding: figures 4 and 6 of Stanley Raj and others (2015), and their Tables 1 and 2. */
public record MethodFigures(Sounding sounding, List<ClusteringSearch> searches) {
    private static final Box SIZE = Box.of(320, 270);
    private static final int[] TABULATED = {1, 5, 10, 20, 30, 40, 50, 100, 200, 500, 1000};

    public static MethodFigures of(Interpretation interpretation, int threads, Runnable checkpoint) {
        try (Workers workers = new Workers(threads, done -> checkpoint.run())) {
            return new MethodFigures(interpretation.sounding(), interpretation.comparison(workers));
        }
    }

    private int iterations() {
        return searches.getFirst().trials().size();
    }

    /** Returns for each method the synthetic points of its best iteration, with their centres and the Sugeno curve. */
    public List<XyChart> centres() {
        return searches.stream().map(this::centres).toList();
    }

    private XyChart centres(ClusteringSearch search) {
        SugenoSystem sugeno = search.sugeno();
        ClusteringSearch.Trial best = search.best();
        UnaryOperator<double[]> spacings =
                xs -> DoubleStream.of(xs).map(sugeno.spacings()::value).toArray();
        UnaryOperator<double[]> resistivities =
                ys -> DoubleStream.of(ys).map(sugeno.resistivities()::value).toArray();
        double[] along = IntStream.rangeClosed(0, 80).mapToDouble(i -> i / 80.0).toArray();
        List<Mark> marks = new ArrayList<>(List.of(
                new Mark.Dots(spacings.apply(best.points()[0]), resistivities.apply(best.points()[1]), Colour.FRAME),
                new Mark.Line(
                        "Sugeno",
                        spacings.apply(along),
                        resistivities.apply(
                                DoubleStream.of(along).map(sugeno::at).toArray()),
                        new Pen(Colour.INK, 1.2),
                        0)));
        for (int i = 0; i < best.centres().length; i++) {
            double[] centre = best.centres()[i];
            marks.add(new Mark.Badge(
                    sugeno.spacings().value(centre[0]),
                    sugeno.resistivities().value(centre[1]),
                    Integer.toString(i + 1),
                    colourOf(search)));
        }
        return new XyChart(
                search.method().label(),
                axis("AB/2 (m)", sugeno.spacings()).between(-0.06, 1.06),
                axis("Apparent resistivity (ohm·m)", sugeno.resistivities()).between(-0.2, 1.2),
                marks,
                SIZE);
    }

    private static Colour colourOf(ClusteringSearch search) {
        return Palette.ofClass(search.method().ordinal());
    }

    /** Returns accuracy against iterations, before refinement and after. */
    public List<XyChart> accuracy() {
        return List.of(accuracy(false), accuracy(true));
    }

    private XyChart accuracy(boolean refined) {
        double[] counts =
                IntStream.rangeClosed(1, iterations()).asDoubleStream().toArray();
        List<Mark> lines = searches.stream()
                .<Mark>map(search -> new Mark.Line(
                        search.method().label(),
                        counts,
                        DoubleStream.of(counts)
                                .map(count -> search.accuracy((int) count, refined))
                                .toArray(),
                        new Pen(colourOf(search), 3.6 - 1.1 * search.method().ordinal()),
                        counts.length == 1 ? 3 : 0))
                .toList();
        double best = searches.stream()
                .mapToDouble(search -> search.accuracy(iterations(), refined))
                .max()
                .orElseThrow();
        double worst = searches.stream()
                .mapToDouble(search -> search.accuracy(1, refined))
                .min()
                .orElseThrow();
        return new XyChart(
                        refined ? "After refinement" : "From the centres alone",
                        Axis.counting("Iterations", 1, iterations()),
                        Axis.covering(
                                "Accuracy (100 − RMS%)", Math.max(best - 60, Math.min(worst, best - 1)), best + 0.1),
                        lines,
                        Box.of(480, 270))
                .withKey(searches.stream()
                        .map(search -> new Key.Entry(search.method().label(), colourOf(search)))
                        .toList());
    }

    public Table table() {
        List<String> headings = Stream.concat(
                        Stream.of("Iterations"),
                        Stream.of("", ", refined")
                                .flatMap(stage -> searches.stream()
                                        .map(search -> search.method().label() + stage)))
                .toList();
        return Table.of(
                headings,
                0,
                IntStream.concat(
                                IntStream.of(TABULATED).filter(count -> count < iterations()),
                                IntStream.of(iterations()))
                        .mapToObj(count -> Stream.concat(
                                        Stream.of(Integer.toString(count)),
                                        Stream.of(false, true)
                                                .flatMap(refined -> searches.stream()
                                                        .map(search ->
                                                                Decimals.fixed(search.accuracy(count, refined), 2))))
                                .toList()));
    }

    private static Axis axis(String label, LogScale scale) {
        return new Axis(label, scale.start(), scale.end(), true, false);
    }
}
