package org.phlegra.wells.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.Axis;
import org.phlegra.figure.LithologyPattern;
import org.phlegra.figure.track.CompositeTrack;
import org.phlegra.figure.track.Correlation;
import org.phlegra.figure.track.Shading;
import org.phlegra.figure.track.Trace;
import org.phlegra.figure.track.Track;
import org.phlegra.testing.Checkout;
import org.phlegra.testing.Mutations;
import org.phlegra.wells.internal.lithology.RockType;
import org.phlegra.wells.internal.plug.Plugs;

class TemplateTest {
    @TempDir
    Path folder;

    private static Curve curve(String name, String unit, double typical) {
        return Curve.of(
                name,
                Unit.of(unit),
                IntStream.range(0, 200)
                        .mapToDouble(row -> typical * (1 + 0.1 * Math.sin(row)))
                        .toArray());
    }

    private static Well well(String name, Curve... curves) {
        Curve depths = Curve.of(
                "DEPT", Unit.METRE, IntStream.range(1000, 1200).asDoubleStream().toArray());
        return Well.of(name, Lists.joined(List.of(depths), List.of(curves)));
    }

    private static WellPlot plot(Templates templates, Interpretation run, Well... wells) {
        return new PlotMaker()
                .make(new PlotContent(
                        Stream.of(wells)
                                .map(well -> new PlotWell(well, well.tops(), Plugs.NONE, Optional.empty(), List.of()))
                                .toList(),
                        run,
                        List.of(),
                        new PlotContent.View(templates, Optional.empty()),
                        List.of()));
    }

    private static WellPlot plot(Well... wells) {
        return plot(Templates.DEFAULT, Interpretation.NONE, wells);
    }

    /** Returns each track of a well as the scales of its curves, and then its shadings. */
    private static List<String> layout(WellPlot plot, int well) {
        return plot.columns().get(well).tracks().stream()
                .map(PlacedTrack::content)
                .filter(CompositeTrack.class::isInstance)
                .map(CompositeTrack.class::cast)
                .map(track -> Stream.concat(
                                track.traces().stream()
                                        .map(trace -> trace.name() + " "
                                                + Axis.format(trace.axis().start())
                                                + (trace.axis().logarithmic() ? " log " : " to ")
                                                + Axis.format(trace.axis().end()) + " " + trace.unit()),
                                track.shadings().stream().map(Shading::label))
                        .collect(Collectors.joining(", ")))
                .toList();
    }

    private static Well usual() {
        return well(
                "A",
                curve("AC", "us/ft", 90),
                curve("TNPH", "v/v", 0.2),
                curve("RHOZ", "g/cc", 2.4),
                curve("ILD", "ohmm", 5),
                curve("SFLU", "ohmm", 6),
                curve("BS", "in", 8.5),
                curve("HCAL", "in", 9),
                curve("GR", "API", 60),
                curve("PEF", "b/e", 3));
    }

    @Test
    void theDefaultIsTheCustomaryCompositeUnderTheWellsOwnNames() {
        assertEquals(
                List.of(
                        "GR 0 to 150 gAPI, HCAL 6 to 16 in, BS 6 to 16 in, mudcake, washout",
                        "ILD 0.2 log 2000 ohm·m, SFLU 0.2 log 2000 ohm·m",
                        "RHOZ 1.95 to 2.95 g/cm³, TNPH 0.45 to -0.15 v/v, separation, crossover",
                        "AC 140 to 40 µs/ft"),
                layout(plot(usual()), 0));
    }

