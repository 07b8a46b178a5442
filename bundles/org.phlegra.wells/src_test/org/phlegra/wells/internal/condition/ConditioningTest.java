package org.phlegra.wells.internal.condition;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.HeaderItem;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.util.Lists;
import org.phlegra.testing.Registries;
import org.phlegra.wells.internal.prepare.Settings;

class ConditioningTest {
    private static final AlgorithmService SERVICE = new RegistryService(Registries.of("io", "wells"));
    private static final int ROWS = 1000;

    private final List<String> warnings = new ArrayList<>();
    private final Random random = new Random(1);

    private static Curve curve(String name, String unit, IntToDoubleFunction value) {
        return Curve.of(
                name, Unit.of(unit), IntStream.range(0, ROWS).mapToDouble(value).toArray());
    }

    private Curve noisy(String name, String unit, double scatter, IntToDoubleFunction value) {
        return curve(name, unit, row -> value.applyAsDouble(row) + scatter * random.nextGaussian());
    }

    /** Rows are half a metre apart from 1,000 m. */
    private static Well well(String name, Curve... curves) {
        return Well.of(name, Lists.joined(List.of(curve("DEPT", "m", row -> 1000 + row / 2.0)), List.of(curves)));
    }

    private Well logged(Curve... more) {
        return well("W", more)
                .withMore(Stream.of(
                                noisy("GR", "gAPI", 5, row -> 60),
                                noisy("RHOB", "g/cm3", 0.03, row -> 2.3),
                                noisy("NPHI", "v/v", 0.02, row -> 0.2),
                                noisy("DT", "us/ft", 3, row -> 90),
                                noisy("RT", "ohm.m", 0.2, row -> 4))
                        .filter(usual ->
                                Stream.of(more).noneMatch(own -> own.mnemonic().equals(usual.mnemonic())))
                        .toList());
    }

    private ConditionedWells ready(Map<String, String> settings, Well... wells) {
        Context context = SERVICE.context(Progress.NONE);
        ConditionedWells ready = Conditioning.of(List.of(wells), Settings.NONE, new Settings(settings), context)
                .requireRows(context::warn);
        warnings.addAll(context.warnings());
        return ready;
    }

    private static String spans(BitSet rows) {
        return HoleLogs.runs(rows).stream().map(run -> run[0] + "-" + run[1]).collect(Collectors.joining(" "));
    }

    private String kept(String option, String text, Well well) {
        return spans(ready(Map.of(option, text), well).each().getFirst().kept());
    }

