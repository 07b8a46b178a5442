package org.phlegra.io.internal.segy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.AbstractReader;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;

/** Reads SEG-Y. The byte order is the one in which the code of the sample format makes sense. */
public final class SegyReader extends AbstractReader<TraceFile> {
    static final int HEADERS = 3600;
    static final int INTERVAL = 3217;
    static final int SAMPLES = 3221;
    static final int FORMAT = 3225;
    static final int MEASUREMENT_SYSTEM = 3255;
    static final int EXTENDED_SAMPLES = 3269;
    static final int EXTENDED_INTERVAL = 3273;
    static final int BYTE_ORDER_MARK = 3297;
    static final int REVISION = 3501;
    static final int FIXED_LENGTH = 3503;
    private static final int EXTENDED_TEXTS = 3505;
    private static final int EXTRA_TRACE_HEADERS = 3507;
    private static final int TRACES = 3513;
    private static final int FIRST_TRACE = 3521;
    private static final int TRAILERS = 3529;
    private static final int TAPE_LABEL = 128;
    private static final int MOST_TEXTS = 1000;

    public SegyReader() {
        super(
                "segy",
                "SEG-Y",
                "Seismic traces in SEG-Y, revisions 0 to 2.",
                TraceFile.class,
                List.of("sgy", "segy", "seg"),
                SegyFile.PARAMETERS);
    }

    /** Text in UTF-16 can pass for a format code, but not for the empty stretch of the binary header. */
    @Override
    public boolean recognises(byte[] head) {
        return head.length >= HEADERS
                && inItsOrder(ByteBuffer.wrap(head)).isPresent()
                && IntStream.range(3300, 3500).filter(at -> head[at] == 0).count() > 150;
    }

    private static Optional<ByteBuffer> inItsOrder(ByteBuffer headers) {
        return Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
                .map(order -> headers.duplicate().order(order))
                .filter(ordered ->
                        SampleFormat.withCode(ordered.getShort(FORMAT - 1)).isPresent())
                .findFirst();
    }

    @Override
    public List<TraceFile> read(Path file, Context context) throws IOException {
        long size = Files.size(file);
        if (size < HEADERS) {
            throw new InputException(file + ": it has " + Decimals.count(size, "byte")
                    + ", and the headers of SEG-Y alone take 3,600; no trace is whole");
        }
        int label;
        ByteBuffer unordered;
        try (Bytes bytes = new Bytes(file, ByteOrder.BIG_ENDIAN)) {
            label = TextHeader.decode(bytes.read(0, 9), 0, 9).matches("[ \\d]{4}SY\\d\\.\\d") ? TAPE_LABEL : 0;
            unordered = bytes.read(label, HEADERS);
        }
        if (unordered.getInt(BYTE_ORDER_MARK - 1) == 0x02010403) {
            throw new InputException(file + ", bytes 3297-3300: its bytes are swapped in pairs, which is not read");
        }
        ByteBuffer headers = inItsOrder(unordered)
                .orElseThrow(() -> new InputException(file + ", bytes 3225-3226: " + (int) unordered.getChar(FORMAT - 1)
                        + " is not the code of a sample format in either byte order; it may not be SEG-Y"));
        try (Bytes bytes = new Bytes(file, headers.order())) {
            return List.of(read(file, headers, label, bytes, size, context));
        }
    }

