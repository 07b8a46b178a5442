package org.phlegra.io.internal.sounding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.Reading;
import org.phlegra.testing.Checkout;

/** The files of IPI2Win. These are written for the test; no real one was at hand. */
class IpiFilesTest {
    @TempDir
    Path folder;

    private final Reading reading = new Reading();

    private List<Sounding> read(String name, String text, String... options) {
        return reading.read(Sounding.class, Checkout.write(folder.resolve(name), text), options);
    }

    private static String content(Sounding sounding) {
        return sounding.name()
                + sounding.readings().stream()
                        .map(one -> Decimals.rounded(one.halfAb(), 2) + "/" + Decimals.rounded(one.halfMn(), 2) + "="
                                + Decimals.rounded(one.resistivity(), 1))
                        .toList();
    }

    @Test
    void eachSoundingOfADatUsesTheFirstSoManySpacings() {
        List<Sounding> read = read(
                "line.dat",
                "A line\r\nof two\r\n2 0 3 S\r\n1.5 3 9\r\nVES 1\r\n3\r\n100 80 60\r\nVES 2\r\n2\r\n30 40\r\n");
        assertEquals(
                List.of("VES 1[1.5/0=100, 3/0=80, 9/0=60]", "VES 2[1.5/0=30, 3/0=40]"),
                read.stream().map(IpiFilesTest::content).toList());
        assertEquals(List.of(), reading.warnings());
    }

    @Test
    void aDtgHasTwoValuesWhereItsSegmentsOverlap() {
        String text = "\n\n1 0 5 1 0 S\n3\n1 6\n1.5 3 9 15 25\nP\n5\n100 90 80 82 70 72 60\n";
        assertEquals(
                "P[1.5/0.5=100, 3/0.5=90, 9/0.5=80, 9/3=82, 15/0.5=70, 15/3=72, 25/3=60]",
                content(read("line.dtg", text).getFirst()));
        assertContains(reading.warnings(), "line 5", "full lengths of MN");
        assertEquals(
                1,
                read("line.dtg", text, "spacings", "half")
                        .getFirst()
                        .readings()
                        .getFirst()
                        .halfMn());
    }

    @Test
    void aDamagedFileIsRefusedByItsLine() {
        assertRefused(() -> read("a.dat", "\n\n1 0 3 S\n1 2 3\nP\n3\n10 2O 30\n"), "a.dat, line 7", "'2O'");
        assertRefused(
                () -> read("a.dat", "\n\n2 0 3 S\n1 2 3\nP\n3\n10 20 30\n"), "ends before the name of sounding 2");
        assertRefused(() -> read("a.dat", "\n\n1 0 3 Z\n1 2 3\nP\n3\n10 20 30\n"), "line 3", "the array Z");
    }

    @Test
    void whatIsWrittenReadsBackWithItsSegmentsJoinedAndUnlikeSpacingsInFilesOfTheirOwn() {
        Sounding stepped = new Sounding(
                "A",
                "",
                List.of(
                        new Sounding.Reading(2, 0.5, 50, 1),
                        new Sounding.Reading(10, 0.5, 40, 2),
                        new Sounding.Reading(10, 2, 80, 3),
                        new Sounding.Reading(30, 2, 90, 4)));
        Sounding wenner =
                new Sounding("B", "", List.of(new Sounding.Reading(3, 1, 10, 1), new Sounding.Reading(9, 3, 20, 2)));
        assertEquals(
                List.of("A[2/0=100, 10/0=80, 30/0=90]", "B[3/1=10, 9/3=20]"),
                IpiWriter.texts(List.of(stepped, wenner)).stream()
                        .map(text -> content(read("out.dat", text).getFirst()))
                        .toList());
    }
}
