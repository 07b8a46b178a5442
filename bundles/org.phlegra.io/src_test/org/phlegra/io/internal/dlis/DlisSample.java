package org.phlegra.io.internal.dlis;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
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
        sample.record(0, 0, "@BARE 01 2a 02 2b");
        sample.logicalFile("REPEAT", 200, 2);
        return sample.file.toByteArray();
    }

    /** Returns the frames SLOW, with GR at every other metre, and FAST, with RHOB at each. GR ends in two marks for a missing value. */
    static byte[] twoFrames() {
        DlisSample sample = new DlisSample(false);
        sample.block(String.format(Locale.ROOT, "%-80s", "   1V1.00RECORD 8192Simulated")
                .getBytes(StandardCharsets.US_ASCII));
        sample.record(0x80, 0, "f0 'FILE-HEADER 34 'ID 14 70 @0 21 'F");
        sample.record(0x80, 3, "f0 'CHANNEL 35 'REPRESENTATION-CODE 0f 02 70 @MD 70 @GR 70 @TDEP 70 @RHOB");
        sample.record(
                0x80,
                4,
                "f0 'FRAME 34 'CHANNELS 17 30 'INDEX-TYPE 70 @SLOW 29 02 @MD @GR 21 'BOREHOLE-DEPTH 70 @FAST 29 02 @TDEP @RHOB 21 'BOREHOLE-DEPTH");
        float[] gamma = {10, 30, -999.99f, 1e30f};
        for (int row = 0; row < 6; row++) {
            sample.record(
                    0,
                    0,
                    "@FAST %02x %08x %08x".formatted(row + 1, Float.floatToIntBits(row), Float.floatToIntBits(2.5f)));
            if (row < gamma.length) {
                sample.record(
                        0,
                        0,
                        "@SLOW %02x %08x %08x"
                                .formatted(row + 1, Float.floatToIntBits(2 * row), Float.floatToIntBits(gamma[row])));
            }
        }
        return sample.file.toByteArray();
    }

    private void logicalFile(String id, int top, int rows) {
        record(0x80, 0, "f0 'FILE-HEADER 34 'ID 14 70 @0 21 '" + id);
        record(0x80, 1, "f8 'ORIGIN 'set 34 'WELL-NAME 14 70 @O 21 'Grès_1");
        record(0x90, 5, "0102030405060708090a0b0c");
        record(0x80, 3, """
                f0 'CHANNEL 51 'SOURCE 'tool 35 'REPRESENTATION-CODE 0f 02 35 'UNITS 1b 'm 35 'DIMENSION 12 01
                70 @TDEP
                70 @GR 20 21 'gAPI
                70 @WAVE 21 0d 00 29 02 02 03
                70 @NOTE 21 13 00
                70 @COUNT 21 0f 00""");
        record(0x80, 4, """
                f0 'FRAME 34 'CHANNELS 17 30 'INDEX-TYPE
                70 @MAIN 29 04 @TDEP @GR @WAVE @NOTE 21 'BOREHOLE-DEPTH
                70 @BARE 21 @COUNT""");
        for (int row = 0; row < rows; row++) {
            int depth = Float.floatToIntBits(top + row / 2f);
            int gamma = Float.floatToIntBits(row == 1 ? -999.25f : 50 + row);
            record(0, 0, "@MAIN %02x %08x %08x %024x 'n%x".formatted(row + 1, depth, gamma, 0, row));
        }
    }

    /** Writes a record in segments of 24 bytes, each with padding, a checksum and a trailing length. */
    private void record(int flags, int type, String words) {
        byte[] body = parse(words);
        for (int from = 0; from < body.length; from += 24) {
            int to = Math.min(body.length, from + 24);
            int padding = 2 + (to - from) % 2;
            int length = 8 + to - from + padding;
            int order = (from > 0 ? 0x40 : 0) | (to < body.length ? 0x20 : 0);
            String header = "%04x ff01 %04x %02x %02x ".formatted(length + 4, length, flags | order | 0x07, type);
            String trailer = " %s%02x 0909 %04x".formatted("00".repeat(padding - 1), padding, length);
            block(parse(header + HexFormat.of().formatHex(body, from, to) + trailer));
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

    /** A word is bytes in hexadecimal, or after an apostrophe a text, or after @ the name of an object. */
    private static byte[] parse(String words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (String word : words.split("\\s+")) {
            if (word.matches("['@].*")) {
                out.writeBytes(word.startsWith("@") ? new byte[] {1, 0} : new byte[0]);
                out.write(word.length() - 1);
                out.writeBytes(word.substring(1).replace('_', ' ').getBytes(StandardCharsets.ISO_8859_1));
            } else {
                out.writeBytes(HexFormat.of().parseHex(word));
            }
        }
        return out.toByteArray();
    }
}
