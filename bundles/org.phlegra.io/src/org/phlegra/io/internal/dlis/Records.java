package org.phlegra.io.internal.dlis;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;

/** Joins the segments of a DLIS file into its logical records, one at a time. */
final class Records {

    /**
     * A logical record.
     *
     * @param explicit whether it is a set of objects, and not bare data
     * @param offset of its first segment in the file
     */
    record Logical(boolean explicit, int type, ByteBuffer body, long offset) {}

    private static final int LABEL_BYTES = 80;
    private static final int TAPE_MARK_BYTES = 12;

    /** How far into a file its label is looked for. */
    private static final int HEAD_BYTES = 512;

    private static final int MOST_RECORD_BYTES = 64 << 20;

    private static final int EXPLICIT = 0x80;
    private static final int PREDECESSOR = 0x40;
    private static final int SUCCESSOR = 0x20;
    private static final int ENCRYPTED = 0x10;
    private static final int CHECKSUM = 0x04;
    private static final int TRAILING_LENGTH = 0x02;
    private static final int PADDED = 0x01;

    private final Path file;
    private final InputStream in;
    private final Consumer<Logical> taker;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private long offset;
    private long recordOffset = -1;

    private Records(Path file, InputStream in, Consumer<Logical> taker) {
        this.file = file;
        this.in = in;
        this.taker = taker;
    }

    /** Returns where the storage unit label is, if the start of a file has one. An image of a tape has a mark before it. */
    static OptionalInt label(byte[] head) {
        return IntStream.range(0, HEAD_BYTES - LABEL_BYTES)
                .filter(at -> head.length >= at + 15
                        && new String(head, at + 4, 11, StandardCharsets.ISO_8859_1).matches("V\\d\\.\\d\\dRECORD"))
                .findFirst();
    }

    /** Tells whether a file has lost its label, and begins with the record of its header. */
    static boolean startsWithRecord(byte[] head) {
        return head.length > 32
                && head[2] == (byte) 0xff
                && head[3] == 1
                && new String(head, 8, 16, StandardCharsets.ISO_8859_1).contains("FILE-HEADER");
    }

