package org.phlegra.io.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.Reading;
import org.phlegra.testing.Checkout;

class IndexFileTest {
    private static final WellIdentity A = new WellIdentity("A-1", "", "15-001-00001", "a");
    private static final WellIdentity B = new WellIdentity("B-2", "", "15-001-00002", "b");
    private static final String TWO_BEDS = "A-1 sand 100-150; A-1 shale 150-200";

    @TempDir
    Path folder;

    private final Reading reading = new Reading();

    /** Returns the rows with their depths in metres. The deepest of some tops has no base. */
    static String text(List<IndexFile.Entry> entries) {
        return entries.stream()
                .map(entry -> {
                    double metres = entry.scale().unit().factorTo(Unit.METRE);
                    return entry.well() + " " + entry.interval().name() + " "
                            + Decimals.rounded(metres * entry.interval().top(), 2) + "-"
                            + (entry.scale().open()
                                    ? ""
                                    : Decimals.rounded(metres * entry.interval().base(), 2));
                })
                .collect(Collectors.joining("; "));
    }

    /** A slash between spaces stands for the end of a line. */
    private Path write(String name, String table) {
        return Checkout.write(folder.resolve(name), table.replace(" / ", "\n") + "\n");
    }

    private String read(String table, String... options) {
        return text(reading.index(write("t.csv", table), List.of(A), options));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "FACIES,TOP,BASE / sand,100,150 / shale,150,200",
                "Rock,Top (m),Base (m) / sand,100 m,150 / shale,150m,200",
                "Rock,From,To / sand,328.084 ft,492.126' / shale,492.126 ft,656.168'",
                "Top [cm],Bottom [cm],Top Depth [m],Bottom Depth [m],Lithology / 0,9,100,150,sand / 9,30,150,200,shale",
                "Top (m),Base (m),Top (ft),Base (ft),Rock / 100,150,328.1,492.1,sand / 150,200,492.1,656.2,shale",
                "Top ('),Base ('),lith_cd / 328.084,492.126,sand / 492.126,656.168,shale",
                "Lithology,From,Length / sand,100,50 / shale,150,50",
                "井号,顶深,底深,岩性 / A-1,100,150,sand / A-1,150,200,shale",
                "Rock type   Top depth   Base depth / ---------   ---------   ---- / sand        100         150 / shale       150         200",
                "hole_id,from_m,to_m,lithology / A-1,100,150,sand / A-1,150,200,shale",
                "HOLEID,DEPTH_FROM,DEPTH_TO,LITHOLOGY / a_01,100,150,sand / A_01,150,200,shale",
                "From_in,To in feet,Lithology / 3937.008,492.126,sand / 5905.512,656.168,shale",
                "Top,Base,Core,RT,Name / 100,150,C1,12,sand / 150,200,C2,3,shale",
                "DHID,mFrom,mTo,Lith1_Code,Comments / A1,100,150,sand,fine / A1,150,200,shale,",
                "wlbName,lsuTopDepth,lsuBottomDepth,lsuName / A-1,100,150,sand / A-1,150,200,shale",
                "Wellbore name,Top depth [m],Bottom depth [m],Lithostrat. unit / A-1,100,150,sand / A-1,150,200,shale",
                "API_NUMBER,FORMATION,TOP,BASE / 15001000010000,sand,100,150 / 15001000010000,shale,150,200",
                "LOCA_ID,GEOL_TOP,GEOL_BASE,GEOL_LEG,GEOL_DESC / A-1,100,150,sand,Dense SAND / A-1,150,200,shale,Weak SHALE",
                "Pozo;Desde (m);Hasta (m);Litología / A-1;100,0;150,0;sand / A-1;150,0;200,0;shale",
                "Lithology,Top (ft MD),Base (ft MD) / sand,328.084,492.126 / shale,492.126,656.168",
                "Lithology,TopFt,Base (m) / sand,328.084,150 / shale,492.126,200",
                "Rock type,From,To / ,ft,ft / sand,328.084,492.126 / shale,492.126,656.168",
                "Rock,From,To,UOM / sand,328.084,492.126,ft / shale,150,200,m",
                "Facies,Top TVD,Base TVD,Top MD,Base MD / sand,90,130,100,150 / shale,130,170,150,200",
                "Facies,Top,Thickness / sand,100,50 / shale,150,50",
                "# Exported: 2024-05-06 / # Source: store, shelf 4 / FACIES,TOP,BASE / sand,100,150 / // checked / shale,150,200",
                "# a list of top and base / # FACIES TOP BASE / sand 100 150 / # second core / shale 150 200"
            })
    void readsTheExportsOfManyDatabasesWithoutDoubt(String table) {
        assertEquals(TWO_BEDS, read(table));
        assertEquals(List.of(), reading.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        TOP,BASE,FORMATION,LITH / 100,150,Alder,sand / 150,200,Alder,shale | LITH was taken as the facies, although FORMATION could be
        Rock,Top,Base,Thickness (ft) / sand,100,150,50 / shale,150,200,50 | 'Thickness (ft)' speaks of feet
        Depths converted from feet / Rock,Top,Base / sand,100,150 / shale,150,200 | speaks of feet
        Rock,Top,Base,Datum / sand,100,150,TVDSS / shale,150,200,TVDSS | 'TVDSS' speaks of vertical ones
        B-2 core description / Rock,Top,Base / sand,100,150 / shale,150,200 | seems to name another well
        Well,ST,Rock,Top,Base / A-1,0,sand,100,150 / A-1,2,lime,100,150 / A-1,,shale,150,200 | not in this run: A-1 ST2
        BoreID,HydroCode,FromDepth,ToDepth,TopElev,MajorLithCode / 9001,A-1,100,150,3,sand / 9001,A-1,150,200,-47,shale | HydroCode holds the name of a well
        FACIES,TOP,BASE / sand,100,150 / shale,150,200 / lime,-999.25,397.5 | line 4: left out 1 row whose depth is missing
        FACIES,TOP,BASE / sand,100,150 / shale,150,200 / lime,200,-999.25 | line 4: left out 1 row whose depth is missing
        FACIES,TOP,BASE / n/a,0,50 / sand,100,150 / -999.25,50,90 / shale,150,200 / #N/A,200,300 | line 2: left out 3 rows without a facies
        Borehole ID,FACIES,TOP,BASE / A-1,sand,100,150 / A-1,shale,150,200 / B-2,lime,100,200 | line 4: left out 1 row of wells not in this run: B-2
        Kuyu,FACIES,TOP,BASE / B-2,lime,100,200 / A-1,sand,100,150 / A-1,shale,150,200 | Kuyu holds the name of a well
        Kuyu,FACIES,TOP,BASE / C-3,sand,100,150 / C-3,shale,150,200 | Kuyu looks like the name of a well
        Well: C-3 / FACIES,TOP,BASE / sand,100,150 / shale,150,200 | its title names the well C-3
        FACIES,TOP,Taban / sand,100,150 / shale,150,200 | Taban reaches down to the next top
        FACIES,TOP,BASE,OrigDepth / sand,100,150,99 / shale,150,200,149 | OrigDepth looks like a depth
        All depths in feet / FACIES,TOP,BASE / sand,328.084,492.126 / shale,492.126,656.168 | taken to be in ft
        FACIES,TOP,BASE / sand,100,150 / #lime,120,130 / shale,150,200 | line 3: left out 1 row marked as a comment
        lime,0,100 / FACIES,TOP,BASE / sand,100,150 / shale,150,200 | line 1: left out 1 row above the table
        Rock,Thickness,Depth / sand,50,150 / shale,50,200 / n/a,20,220 / n/a,5,225 | Depth was taken as the base
        sand,100,150 / shale,150,200 | were taken as facies, top, base
        Well,API,Rock,Top,Base / A-1,1500100001,sand,100,150 / A-1 ST1,1500100001,lime,120,190 / A-1,1500100001,shale,150,200 | not in this run: A-1 ST1
        Well,API,Rock,Top,Base / A-1 ST1,1500100001,sand,100,150 / A-1 ST1,1500100001,shale,150,200 | A-1 ST1 was taken to be the well A-1
        Well: A-1 / Rock,Top,Base / sand,100,150 / shale,150,200 / # Well: B-2 / Rock,Top,Base / lime,300,400 | not in this run: B-2
        Core description of well B-2 / Rock,Top,Base / sand,100,150 / shale,150,200 | its title names the well B-2
        Ref,Rock,Top,Base / X-7,sand,100,150 / X-8,shale,150,200 | Ref looks like the name of a well
        Rock,Top,Base,UOM / sand,328.084,492.126,ft / shale,492.126,656.168, | line 3: rows without a unit were given the one above
        Rock,Top,Base,UOM / sand,100,150,vara / shale,150,200,vara | UOM holds something else than units of length
        Rock,Top,Base / # all depths in feet / sand,328.084,492.126 / shale,492.126,656.168 | taken to be in ft
        Top,Thickness (cm),Rock / 100,5000,sand / 150,5000,shale | taken to be in m by that of its thicknesses
        """)
    void saysWhatItGuessesOrLeavesOut(String table, String warning) {
        assertEquals(TWO_BEDS, read(table));
        assertContains(reading.warnings(), warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "WELL,FORMATION,MD / A-1,Alder,100 / A-1,Birch,150",
                "WELL,FORMATION,TOP / A-1,Birch,150 / A-1,Alder,100",
                "Well,Top,MD (m),TVD (m) / A-1,Alder,100,99 / A-1,Birch,150,140",
                "Well identifier,Surface,X,Y,Z,MD / A-1,Alder,5,6,-70,100 / A-1,Birch,5,6,-120,150",
                "FORMATION,TOP,BASE / Alder,100, / Birch,150,",
                "Alder,100 / Birch,150",
                "Formation,Top (Ma),Depth (m) / Alder,65,100 / Birch,90,150",
                "Well,Surface,MD,Type / A-1,Alder,100,Horizon / A-1,OWC,120,Contact / A-1,F1,130,Fault / A-1,Birch,150,Horizon / A-1,Cedar,0,Horizon / A-1,Elm,absent,Horizon",
                "UWI,WELLNAME,KB,Alder,Birch,Cedar / 1500100001,A-1,300,100,150, / 1500100002,B-2,310,120,170,200",
                "# Unit in X and Y direction: ft / # Unit in depth: m / VERSION 2 / BEGIN HEADER / X / Z / MD / Type / Surface / Well / END HEADER / 5 -70 100 Horizon \"Alder\" \"A-1\" / 5 -120 150 Horizon \"Birch\" \"A-1\"",
                "A-1\tAlder\t100 / B-2\tAlder\t120 / A-1\tBirch\t150"
            })
    void aTopHoldsDownToTheNext(String table) {
        assertEquals("A-1 Alder 100-150; A-1 Birch 150-", read(table));
    }

    @Test
    void theTotalDepthAndATopWithoutANameEndTheZoneAbove() {
        assertEquals(
                "A-1 Alder 100-150; A-1 Birch 170-200",
                read("FORMATION,MD / Alder,100 / n/a,150 / Birch,170 / TD,200"));
    }

    @Test
    void singleDepthsOfFaciesStaySingleUnlessTheUserSays() {
        String table = "FACIES,DEPTH_FT / upper,100 / lower,200";
        assertEquals("A-1 upper 30.48-30.48; A-1 lower 60.96-60.96", read(table));
        assertEquals("A-1 upper 30.48-60.96; A-1 lower 60.96-", read(table, "column", "top=DEPTH_FT"));
        assertEquals(
                "A-1 Alder 100-100; A-1 Birch 150-150",
                read("FORMATION,MD / Alder,100 / Birch,150", "column", "depth=MD"));
    }

    @Test
    void saysWhichColumnTookWhichRole() {
        read("hole_id,from_m,to_m,lithology,remark / A_1,100,150,sand,x");
        assertContains(
                reading.notes(),
                "t.csv: well = hole_id, top = from_m in m, base = to_m in m, facies = lithology; not used: remark",
                "A_1 is A-1");
    }

    @Test
    void theUserSettlesRolesUnitsAndWells() {
        assertEquals(
                TWO_BEDS,
                read(
                        "Kuyu,a,b,LITH,kaya / K,10000,15000,x,sand / K,15000,20000,y,shale",
                        "column",
                        "well=kuyu; from=a | base=3 | t.csv:facies=kaya ",
                        "column-unit",
                        "a=cm",
                        "well-alias",
                        "K=A-1"));
        assertEquals(List.of(), reading.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        WELL,FORMATION,MD / A-1,Alder,~100 / A-1,Birch,200 / A-1,Cedar,300 | line 2: MD is '~100'
        FACIES,TOP,BASE / sand,100,c. 150  | line 2: BASE is 'c. 150'
        FACIES,TOP,BASE / sand,150,100 | line 2: TOP 150 is below BASE 100
        FORMATION,TOP (ms) / Alder,100 | TOP is in ms, which is no unit of depth
        TOP,BASE,Kaya / 100,150,sand | no column FACIES; the columns are TOP, BASE, Kaya; --column facies=HEADING
        WELL,FACIES,TOP,BASE / B-2,sand,100,150 | it is about B-2, and no row was matched to A-1
        Alder,100,95,70 / Birch,150,140,115 | their values do not tell which is which
        """)
    void refusesWhatItCannotTell(String table, String message) {
        assertRefused(() -> read(table), "t.csv", message);
    }

    @Test
    void aHeadingThatNoTableHasIsRefused() {
        assertRefused(
                () -> read("FACIES,TOP,BASE / sand,100,150", "column", "facies=LITHO"),
                "no column LITHO",
                "FACIES, TOP, BASE");
        assertRefused(
                () -> read("FACIES,TOP,BASE / sand,100,150", "column-unit", "cores.csv:TOP=ft"),
                "reads no file cores.csv");
    }

    @Test
    void thePlaceInASectionOfCoreIsNoDepth() {
        assertEquals(
                "A-1 ooze 100-100; A-1 clay 150.7-150.7",
                read("Core,Top (cm),Bottom (cm),Depth (mbsf),Lithology / 1,0,20,100,ooze / 2,70,150,150.7,clay"));
        assertContains(reading.warnings(), "Top (cm) seems to be the place in a section");
    }

    @Test
    void aGuessBetweenTopsAndSamplesIsTold() {
        assertEquals(
                "A-1 sand 100-150; A-1 shale 150-", read("Formation,Lithology,MD / Alder,sand,100 / Birch,shale,150"));
        assertEquals("A-1 a 1-1; A-1 b 2-2; A-1 a 3-3", read("Lithology,MD / a,1 / b,2 / a,3"));
        assertContains(
                reading.warnings(),
                "MD was taken as the top",
                "--column depth=MD",
                "MD was taken as the depth of single samples",
                "--column top=MD");
    }

    @Test
    void elevationsAboveAndBelowSeaLevelKeepTheirOrder() {
        assertEquals(
                "A-1 Alder -20-50; A-1 Birch 50-90; A-1 Cedar 90-",
                read("Surface,TVDSS / Alder,20 / Birch,-50 / Cedar,-90"));
    }

    @Test
    void labelsThatDifferOnlyInCaseOrSpacingAreOne() {
        assertEquals(
                "A-1 Fine sand 1-2; A-1 Fine sand 2-3; A-1 Fine sand 3-4",
                read("FACIES,TOP,BASE / Fine sand,1,2 / fine  SAND,2,3 / Fine_Sand,3,4"));
        assertContains(reading.warnings(), "'fine  SAND' as 'Fine sand'");
    }

    @Test
    void aFormationHoldsWithinItsGroupInEitherOrder() {
        assertEquals(
                "A-1 Alder Group 100-200; A-1 Birch 150-200",
                read("FORMATION,TOP,BASE / Birch,150,200 / Alder Group,100,200"));
    }

    @Test
    void aPickOfABaseEndsItsZoneAndADittoMarkRepeatsTheRock() {
        assertEquals(
                "A-1 Alder Top 100-150; A-1 Birch Top 170-200",
                read("Surface,MD / Alder Top,100 / Alder Base,150 / Birch Top,170 / TD (Logger),200"));
        assertEquals("A-1 sand 1-2; A-1 sand 2-3", read("Rock,Top,Base,Unit / sand,1,2,F / a/a,2,3,M"));
    }

    @Test
    void overlapsAreTold() {
        read("FORMATION,TOP,BASE / Alder Group,100,200 / Birch,150,200");
        assertContains(reading.warnings(), "line 3: Birch overlaps Alder Group of line 2");
    }

    @Test
    void severalFilesFindTheirWellsByTitleOrFileName() {
        List<Path> files =
                List.of(write("tops_B_2.csv", "Alder,120"), write("x.csv", "Well: A-1 / FORMATION,MD / alder,100"));
        IndexFile.Purpose both = IndexFile.Purpose.describing(List.of(A, B));
        assertEquals("B-2 Alder 120-; A-1 Alder 100-", text(IndexFile.read(files, both, reading.context())));
        assertRefused(
                () -> IndexFile.read(List.of(write("B-2 ST.csv", "Alder,120")), both, reading.context()),
                "with several wells",
                "--well-alias");
    }

    @Test
    void inOceanDrillingAHoleGoesWithItsSite() {
        Path file = write(
                "t.csv",
                "Site,Hole,Top depth CSF-A (m),Bottom depth CSF-A (m),Lithology principal name / U1,A,0,5,ooze / U2,A,0,7,clay");
        assertEquals("U2A clay 0-7", text(reading.index(file, List.of(WellIdentity.of("U2A")))));
    }

    @Test
    void theLithologyOrTheTopsOfALasFileServe() {
        String head = "~Version / VERS. 3.0 : / DLM. COMMA : / ~Well / WELL. A-1 : / ";
        assertEquals(
                TWO_BEDS,
                text(reading.index(
                        write(
                                "l.las",
                                head
                                        + "~Lithology_Definition / LITHT.M : / LITHB.M : / LITHN. : / ~Lithology_Data | Lithology_Definition / 100,150,sand / 150,200,shale"),
                        List.of(A, B))));
        assertEquals(
                "A-1 Alder 30.48-45.72; A-1 Birch 45.72-",
                text(reading.index(
                        write("t.las", head + "~Tops / Alder 100: / Birch 150: / ~Curve / DEPT.FT : / ~A / 1"),
                        List.of(A, B))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Rock,Top,Base / sand,100 m,150 / shale,492 ft,200",
                "Rock,Top (ft),Base / sand,100 m,150 / shale,150 m,200"
            })
    void unitsInCellsThatDisagreeAreRefused(String table) {
        assertRefused(() -> read(table), "line 2", "Top is '100 m'");
    }
}
