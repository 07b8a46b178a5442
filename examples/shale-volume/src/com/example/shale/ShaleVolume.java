package com.example.shale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.AbstractAnalysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Palette;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Figure;
import org.phlegra.figure.Key;
import org.phlegra.figure.report.Report;
import org.phlegra.figure.track.CurveTrack;
import org.phlegra.figure.track.IndexTrack;
import org.phlegra.figure.track.LogPlot;
import org.phlegra.figure.track.Track;
import org.phlegra.figure.track.WellPanel;

/** The linear gamma-ray index as the volume of shale. It overstates the shale in young rocks and in feldspathic sands. */
public final class ShaleVolume extends AbstractAnalysis {
    private static final Input<Well> WELLS = Input.many("WELL", Well.class, "Wells with a gamma-ray log.");
    private static final Parameter<Double> CLEAN = Parameter.number("clean", 0, 1000)
            .withLabel("Clean sand")
            .withHelp("The gamma ray of clean sand; unless given, the 5th percentile of each well.");
    private static final Parameter<Double> SHALE = Parameter.number("shale", 0, 1000)
            .withHelp("The gamma ray of pure shale; unless given, the 95th percentile of each well.");

    public ShaleVolume() {
        super(
                "vshale",
                "Shale volume",
                "Computes the volume of shale from the gamma-ray log.",
                List.of(WELLS),
                List.of(CLEAN, SHALE, Report.FIGURES));
    }

    @Override
    public Result run(Context context) {
        List<Well> wells = context.values(WELLS);
        Result result = Result.of(
                List.of("Shale volume of " + Decimals.count(wells.size(), "well")),
                Fields.EMPTY.with("wells", wells.size()));
        Report report = new Report(name(), description()).warnings(context.warnings());
        List<List<String>> rows = new ArrayList<>();
        for (Well well : wells) {
            context.progress("Shale volume", (double) rows.size() / wells.size());
            Curve gamma = CurveFinder.require(well, "GR");
            double clean = context.find(CLEAN).orElseGet(() -> percentile(gamma, 0.05));
            double shale = context.find(SHALE).orElseGet(() -> percentile(gamma, 0.95));
            if (!gamma.isNumeric() || gamma.count() < 2 || !(clean < shale)) {
                throw new InputException(well.source() + ": " + gamma.mnemonic()
                        + " needs readings, and shale must read higher than clean sand");
            }
            double[] values = Arrays.stream(gamma.values())
                    .map(reading -> Decimals.round(Math.clamp((reading - clean) / (shale - clean), 0, 1), 4))
                    .toArray();
            Curve volume =
                    Curve.of("VSH", Unit.of("v/v"), values).describedAs("Volume of shale from " + gamma.mnemonic());
            result = result.withCurves(well, List.of(volume));
            report.figure(well.name(), plot(well, gamma, volume), well.name() + ": gamma ray and the shale volume.");
            rows.add(List.of(
                    well.name(),
                    Decimals.rounded(clean, 1),
                    Decimals.rounded(shale, 1),
                    Decimals.fixed(volume.statistics().getAverage(), 2)));
        }
        Table table = Table.of(List.of("Well", "Clean sand", "Shale", "Mean VSH"), 1, rows.stream());
        report.table(table, "The readings that were taken as 0 and as 1.");
        return Report.addTo(result.withTable("shale-volume", table), warnings -> report, context);
    }

    private static double percentile(Curve curve, double share) {
        double[] sorted = curve.isNumeric()
                ? Arrays.stream(curve.values())
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray()
                : new double[0];
        return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
    }

    private static Figure plot(Well well, Curve gamma, Curve volume) {
        // Rows keep the order of their file, which may run upwards.
        int[] downwards = IntStream.range(0, well.size())
                .boxed()
                .sorted(Comparator.comparingDouble(well.index()::value))
                .mapToInt(Integer::intValue)
                .toArray();
        Depths depths = new Depths(well.index().select(downwards).values());
        Axis readings = Axis.covering("", 0, gamma.statistics().getMax());
        List<Track> tracks = List.of(
                new CurveTrack(
                        gamma.mnemonic(),
                        gamma.unit().symbol(),
                        readings,
                        Palette.ofCurve(1),
                        depths,
                        gamma.select(downwards).values()),
                new IndexTrack("VSH", depths, volume.select(downwards).values()));
        WellPanel panel = new WellPanel(well.name(), well.index().unit().symbol(), tracks);
        return new LogPlot(List.of(panel), depths.top(0), depths.base(depths.size() - 1), Key.NONE, 700);
    }
}
