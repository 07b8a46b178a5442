package org.phlegra.io.internal.las;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.Reading;
import org.phlegra.testing.Checkout;

/** LAS files as some programs write them, against the standard or in its rarer forms. */
class LasOdditiesTest {
    private static final String WELL = "~Version\nVERS. 2.0 :\n~Well\nNULL. -999.99 :\nWELL. R-1 : well\n";
    private static final String LOGS = "~Curve\nDEPT.M :\nGR.GAPI :\n~A\n1 10\n2 20\n";
    private static final String THREE = "~Version\nVERS. 3.0 :\nDLM. COMMA :\n~Well\nWELL. R-1 :\n";
    private static final String TWO_LOGS =
            THREE + "~Log_Definition[1]\nDEPT.M :\nGR.GAPI :\n~Log_Definition[2]\nDEPT.M :\nRHOB.G/C3 :\n"
                    + "~Log_Data[2] | Log_Definition[2]\n1,2.1\n2,2.2\n~Log_Data[1] | Log_Definition[1]\n1,10\n2,20\n";

    @TempDir
    Path folder;

    private final Reading reading = new Reading();

    private Well read(String text) {
        return reading.well(Checkout.write(folder.resolve("w.las"), text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "S. Res..OHM-M|S. Res. (OHM-M)",
                "Cond..MS/M|Cond. (MS/M)",
                ".RILD.OHMM|RILD (OHMM)",
                "CAL..1IN|CAL (.1IN)"
            })
    void dotsInACurvesNameDoNotCutIt(String line, String expected) {
        assertEquals(
                expected,
                read(WELL + LOGS.replace("GR.GAPI", line)).curves().getLast().toString());
    }

    @Test
    void aColonMayStandInAWellsNameOrInItsDescription() {
        assertEquals(
                "BLOCK 4 : NORTH 2",
                read(WELL.replace("R-1", "BLOCK 4 : NORTH 2") + LOGS).name());
        assertEquals(
                "R-1",
                read(WELL.replace(": well", ": Well name : as licensed") + LOGS).name());
    }

    @Test
    void aMarkerInSinglePrecisionIsMissing() {
        assertEquals(
                "R-1: DEPT (M)[1, 2, 3, 4] GR (GAPI)[10, 20, , ]",
                Reading.content(read(WELL + LOGS + "3 -999.989990\n4 1.00000002e30\n")));
    }

    @Test
    void eachDataSectionFollowsItsOwnDefinition() {
        assertEquals("R-1: DEPT (M)[1, 2] RHOB (G/C3)[2.1, 2.2] GR (GAPI)[10, 20]", Reading.content(read(TWO_LOGS)));
        assertEquals("R-1: DEPT (M)[1, 2] RHOB (G/C3)[2.1, 2.2]", Reading.content(read(TWO_LOGS + "3,30\n")));
        assertContains(reading.warnings(), "--frame all");
        assertEquals(
                "R-1: DEPT (M)[1, 2, 3] GR (GAPI)[10, 20, 30]",
                Reading.content(
                        reading.wells(folder.resolve("w.las"), "frame", "all").getLast()));
    }

    @Test
    void aFileWithoutLogsGivesItsDrillingData() {
        assertEquals(
                "R-1: DEPT (M)[1, 2] ROP (M/H)[10, 20]",
                Reading.content(
                        read(
                                THREE
                                        + "~Drilling_Definition\nDEPT.M : {F}\nROP.M/H : {F}\n~Drilling_Data | Drilling_Definition\n1,10\n2,20\n")));
    }

    @Test
    void aStrayTitleAmongTheCurvesIsPassedOver() {
        assertEquals(
                "R-1: DEPT (M)[1, 2] GR (GAPI)[10, 20]",
                Reading.content(read(WELL + LOGS.replace("~Curve\n", "~Curve\n~Well Information\n"))));
        assertContains(reading.warnings(), "line 7", "~WELL");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#NAME DEPTH:\n ZONE 1    1.0:\n ZONE 2    2.5:",
                "ZONE 1.M 1 : picked\nZONE 2 .M 2.5 :",
                "ZONE 1, 1\nZONE 2, 2.5",
                "TOP1.M 1 : ZONE 1\nTOP2.M 2.5 : ZONE 2"
            })
    void topsBeforeVersionThreeAreRead(String tops) {
        assertEquals(
                List.of(Interval.of("ZONE 1", 1, 1), Interval.of("ZONE 2", 2.5, 2.5)),
                read(WELL + "~Tops\n" + tops + "\n" + LOGS).tops());
        assertEquals(List.of(), reading.warnings());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#Name MD TVD\nAlder 152.4 95\nBirch 304.8 180",
                "#Top name TVDSS MD\nAlder 70 152.4\nBirch 170 304.8",
                "#Name Depth(ft)\nAlder 500\nBirch 1000"
            })
    void aCommentSaysWhichNumberIsTheDepthAndItsUnit(String tops) {
        assertEquals(
                List.of("Alder 152.4", "Birch 304.8"),
                read(WELL + "~Tops\n" + tops + "\n" + LOGS).tops().stream()
                        .map(top -> top.name() + " " + Decimals.rounded(top.base(), 3))
                        .toList());
    }

    @Test
    void suchTopsMayHaveBasesAndALineThatIsNoneIsTold() {
        assertEquals(
                List.of(Interval.of("Alder", 1, 1.5), Interval.of("Birch", 1.5, 2)),
                read(WELL + "~Tops\nAlder 1 1.5\nBirch 1.5 2\nCedar absent\n" + LOGS)
                        .tops());
        assertContains(reading.warnings(), "'Cedar absent'");
    }

    @Test
    void theFOfATemperatureIsNotFeet() {
        Map<String, String> files = Map.of(
                "t.las",
                WELL + "~Curve\nDEPT.F :\nTEMP.F :\nTVD.F :\n~A\n1 100 1\n2 101 2\n",
                "t.csv",
                "DEPTH (F),Temperature (F),ELEV (F)\n1,100,1\n2,101,2\n");
        files.forEach((name, text) -> {
            Path file = Checkout.write(folder.resolve(name), text);
            Well well = reading.wells(file).getFirst();
            assertEquals(
                    List.of("ft", "°F", "ft"),
                    well.curves().stream().map(curve -> curve.unit().symbol()).toList());
        });
    }
}