    @ParameterizedTest
    @CsvSource({"g/cc, 2.4, v/v, 0.2", "kg/m3, 2400, %, 20", "g/cc, 1.9, pu, 50"})
    void densityAndNeutronOverlieInLimestoneWithWater(
            String densityUnit, double density, String unit, double porosity) {
        CompositeTrack track =
                (CompositeTrack) plot(well("A", curve("RHOB", densityUnit, density), curve("NPHI", unit, porosity)))
                        .columns()
                        .getFirst()
                        .tracks()
                        .getFirst()
                        .content();
        for (double fraction : List.of(0.0, 0.3)) {
            double bulk = (2.71 - 1.71 * fraction) * Unit.of("g/cc").factorTo(Unit.of(densityUnit));
            // The customary scales take limestone as 2.70 and the slope as 1/0.6, which is within 1% of the track.
            assertEquals(
                    track.traces().getFirst().axis().fraction(bulk),
                    track.traces()
                            .getLast()
                            .axis()
                            .fraction(fraction * Unit.of("v/v").factorTo(Unit.of(unit))),
                    0.011);
        }
        assertEquals(2, track.shadings().size());
    }

    @ParameterizedTest
    @CsvSource({"cps, 900", "'', 900", "v/v, 25", "%, 0.2"})
    void aNeutronThatIsNoPorosityInItsUnitGetsNoCrossover(String unit, double typical) {
        Well odd = well("B", curve("RHOB", "g/cc", 2.4), curve("NPHI", unit, typical));
        assertFalse(layout(plot(odd), 0).getFirst().contains("crossover"));
        WellPlot beside = plot(usual(), usual().named("C"), odd);
        assertContains(layout(beside, 0).get(2), "crossover");
        assertFalse(layout(beside, 2).getFirst().contains("crossover"));
        assertContains(String.join("\n", beside.warnings()), "B: NPHI");
    }

    @Test
    void wellsShareTheUnitOfTheFirstAndAGuessedUnitIsMarked() {
        WellPlot plot = plot(usual(), well("B", curve("DT", "us/m", 300), curve("NPHI", "", 20)));
        assertEquals(List.of("NPHI 0.45 to -0.15 v/v?", "DT 140 to 40 µs/ft"), layout(plot, 1));
        assertEquals(
                300 * 0.3048,
                plot.columns().getLast().tracks().getLast().traces().getFirst().values()[0],
                1e-9);
        assertEquals(List.of("B: NPHI has no unit; its values were taken to be in %"), plot.warnings());
    }

    @Test
    void theBitOfTheHeaderIsDrawnOnlyWhereTheCaliperBearsItOut() {
        Curve caliper = Curve.of(
                "CALI",
                Unit.of("in"),
                IntStream.range(0, 200)
                        .mapToDouble(row -> row < 170 ? 12.3 : 8.6)
                        .toArray());
        Trace bit = plot(well("A", caliper).withHeader(Map.of("BS", "8.5 in")))
                .columns()
                .getFirst()
                .tracks()
                .getFirst()
                .traces()
                .getLast();
        assertEquals("BS of header", bit.name());
        assertEquals(List.of(Double.NaN, 8.5), List.of(bit.values()[50], bit.values()[190]));
        assertEquals(List.of("CALI 6 to 16 in"), layout(plot(well("A", caliper)), 0));
    }

    @Test
    void theCurvesOfTheRunAreShownOnceAndCannotBeLostByAccident() {
        Interpretation run = new Interpretation() {
            @Override
            public List<String> curves() {
                return List.of("DT", "log(ILD)", "PEF", "ILD/SFLU");
            }
        };
        WellPlot plot = plot(Templates.DEFAULT, run, usual());
        List<String> layout = layout(plot, 0);
        assertEquals(6, layout.size());
        assertEquals("PEF 0 to 10 b/e", layout.get(4));
        assertContains(layout.get(5), "ILD/SFLU");
        int position = plot.columns().getFirst().tracks().get(4).position();
        UnaryOperator<Template> removal = template -> template.withTracks(Lists.without(template.tracks(), position));
        assertRefused(() -> plot.edited(removal), "Always Show the Run's Curves");
        Template without = plot.edited(template -> removal.apply(template.with(Template.Option.RUN_CURVES, false)));
        assertEquals(
                5,
                layout(plot(Templates.DEFAULT.edited(without), run, usual()), 0).size());
    }

