package org.phlegra.io.internal.segy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.AbstractReader;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.TraceHeader;

/** Reads Seismic Unix: traces with nothing before them, in the byte order of the machine that wrote them. */
public final class SeismicUnixReader extends AbstractReader<TraceFile> {
    private static final int HEAD_BYTES = 8192;
    private static final List<ByteOrder> ORDERS = List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN);

    public SeismicUnixReader() {
        super(
                "su",
                "Seismic Unix",
                "Seismic traces in the format of Seismic Unix, in either byte order.",
                TraceFile.class,
                List.of("su"),
                SegyFile.PARAMETERS);
    }

    @Override
    public boolean recognises(byte[] head) {
        return head.length > TraceHeader.BYTES
                && IntStream.range(0, TraceHeader.BYTES)
                                .filter(at -> head[at] == 0)
                                .count()
                        > 140
                && ORDERS.stream()
                        .map(order -> ByteBuffer.wrap(head).order(order))
                        .anyMatch(start -> start.getChar(HeaderMap.INTERVAL - 1) > 0 && likelihood(start) > 0.99);
    }

    /** Returns the share of the first trace's samples that are of an ordinary size; bytes out of order seldom are. */
    private static double likelihood(ByteBuffer head) {
        int count = Math.min(head.getChar(HeaderMap.SAMPLES - 1), (head.limit() - TraceHeader.BYTES) / Float.BYTES);
        return IntStream.range(0, count)
                .mapToDouble(sample -> Math.abs(head.getFloat(TraceHeader.BYTES + sample * Float.BYTES)))
                .map(size -> size == 0 || size > 1e-30 && size < 1e15 ? 1 : 0)
                .average()
                .orElse(0);
    }

    @Override
    public List<TraceFile> read(Path file, Context context) throws IOException {
        long size = Files.size(file);
        if (size <= TraceHeader.BYTES) {
            throw new InputException(file + ": no trace is whole; the file is truncated");
        }
        record Reading(ByteOrder order, TraceLayout traces, double merit) {}
        List<Reading> readings = new ArrayList<>();
        for (ByteOrder order : ORDERS) {
            try (Bytes bytes = new Bytes(file, order)) {
                int samples = bytes.field(0, HeaderMap.SAMPLES);
                TraceLayout traces = TraceLayout.fixed(0, size, TraceHeader.BYTES, SampleFormat.FLOAT32, samples);
                boolean repeats = traces.count() > 1 && bytes.field(traces.start(1), HeaderMap.SAMPLES) == samples;
                double merit = (traces.spare() == 0 ? 1 : 0)
                        + (repeats ? 1 : 0)
                        + likelihood(bytes.read(0, (int) Math.min(size, HEAD_BYTES)));
                readings.add(new Reading(order, traces.checkedAgainst(bytes, size), merit));
            }
        }
        Reading best = Collections.max(readings, Comparator.comparingDouble(Reading::merit));
        return List.of(SegyFile.of(file, best.order, best.traces, SegyFile.Preamble.NONE, context));
    }
}
