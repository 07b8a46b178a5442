package org.phlegra.io.internal.dlis;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** Writes a small DLIS file byte by byte, from the standard. */
public final class DlisSample {

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final boolean tapeImage;

    private DlisSample(boolean tapeImage) {
        this.tapeImage = tapeImage;
    }

    /**
     * Returns two logical files. The first has the frames MAIN, by depth with an array and a text among its channels, and
     * BARE, without an index and with two rows in one record. The second has a shorter MAIN.
     */
    public static byte[] bytes(boolean tapeImage) {
        DlisSample sample = new DlisSample(tapeImage);
        sample.block(String.format(Locale.ROOT, "%-80s", "   1V1.00RECORD 8192Simulated")
                .getBytes(StandardCharsets.US_ASCII));
        sample.logicalFile("DOWN", 100, 3);
        sample.record(0, 0, join(name("BARE"), 1, 42, 2, 43));
        sample.logicalFile("REPEAT", 200, 2);
        return sample.file.toByteArray();
    }

    private void logicalFile(String id, int top, int rows) {
        record(0x80, 0, join(0xf0, "FILE-HEADER", 0x34, "ID", 20, 0x70, name("0"), 0x21, id));
        record(0x80, 1, join(0xf8, "ORIGIN", "set", 0x34, "WELL-NAME", 20, 0x70, name("O"), 0x21, "Grès 1"));
        record(0x90, 5, join(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12));
        record(
                0x80,
                3,
                join(
                        0xf0,
                        "CHANNEL",
                        0x51,
                        "SOURCE",
                        "tool",
                        0x35,
                        "REPRESENTATION-CODE",
                        15,
                        2,
                        0x35,
                        "UNITS",
                        27,
                        "m",
                        0x35,
                        "DIMENSION",
                        18,
                        1,
                        0x70,
                        name("TDEP"),
                        0x70,
                        name("GR"),
                        0x20,
                        0x21,
                        "gAPI",
                        0x70,
                        name("WAVE"),
                        0x21,
                        13,
                        0x00,
                        0x29,
                        2,
                        2,
                        3,
                        0x70,
                        name("NOTE"),
                        0x21,
                        19,
                        0x00,
                        0x70,
                        name("COUNT"),
                        0x21,
                        15,
                        0x00));
        record(
                0x80,
                4,
                join(
                        0xf0,
                        "FRAME",
                        0x34,
                        "CHANNELS",
                        23,
                        0x30,
                        "INDEX-TYPE",
                        0x70,
                        name("MAIN"),
                        0x29,
                        4,
                        name("TDEP"),
                        name("GR"),
                        name("WAVE"),
                        name("NOTE"),
                        0x21,
                        "BOREHOLE-DEPTH",
                        0x70,
                        name("BARE"),
                        0x21,
                        name("COUNT")));
        for (int row = 0; row < rows; row++) {
            record(
                    0,
                    0,
                    join(
                            name("MAIN"),
                            row + 1,
                            top + row / 2f,
                            row == 1 ? -999.25f : 50f + row,
                            new byte[12],
                            "n" + row));
        }
    }

    /** Writes a record in segments of 24 bytes, each with padding, a checksum and a trailing length. */
    private void record(int flags, int type, byte[] body) {
        for (int from = 0; from < body.length; from += 24) {
            int to = Math.min(body.length, from + 24);
            int padding = 2 + (to - from) % 2;
            int length = 8 + to - from + padding;
            int order = (from > 0 ? 0x40 : 0) | (to < body.length ? 0x20 : 0);
            block(join(
                    0,
                    length + 4,
                    0xff,
                    1,
                    0,
                    length,
                    flags | order | 0x07,
                    type,
                    Arrays.copyOfRange(body, from, to),
                    new byte[padding - 1],
                    padding,
                    9,
                    9,
                    0,
                    length));
        }
    }

    private void block(byte[] bytes) {
        if (tapeImage) {
            file.writeBytes(ByteBuffer.allocate(12)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(8, file.size() + 12 + bytes.length)
                    .array());
        }
        file.writeBytes(bytes);
    }

    private static byte[] name(String text) {
        return join(1, 0, text);
    }

    /** An integer is one byte, and a text has its length before it. */
    private static byte[] join(Object... parts) {
        ByteBuffer out = ByteBuffer.allocate(1000);
        for (Object part : parts) {
            switch (part) {
                case Integer one -> out.put(one.byteValue());
                case Float number -> out.putFloat(number);
                case String text -> out.put((byte) text.length()).put(text.getBytes(StandardCharsets.ISO_8859_1));
                default -> out.put((byte[]) part);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }
}