    /** Passes on each record that is not encrypted, and warns of bytes that belong to none. */
    static void read(Path file, Consumer<Logical> taker, Consumer<String> warnings) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            new Records(file, in, taker)
                    .readAll(warnings)
                    .ifPresent(offset -> warnings.accept(
                            file + ", byte " + offset + ": the file is truncated; the rows before that were read"));
        }
    }

    /** Moves to the first record, and returns whether the file is an image of a tape. */
    private boolean skipLabel(Consumer<String> warnings) throws IOException {
        in.mark(HEAD_BYTES);
        byte[] head = in.readNBytes(HEAD_BYTES);
        in.reset();
        if (startsWithRecord(head)) {
            warnings.accept(file + ": it has no storage unit label, and was read as version 1 of DLIS");
            return false;
        }
        int start = label(head)
                .orElseThrow(() -> new InputException(file + ": it is not a DLIS file; it has no storage unit label"));
        if (head[start + 5] != '1') {
            throw new InputException(file + ": only version 1 of DLIS can be read");
        }
        if (start != 0 && start != TAPE_MARK_BYTES) {
            warnings.accept(file + ": passed over " + Decimals.count(start, "byte") + " before its storage unit label");
        }
        offset = in.readNBytes(start + LABEL_BYTES).length;
        return start >= TAPE_MARK_BYTES;
    }

    /** Returns the offset at which the file breaks off, if it does. */
    private Optional<Long> readAll(Consumer<String> warnings) throws IOException {
        boolean tapeImage = skipLabel(warnings);
        for (byte[] header = in.readNBytes(4); header.length > 0; header = in.readNBytes(4)) {
            ByteBuffer numbers = ByteBuffer.wrap(Arrays.copyOf(header, 4));
            boolean visible = numbers.getShort(2) == (short) 0xff01;
            if (tapeImage && !visible && header.length == 4 && (numbers.getInt(0) & ~0x01000000) == 0) {
                offset += 4 + in.readNBytes(TAPE_MARK_BYTES - 4).length;
                continue;
            }
            if (numbers.getInt(0) == 0 && isPadding()) {
                break;
            }
            int length = Short.toUnsignedInt(numbers.getShort(0)) - 4;
            if (header.length == 4 && (!visible || length < 0)) {
                if (recordOffset >= 0 || hasLaterRecord()) {
                    throw damaged("no visible record begins there");
                }
                warnings.accept(file + ", byte " + offset + ": the rest of the file is not DLIS, and was passed over");
                break;
            }
            byte[] segments = in.readNBytes(Math.max(0, length));
            offset += 4;
            boolean whole = header.length == 4 && segments.length == length;
            readSegments(ByteBuffer.wrap(segments), whole);
            if (!whole) {
                return Optional.of(offset);
            }
        }
        return Optional.of(recordOffset).filter(open -> open >= 0);
    }

    /** Bytes that are no record are damage if more records follow them, and otherwise a tail that a copy left. */
    private boolean hasLaterRecord() throws IOException {
        long window = 0;
        for (int next = in.read(); next >= 0; next = in.read()) {
            window = window << 8 | next;
            long record = window >>> 48;
            long segment = window >>> 16 & 0xffff;
            if ((window >>> 32 & 0xffff) == 0xff01
                    && segment >= 4
                    && segment + 4 <= record
                    && record <= 16_384
                    && (record | segment) % 2 == 0
                    && (window & 0xff) < 12) {
                return true;
            }
        }
        return false;
    }

    /** Some writers fill the last block with zeros. */
    private boolean isPadding() throws IOException {
        int next = in.read();
        while (next == 0) {
            next = in.read();
        }
        return next < 0;
    }

    private void readSegments(ByteBuffer segments, boolean whole) {
        while (segments.hasRemaining()) {
            int at = segments.position();
            int length = segments.remaining() < 4 ? Integer.MAX_VALUE : Short.toUnsignedInt(segments.getShort(at));
            if (length > segments.remaining() && !whole) {
                return;
            }
            if (length < 4 || length > segments.remaining()) {
                throw damaged("a segment does not fit its visible record");
            }
            add(segments.slice(at, length));
            segments.position(at + length);
            offset += length;
        }
    }

    private void add(ByteBuffer segment) {
        int flags = segment.get(2);
        if ((flags & PREDECESSOR) != 0 != recordOffset >= 0) {
            throw damaged("a segment of a record is missing");
        }
        recordOffset = recordOffset < 0 ? offset : recordOffset;
        if ((flags & ENCRYPTED) == 0) {
            int end = segment.limit() - ((flags & TRAILING_LENGTH) == 0 ? 0 : 2) - ((flags & CHECKSUM) == 0 ? 0 : 2);
            end -= (flags & PADDED) == 0 || end < 4 ? 0 : Byte.toUnsignedInt(segment.get(end - 1));
            // Some writers count the header into the padding of an empty segment.
            if (end < 4 && end != 0) {
                throw damaged("a segment is shorter than its padding");
            }
            if (body.size() > MOST_RECORD_BYTES) {
                throw damaged("a record can have at most 64 MiB");
            }
            body.write(segment.array(), segment.arrayOffset() + 4, Math.max(0, end - 4));
        }
        if ((flags & SUCCESSOR) == 0) {
            if (body.size() > 0) {
                pass(new Logical(
                        (flags & EXPLICIT) != 0,
                        Byte.toUnsignedInt(segment.get(3)),
                        ByteBuffer.wrap(body.toByteArray()),
                        recordOffset));
            }
            body.reset();
            recordOffset = -1;
        }
    }

    private void pass(Logical record) {
        try {
            taker.accept(record);
        } catch (BufferUnderflowException e) {
            throw new InputException(file + ", byte " + record.offset() + ": the record ends before its values do", e);
        } catch (InputException e) {
            throw e.in(file + ", byte " + record.offset());
        }
    }

    private InputException damaged(String cause) {
        return new InputException(file + ", byte " + offset + ": " + cause);
    }
}
