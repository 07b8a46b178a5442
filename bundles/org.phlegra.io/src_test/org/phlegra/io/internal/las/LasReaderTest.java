package org.phlegra.io.internal.las;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.io.internal.Reading;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.io.internal.table.WellIdentity;
import org.phlegra.testing.Checkout;

class LasReaderTest {
    private static final String HEADER = """
            ~Version
            VERS. 2.0 :
            WRAP. NO :
            ~Well
            STOP.M 3.0 :
            NULL. -999.25 :
            WELL. Grès 1 : WELL
            ~Curve
            DEPT.M :
            GR.GAPI : Gamma: total
            SP.MV :
            ~A
            """;
    private static final String DATA = "1.0 10.50 -20.25\n2.0 -999.25 -21.25\n3.0 12.50 -22.25\n";
    private static final String CLEAN =
            "Grès 1: DEPT (M)[1, 2, 3] GR (GAPI)[10.5, , 12.5] SP (MV)[-20.25, -21.25, -22.25]";

    @TempDir
    Path folder;

    private final Reading reading = new Reading();

    private Well read(String text, String... options) {
        return reading.well(Checkout.write(folder.resolve("w.las"), text), options);
    }

    static Stream<String> sameWell() {
        String clean = HEADER + DATA;
        return Stream.of(
                clean,
                "\ufeff" + clean.replace("\n", "\r\n") + "\u001a",
                clean.replace("\n", "\r").strip(),
                clean.replace("~Curve", "  ~c").replace("~Well", "~w").replace("NULL", "null"),
                clean.replace(" ", "\u00a0"),
                clean.replace("NULL. -999.25", "NULL.-999.25"),
                clean.replace("SP.MV", "SP .  MV"),
                clean.replace("VERS. 2.0", "VERS. 1.2"),
                clean.replace("VERS. 2.0", "VERS. 1.2").replace("Grès 1 : WELL", "WELL: Grès 1"),
                HEADER + DATA.replace('.', ','),
                HEADER + DATA.replace(" -", "-"),
                HEADER + DATA.replace(" ", ", "),
                HEADER + DATA.replace("10.50", "1.05D+01").replace("\n", "\n\n# note\n"),
                HEADER.replace("WRAP. NO", "WRAP. YES") + DATA.replace(".0 ", ".0\n"),
                HEADER + DATA.replace(".0 ", ".0\n"),
                HEADER.replace("WRAP. NO", "DLM. COMMA")
                        + DATA.replace(' ', ',').replace("-999.25", ""),
                HEADER + DATA.replace("10.50 -20.25", "1.05E+01-2.025E+01").replace("2.0 -999.25", "2-999.25"),
                HEADER + "DEPT GR SP\nM GAPI MV\n" + DATA,
                clean.replace("WELL. Grès 1 : WELL", "WELL: Grès 1").replace("STOP.M 3.0", "STOP 3.0"),
                clean.replace("STOP.M 3.0 :", "STEP.M 0.1524 :\nSTRT.M 900 :\nSTOP.M 2.0 :"),
                clean + "~Other\nnotes after the data\n");
    }

