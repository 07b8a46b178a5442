package org.phlegra.io.internal.dlis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Well;
import org.phlegra.io.internal.Reading;
import org.phlegra.testing.Checkout;

class DlisReaderTest {

    @TempDir
    Path folder;

    private final Reading reading = new Reading();

    private Well read(byte[] bytes, String... options) {
        return reading.well(Checkout.write(folder.resolve("w.dlis"), bytes), options);
    }

    @Test
    void everyFrameOfTheRealFilesGivesItsExpectedValues() {
        Fields expected = Fields.parse(Checkout.read(Checkout.referenceData("wells/expected.json")));
        int checked = 0;
        for (String name :
                expected.keys().stream().filter(key -> key.startsWith("dlis/")).toList()) {
            for (Fields frame : expected.group(name).groups("frames")) {
                Well well = reading.well(
                        Checkout.referenceData("wells/" + name),
                        "frame",
                        frame.text("logical_file") + "/" + frame.text("frame"));
                assertEquals(frame.integer("rows"), well.size());
                assertEquals(frame.groups("channels").size(), well.curves().size());
                for (int i = 0; i < well.curves().size(); i++, checked++) {
                    compare(frame.groups("channels").get(i), well.curves().get(i));
                }
            }
        }
        assertTrue(checked > 50);
        assertEquals(List.of(), reading.warnings());
    }

    private static void compare(Fields wanted, Curve curve) {
        assertEquals(wanted.text("mnemonic"), curve.mnemonic());
        assertEquals(wanted.text("unit").strip(), curve.unit().text());
        int missing = wanted.integer("count_minus_999_25");
        assertEquals(missing, curve.size() - curve.count(), curve.mnemonic());
        double[] values = DoubleStream.of(curve.values())
                .map(value -> Double.isNaN(value) ? -999.25 : value)
                .toArray();
        assertEquals(wanted.number("first"), values[0], curve.mnemonic());
        assertEquals(wanted.number("last"), values[values.length - 1], curve.mnemonic());
        double sum = wanted.number("sum_all_values");
        assertEquals(sum, DoubleStream.of(values).sum(), 1e-6 + 1e-9 * Math.abs(sum), curve.mnemonic());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsTheFullestFrameByDepthAndNamesTheOthers(boolean tapeImage) {
        assertEquals(
                "Grès 1: TDEP (m)[100, 100.5, 101] GR (gAPI)[50, , 52] NOTE[n0, n1, n2]",
                Reading.content(read(DlisSample.bytes(tapeImage))));
        assertContains(
                reading.warnings(),
                "--frame chooses from 1st DOWN/MAIN (3 rows, 4 channels); 2nd DOWN/BARE",
                "3rd REPEAT/MAIN",
                "several values to a row: WAVE");
    }

    @Test
    void theUserChoosesTheFrameAndItsIndex() {
        byte[] sample = DlisSample.bytes(false);
        assertEquals(200, read(sample, "frame", "repeat/main").index().value(0));
        assertEquals(200, read(sample, "frame", "3rd").index().value(0));
        assertEquals("Grès 1: FRAMENO[1, 2] COUNT[42, 43]", Reading.content(read(sample, "frame", "BARE")));
        assertContains(reading.warnings(), "no index", "--depth-column");
        assertEquals(
                "Grès 1: GR (gAPI)[50, 52] TDEP (m)[100, 101] NOTE[n0, n2]",
                Reading.content(read(sample, "depth-column", "gr")));
        assertRefused(() -> read(sample, "frame", "UP"), "no frame UP", "2nd DOWN/BARE");
    }

    @Test
    void aTruncatedFileGivesItsWholeRows() {
        byte[] sample = DlisSample.bytes(false);
        assertEquals(
                1,
                read(Arrays.copyOf(sample, sample.length - 3), "frame", "3rd").size());
        assertContains(reading.warnings(), "truncated");
    }

    /** The standard's appendix B writes 153 in most of its codes. */
    @ParameterizedTest
    @CsvSource({
        "FSHORT, 4c88, 153",
        "FSHORT, b388, -153",
        "FSINGL, 43190000, 153",
        "FSING2, c31900000000000000000000, -153",
        "ISINGL, 42990000, 153",
        "ISINGL, c2990000, -153",
        "VSINGL, 19440000, 153",
        "VSINGL, 19c40000, -153",
        "FDOUBL, 4063200000000000, 153",
        "SSHORT, a7, -89",
        "SNORM, ff67, -153",
        "SLONG, ffffff67, -153",
        "USHORT, d9, 217",
        "UNORM, 8099, 32921",
        "ULONG, ffffffff, 4294967295",
        "UVARI, 7f, 127",
        "UVARI, 8099, 153",
        "UVARI, c0010000, 65536"
    })
    void decodesEveryKindOfNumber(Representation code, String hex, double expected) {
        ByteBuffer in = ByteBuffer.wrap(HexFormat.of().parseHex(hex));
        assertEquals(expected, code.read(in));
        assertFalse(in.hasRemaining());
    }

    @ParameterizedTest
    @ValueSource(strings = {"all", "slow, F/FAST"})
    void severalFramesAreRunsOfOneWell(String frames) {
        assertEquals(
                List.of(
                        "w: MD[0, 2, 4, 6] GR[10, 30, , ]",
                        "w: TDEP[0, 1, 2, 3, 4, 5] RHOB[2.5, 2.5, 2.5, 2.5, 2.5, 2.5]"),
                reading
                        .wells(Checkout.write(folder.resolve("w.dlis"), DlisSample.twoFrames()), "frame", frames)
                        .stream()
                        .map(Reading::content)
                        .toList());
    }

    @Test
    void aMissingLabelAndStrayBytesAtEitherEndOnlyEarnAWarning() {
        byte[] whole = DlisSample.bytes(false);
        byte[] tail = Arrays.copyOf(whole, whole.length + 40);
        Arrays.fill(tail, whole.length, tail.length, (byte) 1);
        String expected = Reading.content(read(whole));
        Stream.of(
                        Arrays.copyOfRange(whole, 80, whole.length),
                        ByteBuffer.allocate(whole.length + 8).put(8, whole).array(),
                        tail)
                .forEach(bytes -> assertEquals(expected, Reading.content(read(bytes))));
        assertContains(
                reading.warnings(),
                "no storage unit label",
                "8 bytes before",
                "byte " + whole.length + ": the rest of the file is not DLIS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tape.lis", "tape.dlis", "tape.dat"})
    void aLisFileIsRefusedAsOne(String name) {
        Path file = Checkout.write(folder.resolve(name), HexFormat.of().parseHex("008400008400" + "20".repeat(126)));
        assertRefused(() -> reading.wells(file), name, "a LIS file");
    }

    @Test
    void soIsARealOne() {
        assertRefused(() -> reading.wells(Checkout.referenceData("wells/lis/MUD_LOG_1.LIS")), "a LIS file");
    }
}
