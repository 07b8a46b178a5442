package org.phlegra.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.phlegra.core.data.Described;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.data.Sampling;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.service.Progress;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;

/** What a file of traces holds. Samples that are not finite are counted, and left out of the amplitudes. */
record SeismicInfo(
        TraceFile file, DoubleSummaryStatistics amplitudes, Map<HeaderField, DoubleSummaryStatistics> headers)
        implements Described {
    /** Reads the whole file, a trace at a time. */
    static SeismicInfo of(TraceFile file, Progress progress) {
        DoubleSummaryStatistics amplitudes = new DoubleSummaryStatistics();
        Map<HeaderField, DoubleSummaryStatistics> headers = new EnumMap<>(HeaderField.class);
        try (TraceFile.Cursor cursor = file.open()) {
            for (int trace = 0; trace < file.count(); trace++) {
                progress.checkpoint("Reading", (double) trace / file.count());
                Arrays.stream(cursor.samples(trace)).filter(Double::isFinite).forEach(amplitudes);
                TraceHeader header = cursor.header(trace);
                for (HeaderField field : HeaderField.values()) {
                    headers.computeIfAbsent(field, key -> new DoubleSummaryStatistics())
                            .accept(header.get(field));
                }
            }
        }
        headers.values().removeIf(range -> range.getMin() == 0 && range.getMax() == 0);
        long unusable = (long) file.count() * file.sampling().count() - amplitudes.getCount();
        if (unusable > 0) {
            progress.warn(file.path() + ": " + Decimals.count(unusable, "sample") + " without a finite value");
        }
        return new SeismicInfo(file, amplitudes, headers);
    }

    @Override
    public Fields facts() {
        Fields ranges = Fields.EMPTY;
        for (Map.Entry<HeaderField, DoubleSummaryStatistics> field : headers.entrySet()) {
            ranges = ranges.with(
                    Labels.spelling(field.getKey()),
                    new double[] {field.getValue().getMin(), field.getValue().getMax()});
        }
        double micros = Decimals.round(file.sampling().interval() * 1e6, 6);
        Fields size = Fields.EMPTY
                .with("traces", file.count())
                .with("samples", file.sampling().count());
        return (micros % 1 == 0 ? size.with("intervalMicros", (long) micros) : size.with("intervalMicros", micros))
                .with("min", amplitudes.getMin())
                .with("max", amplitudes.getMax())
                .with("mean", amplitudes.getAverage())
                .with("firstSampleMillis", Decimals.round(file.sampling().start() * 1e3, 6))
                .with("headers", ranges)
                .withTexts("text", file.text());
    }

    @Override
    public List<String> lines() {
        Sampling sampling = file.sampling();
        List<String> lines = new ArrayList<>();
        lines.add(FileNames.name(file.path()) + ": " + Decimals.count(file.count(), "trace") + " of "
                + Decimals.count(sampling.count(), "sample")
                + (sampling.interval() > 0
                        ? ", every " + Decimals.rounded(sampling.interval() * 1e3, 6) + " ms from "
                                + Decimals.rounded(sampling.start(), 6) + " to " + Decimals.rounded(sampling.end(), 6)
                                + " s"
                        : ""));
        file.layout().forEach((name, value) -> lines.add(name + ": " + value));
        lines.add("Amplitudes: " + Decimals.significant(amplitudes.getMin(), 5) + " to "
                + Decimals.significant(amplitudes.getMax(), 5) + ", mean "
                + Decimals.significant(amplitudes.getAverage(), 5));
        lines.add("");
        List<Table.Row> rows = headers.entrySet().stream()
                .map(field -> new Table.Row(List.of(
                        Labels.spelling(field.getKey()),
                        Decimals.exact(field.getValue().getMin()),
                        Decimals.exact(field.getValue().getMax()))))
                .toList();
        lines.addAll(new Table(List.of("Header field", "Min", "Max"), 1, rows).toLines());
        lines.add("");
        file.text().stream()
                .filter(line -> !line.matches("C ?\\d* ?"))
                .limit(40)
                .forEach(lines::add);
        return lines;
    }
}