    @ParameterizedTest
    @MethodSource("sameWell")
    void readsTheSameWellHoweverItIsWritten(String text) {
        assertEquals(CLEAN, Reading.content(read(text)));
        assertEquals(List.of(), reading.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void findsTheEncoding(String charset) throws IOException {
        Path file = Files.write(folder.resolve("w.txt"), (HEADER + DATA).getBytes(charset));
        assertEquals(CLEAN, Reading.content(reading.well(file)));
        assertEquals(
                charset.startsWith("windows"), reading.warnings().toString().contains("--encoding"));
    }

    @Test
    void takesAnEncodingFromTheUser() throws IOException {
        Path file = Files.write(
                folder.resolve("w.las"), (HEADER + DATA).replace("Grès", "Скв").getBytes("windows-1251"));
        assertEquals("Скв 1", reading.well(file, "encoding", "windows-1251").name());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DEPT.M DATE. TIME. | 5 2020-01-31 23:59:58, 6 2020-02-01 00:00:01 | DEPT (M)[5, 6] DATE[2020-01-31, 2020-02-01] TIME[23:59:58, 00:00:01]
            DEPT.M WHEN. GR. | 5 2020-01-31 23:59:58 -7, 6 2020-02-01 00:00:01 8 | DEPT (M)[5, 6] WHEN[2020-01-31 23:59:58, 2020-02-01 00:00:01] GR[-7, 8]
            DATE. DEPT.M | 01/02/2020 5, 01/03/2020 6 | DEPT (M)[5, 6] DATE[01/02/2020, 01/03/2020]
            TIME. GR. | 23:59:58 7, 00:00:01.5 8 | ELAPSED (s)[0, 3.5] TIME[23:59:58, 00:00:01.5] GR[7, 8]
            TIME. GR. | 08:00 7, 21:00 8 | ELAPSED (s)[0, 46800] TIME[08:00, 21:00] GR[7, 8]
            DATE. TIME. | 31-Jan-20 12:00, 02-FEB-20 12:01 | ELAPSED (s)[0, 172860] DATE[31-Jan-20, 02-FEB-20] TIME[12:00, 12:01]
            WHEN. GR. | 2020-01-31T12:00:00Z 7, 2020-01-31T12:00:10Z 8 | ELAPSED (s)[0, 10] WHEN[2020-01-31T12:00:00Z, 2020-01-31T12:00:10Z] GR[7, 8]
            DEPT.M GR. GR. | 3 1 2, 2 3 4, 2 5 6, 9 7 8 | DEPT (M)[3, 2, 2, 9] GR[1, 3, 5, 7] GR[2, 4, 6, 8]
            """)
    void keepsDatesTimesRepeatedNamesAndDepthsInAnyOrder(String curves, String rows, String expected) {
        assertEquals(
                "w: " + expected,
                Reading.content(
                        read("~V\n~C\n" + curves.replace(" ", " :\n") + " :\n~A\n" + rows.replace(", ", "\n") + "\n")));
    }

    @Test
    void anIndexOfDatesThatCouldBeReadTwoWaysIsRefused() {
        assertRefused(() -> read("~V\n~C\nDATE. :\nGR. :\n~A\n01/02/2020 5\n"), "line 6", "01/02/2020", "2024-01-31");
    }

    @Test
    void readsTheTopsOfVersionThreeInTheUnitOfTheIndex() {
        String tops =
                "~Tops_Definition\nTOPN. : {S}\nTOPT.FT : {F}\n~Tops_Data | Tops_Definition\n\"Upper Sand\" 5\nShale 7.5\nAbsent -999.25\n";
        assertEquals(
                List.of(Interval.of("Upper Sand", 1.524, 1.524), Interval.of("Shale", 2.286, 2.286)),
                read(HEADER + DATA + tops).tops());
        assertEquals(
                List.of(Interval.of("Upper Sand", 5, 7.5), Interval.of("Shale", 7.5, 7.5)),
                reading.index(folder.resolve("w.las"), List.of(WellIdentity.of(read(HEADER + DATA + tops)))).stream()
                        .map(IndexFile.Entry::interval)
                        .toList());

        assertEquals(CLEAN, Reading.content(read(HEADER + DATA + tops.replace("7.5", "deep"))));
        assertContains(reading.warnings(), "line 21", "the tops were left out");
        assertEquals(
                Interval.of("Basal Quartz", 615, 655),
                reading.well(Checkout.referenceData("wells/las/3.0/sample_3.0.las"))
                        .tops()
                        .getLast());
    }

    @Test
    void refusesWhatIsPastTheLimits() {
        assertRefused(
                () -> read(HEADER.replace("Grès 1", "a.".repeat(500_000)) + DATA),
                "line 7",
                "at most 4,000 characters");
        assertRefused(() -> read("~V\n~C\n" + "A. :\n".repeat(20_001) + "~A\n"), "20,001 columns", "20,000");
        Path sparse =
                Checkout.write(folder.resolve("w.csv"), "DEPTH" + ",A".repeat(9_999) + "\n" + "1,2\n".repeat(30_000));
        assertRefused(() -> reading.well(sparse), "200,000,000 values");
    }

    @Test
    void keepsColonsAndDotsInHeaderFields() {
        Well well = read(HEADER.replace("~Curve", "DATE. 2020-08-09 20:01:17 : Date {HH:mm}\n~Curve")
                        .replace("SP.MV", "Sp. Pot. .MV")
                + DATA);
        assertEquals("2020-08-09 20:01:17", well.header().get("DATE"));
        assertEquals("Gamma: total", well.curves().get(1).description());
        assertEquals("Sp. Pot. (MV)", well.curves().get(2).toString());
    }

    @Test
    void recognisesAnUndeclaredMarkerAndSaysSo() {
        String text = HEADER + DATA.replace("10.50", "-9999");
        assertEquals(1, read(text).curves().get(1).count());
        assertContains(reading.warnings(), "w.las", "-9999 is not declared", "1 value in GR");
        assertEquals(2, read(text, "declared-null-only", "true").curves().get(1).count());
        assertEquals(0, read(text, "null", "12.5").curves().get(1).count());
        assertEquals(
                1,
                read(text.replace("-9999", "-1"), "null", "−1").curves().get(1).count());
    }

    @Test
    void aWordIsMissingOnceItIsDeclared() {
        String text = HEADER + DATA.replace("-999.25", "ND");
        assertEquals(CLEAN, Reading.content(read(text, "null", "0, nd")));
        assertEquals(List.of(), reading.warnings());
        assertEquals("ND", read(text).curves().get(1).text(1));
        assertContains(reading.warnings(), "'ND' is not a number", "give it to --null");
        assertRefused(() -> read(text, "null", "-99x"), "--null", "-99x");
    }

    @Test
    void keepsAMarkerThatTheCurvePassesThrough() {
        assertEquals(
                3,
                read(HEADER + "1 1 -998.8\n2 1 -999\n3 1 -999.2\n")
                        .curves()
                        .get(2)
                        .count());
        assertEquals(List.of(), reading.warnings());
    }

    @Test
    void aStrayWordNeverBecomesAGap() {
        Curve gamma = read(HEADER + DATA.replace("10.50", "1O.5")).curves().get(1);
        assertEquals("1O.5", gamma.text(0));
        assertContains(reading.warnings(), "line 13", "'1O.5' is not a number");
    }

    @Test
    void namesTheLineOfAShortOrLongRow() {
        assertRefused(() -> read(HEADER + "1 2 3\n2 3\n3 4 5\n"), "w.las, line 14: 2 values for 3 curves");
        assertRefused(() -> read(HEADER + "1 2 3\n2 3 4 5\n"), "line 14: 4 values for 3 curves");
        assertRefused(() -> read(HEADER + "1 2 3\nx 3 4\n"), "line 14: DEPT is 'x'");
    }

    @Test
    void noTruncationPassesSilently() {
        String whole = (HEADER + DATA).strip();
        for (int length = HEADER.length() + DATA.indexOf('\n'); length < whole.length(); length++) {
            Path file = Checkout.write(folder.resolve("cut.las"), whole.substring(0, length));
            Reading cut = new Reading();
            try {
                cut.well(file);
                assertContains(cut.warnings(), "truncated");
            } catch (InputException e) {
                assertContains(e.getMessage(), "cut.las, line", "truncated");
            }
        }
    }

    @Test
    void refusesAFileCutWithinAValue() {
        assertRefused(() -> read(HEADER + DATA.substring(0, DATA.indexOf("1.25"))), "line 14", "within a value");
    }

    @Test
    void refusesWhatIsNotLas() throws IOException {
        assertRefused(() -> read("DEPTH,GR\n1,2\n"), "not a LAS file");
        assertRefused(() -> read(HEADER.substring(0, 40)), "no ~Curve section", "truncated");
        assertRefused(() -> read(""), "empty");
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        Path binary = Files.write(folder.resolve("b.las"), noise);
        assertRefused(() -> reading.well(binary), "not a text file");
    }

    @Test
    void aRowWhoseDepthIsMissingIsLeftOutAndNamed() {
        assertEquals(CLEAN, Reading.content(read(HEADER + DATA + "-999.25 -999.25 -999.25\n")));
        assertContains(reading.warnings(), "line 16", "left out 1 row");
    }

    @Test
    void warnsWhenALineOfNamesAboveTheDataHasAnotherOrder() {
        read(HEADER + "DEPT SP GR\n" + DATA);
        assertContains(reading.warnings(), "line 12", "another order");
    }

    @Test
    void warnsWhenTheFileContradictsItsOwnOrderOfColumns() {
        read(HEADER.replace("~A", "~A DEPT SP GR") + DATA);
        assertContains(reading.warnings(), "line 12", "another order");
        read(HEADER.replace("DEPT.M", "RUN.").replace("SP.MV", "DEPTH.M") + DATA);
        assertContains(reading.warnings(), "first curve, RUN");
    }
}
