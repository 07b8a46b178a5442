package org.phlegra.wavelet.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.algorithm.AbstractAnalysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.IntRange;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.report.Report;
import org.phlegra.numerics.internal.wavelet.Wavelet;
import org.phlegra.numerics.internal.wavelet.WaveletTransform;
import org.phlegra.seismic.internal.processing.Processing;
import org.phlegra.wavelet.internal.bayes.LaplaceDistribution;
import org.phlegra.wavelet.internal.bayes.Slopes;
import org.phlegra.wavelet.internal.field.LithologyStudy;
import org.phlegra.wavelet.internal.field.ProbabilityMap;
import org.phlegra.wavelet.internal.field.TrainingWells;
import org.phlegra.wavelet.internal.figure.Scalogram;
import org.phlegra.wavelet.internal.figure.StudyFigures;
import org.phlegra.wavelet.internal.figure.StudyTables;
import org.phlegra.wavelet.internal.signal.LogResampling;
import org.phlegra.wavelet.internal.signal.Signal;
import org.phlegra.wavelet.internal.signal.Volume;
import org.phlegra.wavelet.internal.signal.Window;

/**
 * Lithology from the roughness of logs and seismic traces (Álvarez and others, 2003). At each sample, the logarithm of
 * the energy of a continuous wavelet transform is regressed on the logarithm of the scale. The slopes within a
 * lithology follow a Laplace density, and Bayes's rule gives the probability of each lithology for the slopes of a new
 * signal. Given one signal, it only transforms that. Given wells of known lithology, it learns them, cross-validates,
 * and maps any traces.
 *
 * <p>A transform takes the signal's length times the sum of the scales. Traces are streamed, so a cube need not fit in
 * memory.
 *
 * <p>It works only where the lithologies differ in roughness, which real gamma-ray logs need not; the cross-validation
 * warns when there is no skill. Neighbouring slopes are not independent, so the likelihoods are tempered by an
 * effective sample size.
 */
public final class WaveletAnalysis extends AbstractAnalysis {
    public static final String ID = "wavelet";

    private static final Input<Object> DATA = Input.many("FILE", Object.class, "Logs, and a seismic cube or lines.");
    private static final Parameter<Wavelet> WAVELET =
            Parameter.choice("wavelet", Wavelet.class).withDefault(Wavelet.HAAR).withHelp("The mother wavelet.");
    private static final Parameter<IntRange> SCALES = Parameter.range("scales", 1, 4096)
            .withUnit(Unit.of("samples"))
            .withHelp("The smallest and the largest scale; 2..16 for Haar and 1..8 for the others unless given.");
    private static final Parameter<Integer> SCALE_COUNT = Parameter.integer("scale-count", 3, 128)
            .withDefault(8)
            .withHelp("How many scales, evenly spaced in their logarithm.");
    private static final Parameter<Window> TIMES = Parameter.text("times", Window::parse)
            .withLabel("Time window")
            .withUnit(Unit.of("s"))
            .withHelp("The part of each trace to use, such as 1.0..1.4; with a horizon, from that, such as -0.1..0.2.");
    private static final Parameter<Path> HORIZON = Parameter.file("horizon")
            .withHelp("A table of TIME with X and Y, INLINE and CROSSLINE, or CDP, on which the window hangs.");
    private static final Parameter<Window> DEPTHS =
            Parameter.text("depths", Window::parse).withHelp("The part of a single log to use, such as 1500..1800.");
    private static final Parameter<Integer> TRACE = Parameter.integer("trace", 1, Integer.MAX_VALUE)
            .withHelp("The single trace to transform, counted from 1; the middle one unless given.");

    /** What the workbench offers besides the files. */
    public static final List<Parameter<?>> SETTINGS = Lists.joined(
            List.of(
                    TIMES,
                    WAVELET,
                    SCALES,
                    SCALE_COUNT,
                    TrainingWells.CURVE,
                    TrainingWells.NEIGHBOURS,
                    LithologyStudy.ONLY,
                    LithologyStudy.PRIORS,
                    LithologyStudy.INDEPENDENT,
                    TRACE),
            Processing.OF_TRACES);

    public WaveletAnalysis() {
        super(
                ID,
                "Wavelet lithology",
                "Measures the roughness of a log or a trace; with wells of known lithology, classifies and maps by it.",
                List.of(DATA),
                Lists.joined(
                        List.of(TrainingWells.WELLS, HORIZON),
                        SETTINGS,
                        List.of(
                                LithologyStudy.NO_MAP,
                                TrainingWells.LABELS,
                                TrainingWells.NAMES,
                                TrainingWells.LENGTH,
                                DEPTHS,
                                Report.FIGURES)));
    }

