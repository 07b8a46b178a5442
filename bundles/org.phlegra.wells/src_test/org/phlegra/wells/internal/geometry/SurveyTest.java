package org.phlegra.wells.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.HeaderItem;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Decimals;
import org.phlegra.testing.Checkout;
import org.phlegra.testing.Registries;

class SurveyTest {
    private static final AlgorithmService SERVICE = new RegistryService(Registries.of("io", "wells"));

    @TempDir
    Path folder;

    private static Well well(String name, String unit, double... depths) {
        return Well.of(name, List.of(Curve.of("DEPT", Unit.of(unit), depths), Curve.of("GR", Unit.NONE, depths)));
    }

    private Request request(String survey, Well... wells) {
        return Request.of()
                .withValues(List.of(wells))
                .with("survey", Checkout.write(folder.resolve("s.csv"), survey).toString());
    }

    private Well prepared(Request request, String name) {
        SERVICE.run("prepare", request, Progress.NONE).save(folder.resolve("out"));
        return SERVICE.read(Well.class, Request.of(folder.resolve("out/" + name + "-prepared.las")), Progress.NONE)
                .getFirst();
    }

    private static double last(Well well, String curve) {
        return well.curve(curve).orElseThrow().value(well.size() - 1);
    }

    private static List<String> warnings(Request request) {
        return SERVICE.run("prepare", request, Progress.NONE).summary().texts("warnings");
    }

    @Test
    void volveF12EndsWhereTheReferenceDoes() {
        Well well = prepared(
                Request.of()
                        .withValues(List.of(well("F-12", "m", 100, 3438)))
                        .with(
                                "survey",
                                Checkout.referenceData("fields/volve/15_9-F-12_Survey_Data.csv")
                                        .toString())
                        .with("datum", "54.9"),
                "F-12");
        assertEquals(3073.82, last(well, "TVD"), 0.02);
        assertEquals(-346.44, last(well, "NORTH"), 0.02);
        assertEquals(237.80, last(well, "EAST"), 0.02);
        assertEquals(3073.82 - 54.9, last(well, "TVDSS"), 0.02);
        assertEquals(54.9, WellDepths.of(well).datum().orElseThrow().metres());
    }

