package org.phlegra.io.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.io.internal.Reading;
import org.phlegra.testing.Checkout;

class WellTableReaderTest {
    private static final String TABLE =
            "WELL,DEPTH,GR,ROCK\nA 1,1000.5,45.25,Grès\nB,1001.5,-7.5,Shale\nA 1,1002,,Shale\n";
    private static final List<String> CLEAN =
            List.of("A 1: DEPTH[1000.5, 1002] GR[45.25, ] ROCK[Grès, Shale]", "B: DEPTH[1001.5] GR[-7.5] ROCK[Shale]");

    @TempDir
    Path folder;

    private final Reading reading = new Reading();

    private List<String> read(String text, String... options) {
        return reading.wells(Checkout.write(folder.resolve("t.csv"), text), options).stream()
                .map(Reading::content)
                .toList();
    }

    static Stream<String> sameWells() {
        String european = TABLE.replace(',', ';').replace('.', ',');
        return Stream.of(
                TABLE,
                "\ufeff" + TABLE.replace("\n", "\r\n"),
                TABLE.replace(',', '\t'),
                TABLE.replace(",", ", "),
                TABLE.replace("\n", ",\n") + ",,,,\n\n",
                TABLE.replaceAll("[^,\n]+", "\"$0\""),
                TABLE.replace("A 1", "\"A 1\"").replace(",,", ",NaN,").replace(",", "   "),
                TABLE.replace("1000.5", "\"1,000.5\"").replace("-7.5", "−7.5").replace(",,", ",#N/A,"),
                TABLE.replace("Grès", "Gre\u0300s").replace("\nA 1,1002", "\na 1,1002"),
                TABLE.replace("\nB,", "\n# a remark\nWELL,DEPTH,GR,ROCK\nB,"),
                "Logs of 2020\nDepth,by wireline\n\n" + TABLE,
                "sep=;\n" + european,
                european.replace("1000,5", "1.000,5").replace("1002", "1.002"),
                european.replace("1000,5", "1\u00a0000,5"));
    }

    @ParameterizedTest
    @MethodSource("sameWells")
    void readsTheSameWellsHoweverTheyAreSaved(String text) {
        assertEquals(CLEAN, read(text));
        assertEquals(List.of(), reading.warnings());
    }

    @Test
    void unitsComeFromTheHeaderOrTheRowBelowIt() {
        List<String> expected = List.of("t: md (ft)[1] DT (us/m)[2] NMR[1][3]");
        assertEquals(expected, read("DT [us/m],md (ft),NMR[1]\n2,1,3\n"));
        assertEquals(expected, read("DT,md,NMR[1]\nus/m,(ft),\n2,1,3\n"));
    }

    @Test
    void aCommaThatMayBeEitherIsRefusedUntilTheUserSays() {
        String text = "DEPTH;RHOB\n1;2,345\n";
        assertRefused(() -> read(text), "line 2", "2345 or 2.345", "--decimal");
        assertEquals(List.of("t: DEPTH[1] RHOB[2.345]"), read(text, "decimal", "comma"));
        assertEquals(List.of("t: DEPTH[1] RHOB[2.345]"), read("DEPTH;RHOB\n1;2.345\n"));
    }

    @Test
    void theUserCanNameTheColumns() {
        String text = "Puits,Prof,GR\nA,1,2\n";
        assertRefused(() -> read(text), "no column DEPTH", "Puits, Prof, GR", "--column depth=HEADING");
        assertEquals(List.of("A: Prof[1] GR[2]"), read(text, "depth-column", "prof", "well-column", "PUITS"));
    }

    @Test
    void markersAreMissingWithAWarning() {
        assertEquals(List.of("t: DEPTH[1, 2] GR[, 5]"), read("DEPTH,GR\n1,-999.25\n2,5\n"));
        assertContains(reading.warnings(), "-999.25 is not declared");
    }

    @Test
    void namesTheLineOfABadRow() {
        assertRefused(() -> read(TABLE + "B,1003,4"), "t.csv, line 5", "3 values for 4 columns", "truncated");
        assertRefused(() -> read(TABLE + "B,1003,4,5,Sand\n"), "line 5", "5 values for 4 columns");
        assertRefused(() -> read(TABLE + "B,,4,Sand\n"), "line 5", "DEPTH is empty");
        assertRefused(() -> read(TABLE.replace("Grès", "\"Grès")), "line 2", "quote");
    }

    @Test
    void aRowOfTotalsIsNoWell() {
        assertEquals(CLEAN, read(TABLE + "Total,3004,37.75,\n"));
        assertContains(reading.warnings(), "line 5", "totals");
    }

    @Test
    void bracketsAndDotsInNamesAreUnitsOnlyWhereThatMakesSense() {
        assertEquals(
                List.of("t: DEPT (M)[1] Res deep[2] Res shallow[3] GR (gAPI)[4]"),
                read("DEPT.M,Res (deep),Res (shallow),GR (gAPI)\n,,,-\n1,2,3,4\n"));
    }

    @Test
    void aUnitMayBeAPartOfAHeadingThatCanHaveIt() {
        assertEquals(
                List.of("t: Depth_ft (FT)[1] DT_us/m (us/m)[2] RES_M[3] API[45.5]"),
                read("Depth_ft,DT_us/m,RES_M,API\n1,2,3,45.5\n"));
        assertEquals(
                2,
                CurveFinder.require(reading.well(folder.resolve("t.csv")), "DTC")
                        .value(0));
        assertEquals(List.of("t: DEPTH (ft)[1] GR[2]"), read("DEPTH (ft MD),GR\n1,2\n"));
        assertEquals(List.of("t: DEPTH (feet)[1] GR[2]"), read("Depths in feet\nDEPTH,GR\n1,2\n"));
        assertContains(reading.notes(), "depth = Depth_ft in ft; curves: DT_us/m, RES_M, API");
    }

    @Test
    void wellsOfOneNameAndDifferentIdentifiersStayApart() {
        assertEquals(
                List.of("FARM 1: DEPTH[1] UWI[15-001-00001]", "FARM 1 (2): DEPTH[2] UWI[15-099-00777]"),
                read("WELL,UWI,DEPTH\nFARM 1,15-001-00001,1\nFARM 1,15-099-00777,2\n"));
    }

    @Test
    void aColumnUnderWhichTheDepthsStartAgainIsTold() {
        String text = "Kuyu,DEPTH\nA,1\nA,2\nB,1\nB,2\n";
        assertEquals(1, read(text).size());
        assertContains(reading.warnings(), "Kuyu looks like the name of a well", "--column well=Kuyu");
        assertEquals(
                List.of("A: DEPTH[1, 2]", "C: DEPTH[1, 2]"), read(text, "column", "well=Kuyu", "well-alias", "B=C"));
    }

    @Test
    void aFirstRowWithoutNumbersIsNoRowOfUnits() {
        assertRefused(() -> read("WELL,DEPTH,GR\nA,~1,n/a\nA,2,3\n"), "line 2", "'~1'");
    }

    @Test
    void readingsAreNoWellsAndSimilarNamesInOneTableAreTwo() {
        assertEquals(
                1, read("DEPTH,DH,Hole No\n1,215,215\n2,216,217\n3,215,215\n").size());
        assertEquals(4, read("WELL,DEPTH\nB,1\nB',1\nW-1,1\nW-01,1\n").size());
        assertEquals(List.of("t: DEPTH[1]"), read("DEPTH\n1\n", "well-alias", "*=B-2"));
    }
}
