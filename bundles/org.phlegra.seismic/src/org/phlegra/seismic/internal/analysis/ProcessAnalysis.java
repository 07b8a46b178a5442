package org.phlegra.seismic.internal.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.AbstractAnalysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.Box;
import org.phlegra.figure.Key;
import org.phlegra.figure.Panels;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.figure.report.Report;
import org.phlegra.io.internal.segy.SegyWriter;
import org.phlegra.seismic.internal.figure.GatherFigures;
import org.phlegra.seismic.internal.gather.Component;
import org.phlegra.seismic.internal.gather.Processing;
import org.phlegra.seismic.internal.gather.Seismogram;

/** Rotates and processes traces one by one, from any format into SEG-Y. */
public final class ProcessAnalysis extends AbstractAnalysis {
    public static final String ID = "process";

    private static final Input<TraceFile> TRACES =
            Input.one("FILE", TraceFile.class, "Seismic traces; to be rotated, the first horizontal.");
    private static final int SHOWN_TRACES = 120;

    private record Output(String name, Component component, UnaryOperator<TraceHeader> header) {}

    public ProcessAnalysis() {
        super(
                ID,
                "Process traces",
                "Rotates, filters, balances and mutes seismic traces, and writes them as SEG-Y.",
                List.of(TRACES),
                Lists.joined(
                        List.of(Component.EAST, Component.AZIMUTH), Processing.PARAMETERS, List.of(Report.FIGURES)));
    }

    @Override
    public Result run(Context context) {
        TraceFile file = context.values(TRACES).getFirst();
        Processing processing = new Processing(context, file);
        boolean rotated = Component.isRotationWanted(context);
        Component first = rotated ? Component.radial(file, context) : Component.all(file);
        List<Output> outputs = rotated
                ? List.of(
                        new Output("radial.sgy", first, header -> header.with(HeaderField.KIND, Component.RADIAL)),
                        new Output(
                                "transverse.sgy",
                                first.transverse(),
                                header -> header.with(HeaderField.KIND, Component.TRANSVERSE)))
                : List.of(new Output("processed.sgy", first, header -> header));
        List<String> steps = Lists.joined(rotated ? List.of("rotation") : List.<String>of(), processing.description());
        String headline = Decimals.count(first.traces().length, "trace") + ": "
                + (steps.isEmpty() ? "copied unchanged" : String.join(", ", steps));
        Result result = Result.of(
                List.of(headline),
                Fields.EMPTY.with("traces", first.traces().length).withTexts("steps", steps));
        List<String> text = Lists.joined(
                List.of("Processed by Phlegra from " + FileNames.name(file.path())),
                steps,
                file.text().stream()
                        .map(line -> line.replaceFirst("^C ?\\d+ ?", ""))
                        .filter(line -> !line.isBlank())
                        .toList());
        for (Output output : outputs) {
            result = result.withFile(
                    output.name,
                    out -> write(
                            output,
                            processing,
                            new SegyWriter(out, file.sampling(), file.lengthUnit(), text),
                            context));
        }
        return Report.addTo(
                result,
                warnings -> {
                    List<XyChart> charts = new ArrayList<>();
                    charts.add(preview(
                            "Input",
                            new Component(file, first.traces(), Optional.empty(), first.positions()),
                            trace -> trace));
                    outputs.forEach(output -> charts.add(preview(output.name, output.component, processing::apply)));
                    return new Report(name(), FileNames.name(file.path()))
                            .warnings(warnings)
                            .paragraph(headline + ".")
                            .figure(
                                    "traces",
                                    new Panels(charts, 3, Key.NONE).resized(Box.of(960, 480)),
                                    "The first traces, before and after. Each panel has its own scale.");
                },
                context);
    }

    private static void write(Output output, Processing processing, SegyWriter writer, Context context)
            throws IOException {
        int count = output.component.traces().length;
        try (Component.Reader reader = output.component.open()) {
            for (int trace = 0; trace < count; trace++) {
                context.progress("Writing " + output.name, (double) trace / count);
                writer.write(
                        output.header.apply(reader.header(trace)),
                        processing.apply(reader.read(trace)).samples());
            }
        }
    }

    private static XyChart preview(String title, Component component, UnaryOperator<Seismogram> processing) {
        try (Component.Reader reader = component.open()) {
            return GatherFigures.inOrder(
                    title,
                    IntStream.range(0, Math.min(SHOWN_TRACES, component.traces().length))
                            .mapToObj(reader::read)
                            .map(processing)
                            .toList());
        }
    }
}
