package org.phlegra.ves.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Palette;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Key;
import org.phlegra.figure.Pen;
import org.phlegra.figure.TextStyle;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.ves.internal.ensemble.Ensemble;
import org.phlegra.ves.internal.fit.Equivalence;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.search.Interpretation;

/** Resistivity against depth, over the earths that fit about as well, and beside the log of a borehole. */
public final class ModelFigure {
    private static final Box SIZE = Box.of(440, 400);
    private static final int MOST_PER_FAMILY = 60;

    /** The borehole takes this share of the width. */
    private static final double BOREHOLE = 0.22;

    private ModelFigure() {}

    static Colour colourOf(int family) {
        return Palette.ofCurve(family < 2 ? family : family + 1);
    }

    /** Returns the layers over the band of the ensemble and the smooth model; without an ensemble, over their {@link #equivalents}. */
    public static XyChart of(Interpretation interpretation, List<Interval> borehole) {
        if (interpretation.ensemble().isEmpty()) {
            return equivalents(interpretation, borehole);
        }
        Ensemble ensemble = interpretation.ensemble().orElseThrow();
        LayeredEarth smooth = interpretation.appraisal().orElseThrow().smooth().earth();
        double ratio = Math.sqrt(smooth.base(1) / smooth.base(0));
        Mark line = new Mark.Line(
                "Smooth",
                smooth.resistivities().stream().mapToDouble(Double::doubleValue).toArray(),
                IntStream.range(0, smooth.layers())
                        .mapToDouble(layer -> layer == 0 ? smooth.base(0) / ratio : smooth.base(layer - 1) * ratio)
                        .toArray(),
                new Pen(Colour.INK, 1),
                0);
        return chart(
                interpretation,
                CurveFigure.resistivityAxis(interpretation).between(0, 1 / (1 - EnsembleBand.BAR)),
                List.of(new EnsembleBand(ensemble), line),
                List.of(
                        new Key.Entry("Layers", CurveFigure.MODEL),
                        new Key.Entry("Smooth", Colour.INK),
                        new Key.Entry("90%", EnsembleBand.BAND),
                        new Key.Entry("Boundary", EnsembleBand.BOUNDARY)),
                borehole);
    }

    /** Returns the layers over the models with as many that fit about as well, by family. */
    public static XyChart equivalents(Interpretation interpretation, List<Interval> borehole) {
        List<List<Fit>> families =
                interpretation.equivalence().map(Equivalence::families).orElse(List.of());
        List<Mark> marks = new ArrayList<>();
        List<Key.Entry> key =
                new ArrayList<>(List.of(new Key.Entry(families.isEmpty() ? "Layers" : "Best", CurveFigure.MODEL)));
        for (List<Fit> family : families) {
            Colour colour = colourOf(key.size() - 1);
            IntStream.range(0, family.size())
                    .filter(i -> i % Math.ceilDiv(family.size(), MOST_PER_FAMILY) == 0)
                    .forEach(i -> marks.add(new Staircase(
                            family.get(i).earth(), colour.mixed(Colour.WHITE, 0.65), 1, true, layer -> false)));
            key.add(new Key.Entry(
                    families.size() > 1 ? "Family " + key.size() : "Equivalent", colour.mixed(Colour.WHITE, 0.5)));
        }
        return chart(interpretation, CurveFigure.resistivityAxis(interpretation), marks, key, borehole);
    }

    private static XyChart chart(
            Interpretation interpretation,
            Axis resistivity,
            List<Mark> below,
            List<Key.Entry> key,
            List<Interval> borehole) {
        List<Mark> marks = Lists.joined(
                below,
                List.of(new Staircase(
                        interpretation.earth(), CurveFigure.MODEL, 2.2, true, Staircase.unresolved(interpretation))));
        Axis depth = CurveFigure.spacingAxis(interpretation.sounding(), "Depth (m)", 0.35, 0.5)
                .reversed();
        if (borehole.isEmpty()) {
            return new XyChart("Layers", resistivity, depth, marks, SIZE).withKey(key);
        }
        Mark beside = (canvas, x, y, area) -> {
            Box rest = area.inset(0, 0, BOREHOLE * area.width(), 0);
            canvas.clip(rest, () -> marks.forEach(mark -> mark.draw(canvas, x.between(0, 1 - BOREHOLE), y, rest)));
            drawBorehole(canvas, borehole, y, area.inset(rest.width() + 4, 0, 0, 0));
        };
        return new XyChart(
                        "Layers and borehole", resistivity.between(0, 1 / (1 - BOREHOLE)), depth, List.of(beside), SIZE)
                .withKey(key);
    }

    private static void drawBorehole(Canvas canvas, List<Interval> borehole, Axis depth, Box column) {
        List<String> rocks = borehole.stream().map(Interval::name).distinct().toList();
        canvas.fill(column, Colour.WHITE);
        for (Interval bed : borehole) {
            Box box = column.band(
                    Math.clamp(depth.y(bed.top(), column), column.top(), column.bottom()),
                    Math.clamp(depth.y(bed.base(), column), column.top(), column.bottom()));
            Colour colour = Palette.ofDescription(rocks.indexOf(bed.name()));
            canvas.fill(box, colour);
            canvas.frame(box, Pen.FRAME);
            if (box.height() > 11) {
                TextStyle style = TextStyle.SMALL.centred().in(colour.contrasting());
                canvas.text(style.fit(bed.name(), box.width() - 4), box.centreX(), box.centreY(), style);
            }
        }
    }
}
