package org.phlegra.seismic.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Sampling;
import org.phlegra.figure.Axis;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.seismic.internal.gather.Seismogram;
import org.phlegra.seismic.internal.geometry.Geometry;
import org.phlegra.seismic.internal.ps.SqueezedStack;
import org.phlegra.seismic.internal.ps.VpVsRatios;
import org.phlegra.seismic.internal.survey.Bin;

/** The stacks of a line of gathers: P waves, and converted waves squeezed to the same times. */
public record Sections(VpVsRatios ratios) {
    public static final String CAPTION =
            "Stacked sections in two-way P time, with the bases of the layers at their edges. The converted waves are squeezed by the ratios found:"
                    + " where those are right, an event has the same time in both, though not the same polarity or strength."
                    + " Where the line is short, all gathers stand in turn; a lone one is repeated.";

    private static final int MOST_GATHERS = 120;

    /** One gather or two are repeated to this many traces, so that their events can be seen. */
    private static final int FEWEST_TRACES = 8;

    /** Returns at most so many items, evenly chosen. */
    static <T> List<T> thinned(List<T> all, int most) {
        return IntStream.range(0, all.size())
                .filter(i -> i % Math.ceilDiv(all.size(), most) == 0)
                .mapToObj(all::get)
                .toList();
    }

    /**
     * Returns the P times that are shown: from 0 to a little past the last reflector, and finely, since converted waves
     * are squeezed into them.
     */
    static Sampling pTimes(VpVsRatios ratios, Geometry apex) {
        Sampling recorded = ratios.survey().component().file().sampling();
        double end = Math.min(recorded.end(), 1.4 * ratios.earth().ppTime(apex, ratios.layers() - 1) + 0.1);
        return new Sampling(0, recorded.interval() / 2, 2 + (int) (2 * end / recorded.interval()));
    }

    /** Returns the PP section, if there is a vertical component, and the PS section of the line through a gather. */
    public List<XyChart> through(Bin bin) {
        List<Bin> line = thinned(ratios.survey().lineThrough(bin), MOST_GATHERS);
        List<VpVsRatios.OfGather> gathers = line.stream()
                .map(one -> ratios.gather(one.name()).orElseThrow())
                .toList();
        Geometry apex = Geometry.atOffset(0).at(ratios.survey().read(bin).levels());
        Sampling times = pTimes(ratios, apex);
        double[] means = ratios.means();
        Seismogram blank = new Seismogram(apex, times, new double[times.count()]);
        List<XyChart> charts = new ArrayList<>();
        ratios.vertical()
                .ifPresent(vertical -> charts.add(chart(
                        "PP",
                        gathers,
                        apex,
                        gathers.stream()
                                .map(gather -> vertical.bin(gather.bin().name())
                                        .or(() -> Optional.of(vertical.bins().getFirst())
                                                .filter(only -> vertical.bins().size() == 1))
                                        .map(own -> new SqueezedStack(gather.earth(), Optional.empty())
                                                .of(vertical.read(own), times))
                                        .orElse(blank))
                                .toList())));
        charts.add(chart(
                "PS, registered to PP time",
                gathers,
                apex,
                gathers.stream()
                        .map(gather -> ratios.squeezed(gather, means, times))
                        .toList()));
        return charts;
    }

    private XyChart chart(String title, List<VpVsRatios.OfGather> gathers, Geometry apex, List<Seismogram> stacks) {
        Sampling times = stacks.getFirst().sampling();
        List<Seismogram> shown = stacks.stream()
                .map(stack -> stack.balanced(times.end() / 3, 0.5))
                .toList();
        int copies = shown.size() > 2 ? 1 : FEWEST_TRACES / shown.size();
        boolean numbered =
                gathers.stream().allMatch(gather -> gather.bin().cdp().isPresent());
        double[] places = IntStream.range(0, gathers.size())
                .mapToDouble(i -> numbered ? gathers.get(i).bin().cdp().orElseThrow() : i + 1)
                .toArray();
        double step = places.length > 1 ? (places[places.length - 1] - places[0]) / (places.length - 1) : 1;
        double width = IntStream.range(1, places.length)
                .mapToDouble(i -> places[i] - places[i - 1])
                .min()
                .orElse(1);
        double[] positions = IntStream.range(0, copies * places.length)
                .mapToDouble(i -> places[i / copies] + width * ((i % copies + 0.5) / copies - 0.5))
                .toArray();
        Axis x = new Axis(
                numbered
                        ? "CDP"
                        : "Gather, from " + gathers.getFirst().bin().name() + " to "
                                + gathers.getLast().bin().name(),
                places[0] - 0.6 * step,
                places[places.length - 1] + 0.6 * step,
                false,
                true);
        List<Mark> marks = new ArrayList<>(List.of(new TraceImage(
                positions,
                i -> shown.get(i / copies),
                1.3 * TraceImage.clipOf(shown),
                positions.length > 4 * FEWEST_TRACES ? TraceImage.Style.DENSITY : TraceImage.Style.WIGGLES)));
        for (int layer = 0; layer < ratios.layers(); layer++) {
            double left = gathers.getFirst().earth().ppTime(apex, layer);
            double right = gathers.getLast().earth().ppTime(apex, layer);
            if (Double.isFinite(left + right)) {
                marks.add(new Mark.Tag(x.start(), left, Integer.toString(layer + 1), Colour.ACCENT));
                marks.add(new Mark.Discs(
                        new double[] {x.value(0.01), x.value(0.99)},
                        new double[] {left, right},
                        3.5,
                        Colour.ACCENT,
                        Colour.WHITE));
            }
        }
        return new XyChart(
                title, x, GatherFigures.timeAxis(0, times.end()).labelled("PP time (s)"), marks, GatherFigures.SIZE);
    }
}