    /** Returns the rows that each curve has lost. */
    private String blanked(Well well) {
        return ready(Map.of("bad-hole", "true"), well).wells().getFirst().curves().stream()
                .filter(curve -> curve.count() < ROWS)
                .map(curve -> {
                    BitSet rows = new BitSet();
                    IntStream.range(0, ROWS).filter(curve::isMissing).forEach(rows::set);
                    return curve.mnemonic() + " " + spans(rows);
                })
                .sorted()
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "N<100;0-100",
                "100<=N<200;100-200",
                "N<10 or N>=990;0-10 990-1000",
                "not (N<10 || N>19) AND N!=15;10-15 16-20",
                "(N+1)*2<=(20);0-10",
                "HALF>400;401-500",
                "not HALF>400;0-401",
                "HALF>400 or N>=900;401-500 900-1000",
                "ROCK='sand' && N>490;491-500",
                "ROCK!=\"sand or shale\" and N<5;0-5",
                "log(N)<1;0-10"
            })
    void aConditionKeepsTheRowsThatAreKnownToMeetIt(String condition, String rows) {
        Well well = well(
                "W",
                curve("N", "", row -> row),
                curve("HALF", "", row -> row < 500 ? row : Double.NaN),
                Curve.ofText(
                        "ROCK",
                        Unit.NONE,
                        IntStream.range(0, ROWS)
                                .mapToObj(row -> row < 500 ? "Sand" : "Shale")
                                .toList()));
        assertEquals(rows, kept("where", condition, well));
    }

    @Test
    void aConditionMeansTheSameInOtherUnitsAndSaysWhatItCannotDecide() {
        Well inches = well("A", curve("CALI", "in", row -> row < 100 ? 12 : 8.6), curve("BS", "mm", row -> 215.9));
        Well millimetres = well(
                "B",
                curve("HCAL", "mm", row -> row < 200 ? 300 : row < 900 ? 220 : Double.NaN),
                curve("BS", "in", row -> 8.5));
        ConditionedWells ready = ready(Map.of("where", "CALI-BS<1.5"), inches, millimetres, well("C"));
        assertEquals(
                List.of("100-1000", "200-900", ""),
                ready.each().stream().map(one -> spans(one.kept())).toList());
        assertContains(
                warnings,
                "B: left out 100 rows that lack a reading",
                "; it has no CALI",
                "the wells have CALI in different units, and the condition takes it as CALI (in)",
                "C: it has no row where CALI-BS<1.5");
        assertContains(ready.settings(), "--where-units BS=in,CALI=in");
        assertRefused(() -> kept("where", "CALI", inches), "expected a comparison such as GR<75, but found 'CALI'");
        assertRefused(() -> kept("where", "GR<5", inches), "no curve GR");
        assertRefused(() -> kept("where", "CALI<5", inches), "it has no row where CALI<5");
        assertRefused(() -> kept("washout", "1", inches), "--washout needs --bad-hole");
    }

    @Test
    void aConditionTakesDepthsAndABitSizeFromTheHeader() {
        Well well = well("W", curve("CALI", "in", row -> row < 900 ? 8.6 : 12))
                .withHeaderItems(List.of(
                        new HeaderItem(HeaderItem.Section.PARAMETER, "BS", "mm", "215.9", ""),
                        new HeaderItem(HeaderItem.Section.PARAMETER, "EKB", "m", "30", "")));
        assertEquals("260-900", kept("where", "TVDSS>=1100 and CALI-BS<1.5", well));
        assertContains(warnings, "was taken to be vertical", "the bit size of its header, 8.5 in");
    }

    @Test
    void aZoneThatRunsOnForWantOfATopIsTold() {
        List<Interval> tops = List.of(
                Interval.of("Sand", 1100, 1100), Interval.of("Shale", 1200, 1200), Interval.of("Lime", 1300, 1300));
        ready(Map.of("zones", "Sand"), well("A").withTops(tops), well("B").withTops(Lists.without(tops, 1)));
        assertEquals(
                List.of("the zone Sand does not end alike in all wells: B has no top Shale, so there it runs to Lime"),
                warnings);
    }

    @Test
    void aZoneRunsToTheNextTopAndAGroupOverItsFormations() {
        Well well = well("W")
                .withTops(Stream.of(
                                "DRAUPNE FM=1050",
                                "Brent Gp=1100",
                                "Tarbert Fm=1100",
                                "Ness Fm=1150",
                                "Dunlin Gp=1300",
                                "Top Statfjord=1400")
                        .map(text -> text.split("="))
                        .map(parts -> Interval.of(parts[0], Double.parseDouble(parts[1]), Double.parseDouble(parts[1])))
                        .toList());
        assertEquals("100-200", kept("zones", "Draupne", well));
        assertEquals("200-600", kept("zones", "brent group", well));
        assertEquals("200-300 800-1000", kept("zones", "Statfjord, Tarbert Formation", well));
        assertRefused(
                () -> kept("zones", "Ness,Brent Fm", well),
                "--zones: no well has the zone Brent Fm; the tops are DRAUPNE FM, Brent Gp");
        assertRefused(() -> kept("zones", "Ness", well("V")), "or any tops; give them with --tops");
        assertTrue(ready(Map.of("zones", "Ness"), well, well("V"))
                .each()
                .getLast()
                .kept()
                .isEmpty());
        assertContains(warnings, "V: it has no top Ness, so none of its rows is used");
    }

    @Test
    void eachFaultBlanksOnlyTheCurvesThatItSpoils() {
        Curve caliper = noisy("CALI", "in", 0.05, row -> row / 10 == 10 ? 12 : row / 10 == 20 ? 18 : 8.6);
        Curve correction = noisy("DRHO", "g/cm3", 0.01, row -> row / 10 == 30 ? -0.3 : 0);
        Curve gamma = curve("GR", "gAPI", row -> row / 20 == 20 ? 55 : 60 + 5 * random.nextGaussian());
        Curve resistivity = curve("RT", "ohm.m", row -> row / 5 == 120 ? 2000 : 4 + random.nextDouble());
        assertEquals(
                "DT 200-210, GR 400-420, NPHI 100-110 200-210, RHOB 100-110 200-210 300-310, RT 600-605",
                blanked(logged(
                        caliper,
                        curve("BS", "in", row -> 8.5),
                        correction,
                        gamma,
                        resistivity,
                        curve("FACIES", "", row -> row / 500))));
        assertEquals(List.of(), warnings);
    }

    @Test
    void aBitSizeIsTakenFromTheCaliperWhereNoneFitsAndThatIsSaid() {
        Well well =
                logged(noisy("CAL", "", 2, row -> row / 20 == 10 ? 420 : row < 500 ? 315 : row / 20 == 40 ? 315 : 218));
        assertEquals("NPHI 200-220 800-820, RHOB 200-220 800-820", blanked(well));
        assertContains(warnings, "taken to be in mm", "taken from the caliper: 12.25, 8.5 in");
        assertEquals(
                "NPHI 200-220 800-820, RHOB 200-220 800-820",
                blanked(well.withHeaderItems(
                        List.of(new HeaderItem(HeaderItem.Section.PARAMETER, "BS", "in", "8.5", "")))));
        assertContains(warnings, "no bit size that fits, one was taken from the caliper: 12.25 in");
    }

    @Test
    void casingIsFoundByItsSonicOrItsHeaderAndTightLimestoneIsNot() {
        Curve steel =
                curve("DT", "us/ft", row -> (row < 100 ? 57 : 90) + (row < 100 ? 0.3 : 3) * random.nextGaussian());
        assertEquals("DT 0-100, NPHI 0-100, RHOB 0-100, RT 0-100", blanked(logged(steel)));
        assertEquals(
                "",
                blanked(logged(
                        steel,
                        noisy("RHOB", "g/cm3", 0.02, row -> row < 100 ? 2.66 : 2.3),
                        noisy("RT", "ohm.m", 0.1, row -> row < 100 ? 300 : 4))));
        Function<String, Well> shoe = depth ->
                logged().withHeaderItems(List.of(new HeaderItem(HeaderItem.Section.PARAMETER, "CBL", "m", depth, "")));
        assertEquals("DT 0-40, NPHI 0-40, RHOB 0-40, RT 0-40", blanked(shoe.apply("1020")));
        assertEquals("", blanked(shoe.apply("1400")));
        HeaderItem codeOfBondLog = new HeaderItem(HeaderItem.Section.CURVE, "CBL", "", "1020", "");
        assertEquals("", blanked(logged().withHeaderItems(List.of(codeOfBondLog))));
        assertContains(warnings, "taken to be of an earlier run", "no caliper and no density correction");
    }

    @Test
    void noisyCasingIsFoundAndDoubtfulLogsOfTheHoleAreTold() {
        assertEquals(
                "DT 0-100, NPHI 0-100, RHOB 0-100, RT 0-100",
                blanked(logged(noisy("DT", "us/ft", 2.5, row -> row < 100 ? 55 : 145))));
        Curve caliper = noisy("CALI", "in", 0.05, row -> row < 400 ? Double.NaN : 10.3);
        assertEquals(
                "CALI 0-400",
                blanked(logged(caliper)
                        .withHeaderItems(
                                List.of(new HeaderItem(HeaderItem.Section.PARAMETER, "BS", "in", "8 1/2", "")))));
        assertEquals("", blanked(logged(curve("CALI", "in", row -> 8.5), curve("BS", "mm", row -> 8.5))));
        assertContains(
                warnings,
                "40.0% of its density log has no caliper",
                "its caliper never changes",
                "BS is typically 0.335 in, which is no hole");
    }

    @Test
    void aConditionTakesSubseaDepthsDownwardsWhateverTheirSignInTheFile() {
        assertEquals("0-200", kept("where", "TVDSS<1075", well("W", curve("TVDSS", "m", row -> -975 - row / 2.0))));
    }

    @Test
    void roundedLogsAndAMisnamedCorrectionAreNoBadHole() {
        double[] coarse = random.doubles(ROWS, 40, 90).toArray();
        assertEquals(
                "",
                blanked(logged(curve("GR", "gAPI", row -> coarse[row / 12]), noisy("DRHO", "g/cm3", 0.1, row -> 2.4))));
        assertContains(warnings, "which is no correction");
    }

    @Test
    void normalisationUndoesAGainAndAnOffsetAndTakesAResistivityInItsLogarithm() {
        Well key = well(
                "A",
                curve("GR", "gAPI", row -> 20 + row % 100),
                curve("RT", "ohm.m", row -> Math.exp(row % 100 / 20.0)));
        Well off = well(
                "B",
                curve("GRC", "gAPI", row -> 1.4 * (20 + row % 100) + 15),
                curve("RT", "ohm.m", row -> 3 * Math.exp(row % 100 / 25.0)));
        List<Well> normalised = ready(Map.of("normalise", "GR,RT", "normalise-to", "a"), key, off)
                .wells();
        for (int curve = 1; curve <= 2; curve++) {
            assertArrayEquals(
                    key.curves().get(curve).values(),
                    normalised.getLast().curves().get(curve).values(),
                    1e-4);
        }
        assertEquals(
                20,
                ready(Map.of("normalise", "GR", "normalise-to", "GR=20..110"), off)
                        .wells()
                        .getFirst()
                        .curves()
                        .get(1)
                        .value(5),
                1e-6);
        assertEquals(List.of(), warnings);
        assertRefused(
                () -> ready(Map.of("normalise", "GR", "normalise-to", "C"), key, off),
                "'C' is neither one of the wells nor CURVE=LOW..HIGH");
    }

    @Test
    void normalisationInAZoneKeepsATrueDifferenceOutsideIt() {
        List<Interval> tops = List.of(Interval.of("Shared", 1000, 1250));
        Well shaly = well("A", curve("GR", "gAPI", row -> row < 500 ? 50 + row % 50 : 180))
                .withTops(tops);
        Well sandy = well("B", curve("GR", "gAPI", row -> row < 500 ? 70 + row % 50 : 60))
                .withTops(tops);
        List<Well> normalised = ready(
                        Map.of("normalise", "GR", "normalise-zones", "Shared"),
                        shaly,
                        sandy,
                        well("C", curve("GR", "gAPI", row -> row)))
                .wells();
        assertEquals(
                List.of(190.0, 50.0, 900.0),
                normalised.stream().map(well -> well.curves().get(1).value(900)).toList());
        assertContains(warnings, "C: GR was not normalised, since it has 0 readings in the zone");
        ready(Map.of("normalise", "GR", "normalise-to", "A"), shaly, sandy);
        assertContains(warnings, "stretches GR in B by 2.3, which is more than a calibration explains");
    }
}