    @Test
    void aQuarterCircleIsExactBetweenItsTwoStationsAndStraightBeyond() {
        double radius = 400;
        Survey survey = new Survey(new double[][] {{100, 0, 0}, {100 + radius * Math.PI / 2, 90, 90}}, Double.NaN);
        for (double angle = 0; angle < Math.PI / 2; angle += 0.1) {
            Survey.Point point = survey.at(100 + radius * angle);
            assertArrayEquals(
                    new double[] {0, radius * (1 - Math.cos(angle)), 100 + radius * Math.sin(angle)},
                    new double[] {point.north(), point.east(), point.vertical()},
                    1e-9);
        }
        assertEquals(radius + 50, survey.at(survey.base() + 50).east(), 1e-9);
        assertEquals(survey, Survey.from(Fields.parse(survey.toFields().toJson())));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "200,190,10|the inclination is 190; it must be from 0 to 180",
                "200,-5,10|the inclination is -5",
                "200,5,361|the azimuth is 361",
                "200,5,-999.25|the azimuth is -999.25",
                "200,,10|inc is empty",
                "200,5,|azi is empty",
                "90,5,10|the depth 90 is not below the 100 of line 3",
                "100,6,10|the depth 100 is not below",
                "-3,5,10|a measured depth is at least 0",
                "110,95,200|which no hole does"
            })
    void aBadStationIsRefusedByItsLine(String row, String cause) {
        assertRefused(
                () -> warnings(request("md,inc,azi\n0,0,\n100,4,10\n" + row + "\n300,8,10\n", well("W", "m", 50, 300))),
                "s.csv, line 4",
                cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MD (ft),Inclination (deg),Azimuth (deg)\n0,60,90\n1000,60,90\n",
                "MD,Inc,Bearing\n0,60,N90E\n304.8,60,S 90 E\n",
                "Depth;Dip;Azimuth\n0;-30;90\n304,8;-30;90\n",
                "Well,MD,INCL_DEG,AZIM_GN\nV,0,0,0\nW,0,60,90\nW,304.8,60,90\nW,304.8,60,90\n",
                "MD,Inc (rad),Azi (rad)\n0,1.0471975512,1.5707963268\n304.8,1.0471975512,1.5707963268\n",
                "# Well: W\nMD X Y TVD AZIM INCL\n100 1 1 50 90 60\n304.8 1 1 152.4 90 60\n"
            })
    void surveysAreReadAsPeopleKeepThem(String survey) {
        assertEquals(152.4, last(prepared(request(survey, well("W", "m", 150, 304.8)), "W"), "TVD"), 1e-3);
    }

    @Test
    void whatIsDoubtfulInASurveyIsSaid() {
        Well well = well("W", "m", 50, 1000);
        assertContains(
                warnings(request("md,inc,azi\n500,30,10\n700,30,10\n", well)),
                "line 2: the survey begins at 500, already inclined 30°",
                "300 m below the end of its survey");
        assertContains(
                warnings(request("md,inc,azi,tvd\n0,0,0,0\n500,0,0,500\n1000,0,0,900\n", well)),
                "line 4: its TVD is 900, but the angles give 1000");
        assertContains(
                warnings(request("md,inc,azi\n0,0,0\n500,0.5,3.1\n3300,1.1,3.2\n", well)),
                "small enough to be radians",
                "three times as deep");
        assertContains(
                warnings(request("md,inc,azi\n0,0,0\n980,5,10\n1000,35,10\n", well)), "line 4: the hole turns 30°");
        Request subsea = request("md,inc,azi,tvdss\n0,0,0,80\n1000,0,0,-920\n", well);
        assertContains(
                warnings(subsea.with("datum", "30")),
                "put the datum of W at 80 m, which was not used; the well's is 30 m");
        assertEquals(List.of(), warnings(subsea.with("datum", "80")));
        assertRefused(
                () -> warnings(request("md,dip,azi\n0,0,0\n1000,45,0\n", well)),
                "line 2: by its dip the hole begins level");
        assertRefused(
                () -> warnings(Request.of()
                        .withValues(List.of(well, well("F", "ft", 1, 2)))
                        .with("datum", "25")),
                "different units");
        assertRefused(() -> warnings(request("tvd,inc,azi\n0,0,0\n", well)), "tvd is a vertical depth");
        assertRefused(
                () -> warnings(request("md,inc,azi\n0,0,0\n", well, well("V", "m", 1, 2))),
                "a WELL column or the file's name must say");
    }

    @ParameterizedTest
    @CsvSource({"105, 30", "90, 30", "88, 1500"})
    void aWellThatIsLoggedOnlyAlongItsLateralKeepsItsSigns(double inclination, double datum) {
        Well well = prepared(
                request(
                                "md,inc,azi\n0,0,0\n500,0,0\n1100," + inclination + ",0\n1800," + inclination + ",0\n",
                                well("W", "m", 1200, 1500, 1800))
                        .with("datum", Decimals.exact(datum)),
                "W");
        double turn = Math.toRadians(inclination);
        double vertical = 500 + 600 / turn * Math.sin(turn) + 700 * Math.cos(turn);
        assertEquals(vertical, WellDepths.of(well).to(DepthReference.TVD).exact(1800), 1e-3);
        assertEquals(
                vertical - datum, WellDepths.of(well).to(DepthReference.TVDSS).exact(1800), 1e-3);
    }

    @Test
    void aLateralAboveSeaLevelKeepsTheSignThatItsOtherDepthsShow() {
        Well well = well("W", "m", 2000, 3000)
                .withMore(List.of(Curve.of("TVD", Unit.METRE, 1500, 1620), Curve.of("TVDSS", Unit.METRE, -300, -180)));
        assertEquals(-300, WellDepths.of(well).to(DepthReference.TVDSS).exact(2000));
    }

    @Test
    void aPreparedFileMarksTheBaseOfAZone() {
        Request request = Request.of()
                .withValues(List.of(well("W", "m", 100, 400)
                        .withTops(List.of(Interval.of("Up", 100, 200), Interval.of("Down", 300, 400)))));
        assertEquals(
                List.of("Up", "Base of Up", "Down"),
                prepared(request, "W").tops().stream().map(Interval::name).toList());
    }

    @Test
    void anImpedanceCalledZIsNoDepth() {
        assertFalse(WellDepths.of(well("W", "m", 100, 200).withMore(List.of(Curve.of("Z", Unit.of("MRayl"), 5, 9))))
                .hasPath());
        assertTrue(WellDepths.of(well("W", "m", 100, 200).withMore(List.of(Curve.of("Z", Unit.METRE, -75, -170))))
                .hasPath());
    }

    @Test
    void aSurveyKeepsTheFilesOwnCurveWhereThatDiffers() {
        Well well = well("W", "m", 0, 100).withMore(List.of(Curve.of("TVD", Unit.METRE, 0, 100)));
        Well prepared = prepared(request("md,inc,azi\n0,60,0\n100,60,0\n", well), "W");
        assertEquals(List.of(50.0, 100.0), List.of(last(prepared, "TVD"), last(prepared, "TVD_FILE")));
        assertTrue(prepared.curve("TVDSS").isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EKB.ft=100|30.48",
                "EREF.m=20;EKB.m=25|20",
                "LMF.=DF;EKB.m=25;EDF.m=24|24",
                "LMF.=GL;EKB.m=25;EGL.m=19|19",
                "PDAT.=Mean Sea Level;APD.m=37;EGL.m=-36|37",
                "PDAT.=GL;APD.m=5;EPD.m=0;EGL.m=300|305",
                "PDAT.=GL;APD.m=5|NaN",
                "ELZ.=0;EKB.ft=-999.25|NaN",
                "EGL.m=300|NaN",
                "EKB.ft=1,250|NaN"
            })
    void theDatumIsTakenFromTheHeaderOnlyWhereThatGivesIt(String items, double metres) {
        Well well = well("W", "m", 0, 100)
                .withHeaderItems(Stream.of(items.split(";"))
                        .map(item -> item.split("[.=]", 3))
                        .map(parts -> new HeaderItem(HeaderItem.Section.PARAMETER, parts[0], parts[1], parts[2], ""))
                        .toList());
        assertEquals(
                metres, WellDepths.of(well).datum().map(DatumElevation::metres).orElse(Double.NaN), 1e-9);
    }

    @Test
    void anElevationCurveGivesBothVerticalDepthsAndAWellWithoutSaysWhatItLacks() {
        WellDepths depths = WellDepths.of(well("W", "m", 100, 200, 300, 400)
                .withMore(List.of(Curve.of("z_loc", Unit.NONE, -75, -175, -255, Double.NaN))));
        assertEquals(215, depths.to(DepthReference.TVDSS).exact(250));
        assertEquals(360, depths.to(DepthReference.TVD).exact(400), 1e-9);
        assertEquals(250, depths.to(DepthReference.TVDSS).own(215));
        assertContains(
                depths.datum().orElseThrow(),
                "25 m above sea level, if the hole is vertical down to where z_loc begins");
        WellDepths plain =
                WellDepths.of(well("P", "m", 100, 200).withMore(List.of(Curve.of("ELEVATION", Unit.METRE, 30, 30))));
        assertEquals("P (taken as vertical)", plain.to(DepthReference.TVD).title("P"));
        assertEquals(
                List.of("MD", "no datum"),
                List.of(
                        plain.to(DepthReference.TVDSS).heading(),
                        plain.to(DepthReference.TVDSS).caveat()));
    }

    @Test
    void aHoleThatClimbsKeepsItsTrueDepthsAndIsDrawnWithoutTurningBack() {
        WellDepths depths = WellDepths.of(well("W", "m", 2000, 2100, 2200, 2300)
                .withMore(List.of(Curve.of("TVD", Unit.METRE, 1500, 1510, 1495, 1490))));
        DepthConverter vertical = depths.to(DepthReference.TVD);
        assertEquals(List.of(1495.0, 1510.0), List.of(vertical.exact(2200), vertical.drawn(2200)));
        List<String> warnings = new ArrayList<>();
        depths.warn(DepthReference.TVD, warnings::add);
        depths.checkCurves(Interval.of("", 2000, 2400), warnings::add);
        assertContains(warnings, "the hole climbs by up to 20 m", "its TVD runs only from 2000 to 2300");
        assertEquals(15, vertical.thickness(2000, 2200));
        assertFalse(vertical.covers(2400));
    }

    @Test
    void theForceWellThatDeviatesMostIsAlmost300MetresShallowerThanLogged() {
        Well well = SERVICE.read(
                        Well.class, Request.of(Checkout.referenceData("wells/force2020/16_2-11_A.las")), Progress.NONE)
                .getFirst();
        assertEquals(2360 - 291, WellDepths.of(well).to(DepthReference.TVD).exact(2360), 1);
    }

    @Test
    void depthsAreFoundOnceAndDoNotKeepTheirWellAlive() {
        WeakReference<Well> well = askedTwice(well("W", "m", 1, 2, 3));
        for (int tries = 0; tries < 50 && !well.refersTo(null); tries++) {
            System.gc();
        }
        assertNull(well.get());
    }

    private static WeakReference<Well> askedTwice(Well well) {
        assertSame(WellDepths.of(well), WellDepths.of(well));
        return new WeakReference<>(well);
    }
}