    private static <T> List<T> only(Class<T> type, Context context) {
        return context.values(DATA).stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    @Override
    public Result run(Context context) {
        List<Well> wells = only(Well.class, context);
        List<TraceFile> files = only(TraceFile.class, context);
        if (wells.size() + files.size() < context.values(DATA).size()) {
            throw new InputException(
                    "each FILE must hold logs or seismic traces; a list of wells goes after " + TrainingWells.WELLS);
        }
        if (context.find(HORIZON).isPresent() && context.find(TIMES).isEmpty()) {
            throw InputException.inUsage(HORIZON + " needs " + TIMES + ", the window around it");
        }
        WaveletTransform transform = transform(context);
        Optional<Volume> volume = files.isEmpty()
                ? Optional.empty()
                : Optional.of(Volume.of(files, context.find(TIMES), context.find(HORIZON), context));
        volume.map(traces -> traces.processing().description())
                .filter(steps -> !steps.isEmpty())
                .ifPresent(steps -> context.note("before the slopes, the traces had " + String.join(", ", steps)));
        if (volume.isEmpty()
                && Processing.OF_TRACES.stream()
                        .anyMatch(step -> context.find(step).isPresent())) {
            context.warn("processing is for seismic traces, and was not applied to the logs");
        }
        if (context.find(TrainingWells.LABELS).isPresent()) {
            if (volume.isPresent() || context.find(TrainingWells.WELLS).isPresent()) {
                throw new InputException(
                        TrainingWells.LABELS + " is for logs alone; traces need " + TrainingWells.WELLS);
            }
            return study(
                    TrainingWells.labelled(wells, transform, context),
                    volume,
                    transform,
                    TrainingWells.LABELS,
                    context);
        }
        return context.find(TrainingWells.WELLS)
                .map(list -> study(
                        TrainingWells.listed(list, wells, volume, transform, context),
                        volume,
                        transform,
                        list,
                        context))
                .orElseGet(() -> single(signal(wells, volume, transform, context), transform, context));
    }

    private static WaveletTransform transform(Context context) {
        Wavelet wavelet = context.get(WAVELET);
        IntRange scales =
                context.find(SCALES).orElse(new IntRange(wavelet.smallestScale(), 8 * wavelet.smallestScale()));
        if (scales.first() < wavelet.smallestScale() || scales.first() == scales.last()) {
            throw new InputException(SCALES + " must be a range of several scales, such as 2..16, that starts at "
                    + wavelet.smallestScale() + " or above");
        }
        return WaveletTransform.of(wavelet, scales.first(), scales.last(), context.get(SCALE_COUNT));
    }

    private static Signal signal(
            List<Well> wells, Optional<Volume> volume, WaveletTransform transform, Context context) {
        if (context.values(DATA).size() > 1) {
            throw new InputException("several wells or files need their lithologies: give " + TrainingWells.WELLS
                    + " or " + TrainingWells.LABELS);
        }
        if (volume.isEmpty()) {
            Signal log = LogResampling.of(wells, context.get(TrainingWells.CURVE), context)
                    .signal(wells.getFirst(), wells.getFirst().name());
            return context.find(DEPTHS)
                    .map(depths -> log.between(depths.start(), depths.end(), transform.margin()))
                    .orElse(log);
        }
        TraceFile file = volume.get().files().getFirst();
        int trace = context.find(TRACE).orElse(file.count() / 2 + 1);
        try (Volume.Reader reader = volume.get().open(transform.margin())) {
            return reader.mean("Trace " + trace, volume.get().pointsOf(trace - 1))
                    .orElseThrow(() -> new InputException(file.path() + ": trace " + trace + " of " + file.count()
                            + " is absent, dead or all zero in the window"));
        }
    }

    private static Result single(Signal signal, WaveletTransform transform, Context context) {
        Scalogram scalogram = Scalogram.of(signal, transform);
        Slopes slopes = Slopes.of(scalogram.slopes())
                .orElseThrow(() -> new InputException(
                        signal.name() + " is too short, too broken or too flat for the largest scale, which needs "
                                + transform.margin() + " samples on either side"));
        LaplaceDistribution fit = slopes.fit();
        double mean = StatUtils.mean(slopes.sorted());
        String headline = signal.name() + ": slope (2α + 1) with median " + Decimals.fixed(fit.mu(), 2) + " and σ "
                + Decimals.fixed(fit.sigma(), 2) + ", over " + Decimals.count(slopes.size(), "sample");
        Fields summary = Fields.EMPTY
                .with("scales", transform.scales())
                .with("slopes", slopes.size())
                .with("mu", fit.mu())
                .with("sigma", fit.sigma())
                .with("meanSlope", mean);
        Result result = Result.of(List.of(headline), summary)
                .withValue(scalogram)
                .withFile("transform.csv", scalogram::writeCsv);
        return Report.addTo(
                result,
                warnings -> {
                    Report report = new Report("Wavelet transform", description(transform))
                            .warnings(warnings)
                            .paragraph(headline + ".");
                    scalogram.addTo(report);
                    return report;
                },
                context);
    }

    private static String description(WaveletTransform transform) {
        double[] scales = transform.scales();
        return "Wavelet " + Labels.spelling(transform.wavelet()) + ", " + scales.length + " scales from "
                + Decimals.rounded(scales[0], 1) + " to " + Decimals.rounded(scales[scales.length - 1], 1) + " samples";
    }

    private static Result study(
            TrainingWells field, Optional<Volume> volume, WaveletTransform transform, Object place, Context context) {
        LithologyStudy study = LithologyStudy.of(field, volume, transform, place, context);
        StudyTables tables = new StudyTables(study);
        List<String> lines = new ArrayList<>(List.of(tables.headline()));
        Stream.of(tables.fits(), tables.models(), tables.errors())
                .forEach(table -> lines.addAll(Lists.joined(List.of(""), table.toLines())));
        Result result = Result.of(lines, tables.summary()).withValue(study).withTable("wells", tables.wells());
        if (study.map().isPresent()) {
            ProbabilityMap map = study.map().get();
            result = result.withFile("map.csv", map::writeCsv);
            FileNames files = new FileNames();
            for (String name : map.names()) {
                result = result.withFile(
                        "probability-" + files.unique(name) + ".asc",
                        out -> map.writeGrid(
                                map.grid(2000, 1, 0.75), map.names().indexOf(name), out));
            }
        }
        return Report.addTo(
                result, warnings -> new StudyFigures(study).report(description(transform), warnings), context);
    }
}
