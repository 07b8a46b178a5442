package org.phlegra.io.internal.segy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.data.Sampling;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.data.Unit;
import org.phlegra.io.internal.Reading;
import org.phlegra.testing.Checkout;

/** The corners of the standard that the reference files do not reach. Byte positions here count from 0. */
class SegyReaderTest {
    @TempDir
    Path folder;

    private final Reading reading = new Reading();

    /** Returns the headers of a file of IEEE samples at 2 ms, with room after them. */
    private static ByteBuffer headers(int revision, int samples, ByteOrder order) {
        ByteBuffer file = ByteBuffer.allocate(100_000).order(order);
        file.put(("C 1 HELLO" + " ".repeat(3191)).getBytes(StandardCharsets.US_ASCII));
        return file.putShort(3216, (short) 2000)
                .putShort(3220, (short) samples)
                .putShort(3224, (short) 5)
                .put(3500, (byte) revision)
                .position(3600);
    }

    private static ByteBuffer headers(int revision, int samples) {
        return headers(revision, samples, ByteOrder.BIG_ENDIAN);
    }

    /** Adds a trace whose samples count up from 1, and returns where it starts. */
    private static int addTrace(ByteBuffer file, int samples) {
        int start = file.position();
        file.putShort(start + 114, (short) samples)
                .putShort(start + 116, (short) 2000)
                .position(start + 240);
        IntStream.rangeClosed(1, samples).forEach(file::putFloat);
        return start;
    }

    private TraceFile read(ByteBuffer file, String... options) {
        return reading.traces(
                Checkout.write(folder.resolve("made.sgy"), Arrays.copyOf(file.array(), file.position())), options);
    }

    private static double[] samples(TraceFile file, int trace) {
        try (TraceFile.Cursor cursor = file.open()) {
            return cursor.samples(trace);
        }
    }

    private static TraceHeader header(TraceFile file) {
        try (TraceFile.Cursor cursor = file.open()) {
            return cursor.header(0);
        }
    }