    @Test
    void sharedTopsAreJoinedWhateverTheirSpellingAndFillersAreNot() {
        Well left = usual().withTops(List.of(
                Interval.of("Hugin Fm", 1050, 1050),
                Interval.of("Undefined", 1100, 1100),
                Interval.of("Skagerrak", 1150, 1150)));
        Well right = usual().named("B")
                .withTops(List.of(Interval.of("HUGIN FM", 1070, 1070), Interval.of("Undefined", 1090, 1090)));
        Correlation between = plot(left, right).correlations().getFirst();
        assertEquals(
                List.of(List.of(1050.0, 1070.0)),
                between.ties().stream()
                        .map(tie -> List.of(tie.left(), tie.right()))
                        .toList());
        assertEquals(
                List.of(Interval.of("HUGIN FM", 1070, 1090)),
                between.layers().stream().map(Correlation.Layer::right).toList());
    }

    @Test
    void aTemplateComesBackFromItsFileAsItWas() {
        Template template = plot(
                        Templates.DEFAULT.withPattern("Red beds", LithologyPattern.SILTSTONE),
                        Interpretation.NONE,
                        usual())
                .template()
                .moving(2, 0)
                .with(Template.Option.THICKNESSES, true);
        Path file = Checkout.write(
                folder.resolve("t.logtemplate"), template.toFields().toJson());
        assertEquals(Optional.of(template), TemplateFile.read(file, Assertions::fail));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"format\": 1|\"format\": 2|from a newer Phlegra",
                "\"right\": 150.0|\"right\": 0|track 3: curve 1: the scale of GR needs two different numbers",
                "\"left\": 0.2|\"left\": 0|track 4: curve 1: the logarithmic scale of RDEP needs both ends above zero",
                "\"wrap\"|\"wraps\"|\"wraps\" is not one of curve, left, right",
                "\"left\": \"CALI\"|\"left\": \"CAL\"|a fill lies between two curves of its track",
                "\"width\": 38.0|\"width\": 0|the width must be from 4 to 300 mm",
                "\"tracks\": [|\"tracks\": |line"
            })
    void aDamagedFileSaysWhereAndGivesNoTemplate(String good, String bad, String cause) {
        Path file = Checkout.write(
                folder.resolve("t.logtemplate"),
                plot(usual()).template().toFields().toJson().replace(good, bad));
        List<String> warnings = new ArrayList<>();
        assertEquals(Optional.empty(), TemplateFile.read(file, warnings::add));
        assertContains(warnings.getFirst(), "t.logtemplate", cause, "the default layout is used");
    }

    @Test
    void noDamageToAFileMakesItsReaderCrash() {
        byte[] sample = Checkout.read(Checkout.file("tests/formats/template-1.logtemplate"))
                .replaceAll("\n *", "")
                .getBytes(StandardCharsets.UTF_8);
        Mutations.survive(
                folder.resolve("t.logtemplate"),
                sample,
                file -> TemplateFile.read(file, warning -> {
                    throw new InputException(warning);
                }));
    }

    @ParameterizedTest
    @CsvSource({
        "Sandstone, SANDSTONE",
        "shaly sand, SHALY_SANDSTONE",
        "Sandstone/Shale, SHALY_SANDSTONE",
        "sandy claystone, SANDY_SHALE",
        "Sandy limestone, SANDY_LIMESTONE",
        "lime mudstone, LIMESTONE",
        "Limestone with chert, LIMESTONE",
        "Limestone/Marl, NONE",
        "Chaotic tuffs, TUFF",
        "Tuffite, TUFFITE",
        "Loose pyroclastics, PYROCLASTICS",
        "volcanic breccia, VOLCANIC_BRECCIA",
        "Trachyte lava, LAVA",
        "Lignite, COAL",
        "non-sand, NONE",
        "Class 3, NONE",
        "Sandwich, NONE",
        "Granite wash, NONE",
        "Coal-bearing shale, SHALE",
        "Greensand, SANDSTONE",
        "Clay-rich sandstone, SHALY_SANDSTONE",
        "Shale-free sand, SANDSTONE",
        "Sand-poor shale, SHALE",
        "Carbonate shale, SHALE",
        "Dolomite mudstone, DOLOMITE",
        "Limestone_Marl, NONE",
        "Pre-salt, NONE",
        "Non-marine sandstone, SANDSTONE",
        "Carbonate-cemented sandstone, SANDSTONE"
    })
    void aRockHasThePatternOfItsName(String name, LithologyPattern pattern) {
        assertEquals(pattern, RockPatterns.USUAL.of(name));
    }

    @ParameterizedTest
    @EnumSource(value = RockType.class, names = "EVAPORITE", mode = EnumSource.Mode.EXCLUDE)
    void everyKnownRockHasAPattern(RockType rock) {
        assertNotEquals(LithologyPattern.NONE, RockPatterns.USUAL.of(rock.name()));
    }

    @Test
    void aWashoutOrACrossoverIsNeverMadeByTheScalesAlone() {
        Template usual = plot(usual()).template();
        UnaryOperator<CurveStyle> wider = style -> style.on(style.axis().between(0, 2));
        WellPlot both = plot(
                Templates.DEFAULT.edited(usual.withTrack(
                                2,
                                track -> track.restyled(
                                        1, wider.apply(track.curves().get(1))))
                        .withTrack(
                                4,
                                track -> track.restyled(
                                        0, wider.apply(track.curves().getFirst())))),
                Interpretation.NONE,
                usual());
        assertEquals(
                "GR 0 to 150 gAPI, HCAL 6 to 26 in, BS 6 to 26 in, mudcake, washout",
                layout(both, 0).getFirst());
        assertEquals(
                "RHOZ 1.95 to 3.95 g/cm³, TNPH 0.45 to -0.15 v/v",
                layout(both, 0).get(2));
        assertContains(both.warnings().getFirst(), "RHOB and NPHI are on scales that overlie in no rock");
        WellPlot one = plot(
                Templates.DEFAULT.edited(usual.withTrack(
                        2,
                        track -> track.withCurves(Lists.replaced(
                                track.curves(), 1, wider.apply(track.curves().get(1)))))),
                Interpretation.NONE,
                usual());
        assertEquals(List.of("CALI and BS are on different scales, so nothing is shaded between them"), one.warnings());
    }

    @Test
    void topsThatCrossAreNotJoined() {
        Well left = usual().withTops(List.of(
                Interval.of("Al", 1010, 1010), Interval.of("Bi", 1050, 1050), Interval.of("Ce", 1100, 1100)));
        Well right = usual().named("B")
                .withTops(List.of(
                        Interval.of("Al", 1020, 1020), Interval.of("Ce", 1060, 1060), Interval.of("Bi", 1090, 1090)));
        WellPlot plot = plot(left, right);
        assertEquals(1, plot.correlations().getFirst().ties().size());
        assertEquals(
                List.of("the tops Bi, Ce are in different orders in A and B, and are not joined"), plot.warnings());
    }

    @Test
    void aZoneRunsOverItsUpperAndLowerParts() {
        Well well = usual().withTops(Stream.of("Alpha 1020", "Upper Alpha 1020", "Lower Alpha 1050", "Beta 1100")
                .map(top -> top.split(" (?=\\d)"))
                .map(top -> Interval.of(top[0], Double.parseDouble(top[1]), Double.parseDouble(top[1])))
                .toList());
        Track zones = plot(well).columns().getFirst().tracks().getFirst();
        assertEquals(
                List.of("Alpha, Upper Alpha", "Alpha, Lower Alpha", "Beta"),
                Stream.of(1030, 1070, 1150).map(depth -> zones.readOut(depth)).toList());
    }
}