    private static SegyFile read(Path file, ByteBuffer headers, int label, Bytes bytes, long size, Context context) {
        int revision = revision(headers);
        List<String> texts = new ArrayList<>(List.of(TextHeader.decode(headers, 0, TextHeader.BYTES)));
        texts.addAll(extendedTexts(headers.getShort(EXTENDED_TEXTS - 1), revision, label + HEADERS, bytes, size));
        long first = label + HEADERS + (texts.size() - 1L) * TextHeader.BYTES;
        SampleFormat format =
                SampleFormat.withCode(headers.getShort(FORMAT - 1)).orElseThrow();
        int samples = headers.getChar(SAMPLES - 1);
        double interval = headers.getChar(INTERVAL - 1);
        TraceLayout stated = TraceLayout.fixed(first, size, TraceHeader.BYTES, format, samples);
        if (revision >= 2) {
            double precise = headers.getDouble(EXTENDED_INTERVAL - 1);
            interval = precise > 1e-6 && precise < 1e9 ? precise : interval;
            stated = inRevision2(file, headers, stated, size);
        }
        TraceLayout traces = stated.checkedAgainst(bytes, stated.start(stated.count()) + stated.spare());
        if (!traces.varies() && stated.samples() > 0 && traces.samples() != stated.samples()) {
            context.warn(file + ": the file's header gives " + Decimals.count(stated.samples(), "sample")
                    + " to a trace; the " + Decimals.count(traces.samples())
                    + " of the traces' own fit, and were used");
        }
        if (format == SampleFormat.GAINED) {
            context.warn(file + ": its obsolete sample format, code 4, was read as mantissa × 2^-gain");
        }
        Unit unit = headers.getShort(MEASUREMENT_SYSTEM - 1) == 2 ? Unit.of("ft") : Unit.METRE;
        List<String> lines =
                texts.stream().flatMap(text -> TextHeader.lines(text).stream()).toList();
        return SegyFile.of(
                file, headers.order(), traces, new SegyFile.Preamble(revision, interval, unit, lines), context);
    }

    /** The major number has a byte of its own, but many programs write it as a 16-bit number in their own order. */
    private static int revision(ByteBuffer headers) {
        int major = headers.get(REVISION - 1) == 0 ? headers.get(REVISION) : headers.get(REVISION - 1);
        boolean swapped = headers.order() == ByteOrder.LITTLE_ENDIAN && major == 1 && headers.get(REVISION) == 2;
        return swapped ? 2 : major == 1 || major == 2 ? major : 0;
    }

    /** In revision 0 the count's bytes may hold anything, so there it is believed only if text follows. */
    private static List<String> extendedTexts(int count, int revision, long from, Bytes bytes, long size) {
        List<String> texts = new ArrayList<>();
        int most = count == -1 ? MOST_TEXTS : Math.min(count, MOST_TEXTS);
        for (long at = from; texts.size() < most && at + TextHeader.BYTES <= size; at += TextHeader.BYTES) {
            String text = TextHeader.decode(bytes.read(at, TextHeader.BYTES), 0, TextHeader.BYTES);
            boolean binary =
                    text.chars().filter(c -> c > 0 && c < '\t' || c > 127).count() > TextHeader.BYTES / 10;
            boolean blank = text.chars().filter(c -> c == 0).count() > TextHeader.BYTES / 2;
            if (revision == 0 && texts.isEmpty() && (binary || blank) || binary && count == -1) {
                break;
            }
            texts.add(text);
            if (count == -1 && text.matches("(?is).*\\(\\( *SEG *: *EndText *\\)\\).*")) {
                break;
            }
        }
        return texts;
    }

    private static TraceLayout inRevision2(Path file, ByteBuffer headers, TraceLayout plain, long size) {
        int samples = headers.getInt(EXTENDED_SAMPLES - 1);
        if (samples < 0 || samples > TraceLayout.MOST_SAMPLES) {
            throw new InputException(file + ", bytes 3269-3272: " + Integer.toUnsignedString(samples)
                    + " samples to a trace; at most " + Decimals.count(TraceLayout.MOST_SAMPLES) + " are read");
        }
        // Revision 2.0 gives this count four bytes, and 2.1 only the first two.
        int extra = headers.getChar(EXTRA_TRACE_HEADERS - 1);
        if (extra == 0 && headers.get(REVISION) == 0) {
            extra = headers.getChar(EXTRA_TRACE_HEADERS + 1);
        }
        long given = headers.getLong(FIRST_TRACE - 1);
        long first = given >= HEADERS && given < size ? given : plain.first();
        int trailers = headers.getInt(TRAILERS - 1);
        int headerBytes = (1 + extra) * TraceHeader.BYTES;
        long end = size - (long) Math.max(0, trailers) * TextHeader.BYTES;
        TraceLayout all =
                TraceLayout.fixed(first, end, headerBytes, plain.format(), samples > 0 ? samples : plain.samples());
        long count = headers.getLong(TRACES - 1);
        return trailers < 0 && count > 0 && count <= all.count()
                ? TraceLayout.fixed(first, all.start((int) count), headerBytes, all.format(), all.samples())
                : all;
    }
}