    @Test
    void tracesOfVaryingLengthAreFilledUpWithZeros() {
        ByteBuffer made = headers(1, 3);
        IntStream.of(3, 5, 2).forEach(length -> addTrace(made, length));
        TraceFile file = read(made);
        assertEquals(3, file.count());
        assertArrayEquals(new double[] {1, 2, 3, 4, 5}, samples(file, 1));
        assertArrayEquals(new double[] {1, 2, 0, 0, 0}, samples(file, 2));
        assertEquals(List.of(), reading.warnings());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, 900})
    void aWrongLengthInTheFilesHeaderGivesWayToTheTraces(int stated) {
        ByteBuffer made = headers(0, stated);
        IntStream.range(0, 9).forEach(trace -> addTrace(made, 4));
        assertArrayEquals(new double[] {1, 2, 3, 4}, samples(read(made), 8));
        assertEquals(stated == 0 ? 0 : 1, reading.warnings().size());
    }

    @Test
    void aDeadTraceIsNoExtendedHeaderInRevisionZero() {
        ByteBuffer made = headers(0, 1000).putShort(3504, (short) 1);
        made.position(made.position() + 4240);
        addTrace(made, 1000);
        assertEquals(1000, samples(read(made), 1)[999]);
    }

    @Test
    void anUnknownNumberOfExtendedHeadersEndsAtItsStanza() {
        ByteBuffer made = headers(1, 2).putShort(3504, (short) -1);
        for (String text : List.of("((SEG: Location Data ver 1.0))", "((SEG: EndText))")) {
            made.put((text + " ".repeat(3200 - text.length())).getBytes(TextHeader.EBCDIC));
        }
        addTrace(made, 2);
        TraceFile file = read(made);
        assertEquals(List.of("C 1 HELLO", "((SEG: Location Data ver 1.0))", "((SEG: EndText))"), file.text());
        assertArrayEquals(new double[] {1, 2}, samples(file, 0));
    }

    @Test
    void revisionTwoHasFinerSamplingPreciseCoordinatesAndTrailers() {
        ByteBuffer made = headers(2, 0, ByteOrder.LITTLE_ENDIAN)
                .putInt(3268, 2)
                .putDouble(3272, 31.25)
                .putInt(3506, 1)
                .putInt(3528, 1);
        made.putInt(3600 + 72, 5)
                .putDouble(3840 + 96, 512_345.678)
                .put(3840 + 232, "SEG00001".getBytes(StandardCharsets.US_ASCII));
        made.position(4080).putFloat(7).putFloat(8).position(4088 + 3200);
        TraceFile file = read(made);
        assertEquals(new Sampling(0, 31.25e-6, 2), file.sampling());
        assertEquals(1, file.count());
        assertEquals(512_345.678, header(file).get(HeaderField.SOURCE_X));
        assertArrayEquals(new double[] {7, 8}, samples(file, 0));
    }

    @Test
    void threeByteAndGainedSamplesKeepTheirSignInEitherOrder() {
        ByteBuffer big = ByteBuffer.wrap(new byte[] {-1, -1, -2});
        ByteBuffer little = ByteBuffer.wrap(new byte[] {-2, -1, -1}).order(ByteOrder.LITTLE_ENDIAN);
        assertEquals(-2, SampleFormat.INT24.read(big, 0));
        assertEquals(-2, SampleFormat.INT24.read(little, 0));
        assertEquals(0xfffffe, SampleFormat.UINT24.read(little, 0));
        assertEquals(-1.5, SampleFormat.GAINED.read(ByteBuffer.wrap(new byte[] {0, 2, -1, -6}), 0));
    }

    @Test
    void headerFieldsCanBeFoundElsewhere() {
        ByteBuffer made = headers(0, 1);
        int trace = addTrace(made, 1);
        made.putInt(trace + 8, 120)
                .putShort(trace + 70, (short) -10)
                .putInt(trace + 200, 55)
                .putFloat(trace + 204, 2.25f);
        TraceHeader header = header(read(made, "header-bytes", "inline=9, CDP-X=201, cdp-y=205:float32"));
        assertEquals(
                List.of(120.0, 5.5, 2.25),
                Stream.of(HeaderField.INLINE, HeaderField.CDP_X, HeaderField.CDP_Y)
                        .map(header::get)
                        .toList());
        assertRefused(() -> read(made, "header-bytes", "inline=239"), "--header-bytes", "1 to 240");
        assertRefused(() -> read(made, "header-bytes", "line=9"), "'line' is not one of", "crossline");
    }

    @Test
    void whatIsWrittenKeepsLongTracesFractionsAndUnknownFields() throws IOException {
        ByteBuffer made = headers(0, 1, ByteOrder.LITTLE_ENDIAN);
        int trace = addTrace(made, 1);
        made.putShort(trace + 156, (short) 2001).putInt(trace + 196, 70_000);
        TraceHeader header =
                header(read(made)).with(HeaderField.SOURCE_X, 4_515_000.25).with(HeaderField.DELAY, -0.5);
        Sampling sampling = new Sampling(-0.0005, 62.5e-6, 70_000);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SegyWriter(out, sampling, Unit.of("ft"), List.of("Puits é")).write(header, new double[70_000]);
        TraceFile copy = reading.traces(Checkout.write(folder.resolve("copy.sgy"), out.toByteArray()));
        assertEquals(sampling, copy.sampling());
        assertEquals("ft", copy.lengthUnit().symbol());
        assertEquals(4_515_000.25, header(copy).get(HeaderField.SOURCE_X));
        assertEquals(2001, ByteBuffer.wrap(header(copy).bytes()).getShort(156));
        assertEquals(70_000, ByteBuffer.wrap(header(copy).bytes()).getInt(196));
    }

    @Test
    void whatIsNotSegyIsRefusedWithItsPlace() {
        assertRefused(() -> read(headers(1, 50).position(3700)), "made.sgy", "no trace is whole");
        assertRefused(() -> read(headers(1, 50).position(2000)), "made.sgy", "2,000 bytes");
        assertRefused(() -> read(headers(1, 50).putShort(3224, (short) 99)), "made.sgy, bytes 3225-3226", "99");
        assertRefused(() -> read(headers(2, 50).putInt(3268, Integer.MAX_VALUE)), "bytes 3269-3272", "at most");
    }
}
