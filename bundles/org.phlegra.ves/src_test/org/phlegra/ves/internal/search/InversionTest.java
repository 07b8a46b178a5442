package org.phlegra.ves.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Labels;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.testing.Checkout;
import org.phlegra.ves.internal.Soundings;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.fit.Range;
import org.phlegra.ves.internal.forward.LayeredEarth;

/** Planted layers, and what is said when the readings cannot tell them. */
class InversionTest {
    private static final String H = "200,3,20,15,800";
    private static final Map<String, String> TYPES =
            Map.of("H", H, "K", "30,2,400,12,15", "A", "10,4,80,25,1000", "Q", "1500,2,200,14,20");
    private static final Map<String, String> THREE = Map.of("layers", "3");

    @TempDir
    Path folder;

    private static Sounding noisy(String layers, Random random) {
        return Soundings.of(layers, reading -> 1 + 0.03 * random.nextGaussian());
    }

    @ParameterizedTest
    @EnumSource(ClusteringMethod.class)
    void noiseFreeCurvesGiveBackTheirLayersAndTheirNumber(ClusteringMethod method) {
        TYPES.forEach((type, layers) -> {
            LayeredEarth found = Soundings.invert(
                            Soundings.of(layers, reading -> 1),
                            Map.of("method", Labels.spelling(method), "layers", "2..4", "samples", "0"))
                    .earth();
            assertEquals(type, found.curveType());
            assertArrayEquals(LayeredEarth.parse(layers).logs(), found.logs(), 1e-4);
        });
    }

    /** Of 120 soundings, 90% coverage would give 108 ± 3.3; the limits are three such deviations. */
    @Test
    void inNoiseTheTruthIsInEachRangeAboutAsOftenAsClaimed() {
        Random random = new Random(1);
        Map<Property.Of, Integer> covered = new LinkedHashMap<>();
        for (String layers : new TreeSet<>(TYPES.values())) {
            for (int trial = 0; trial < 30; trial++) {
                Soundings.invert(noisy(layers, random), Map.of("layers", "3", "iterations", "4", "samples", "0"))
                        .equivalence()
                        .orElseThrow()
                        .ranges()
                        .forEach((subject, range) -> {
                            double truth = subject.in(LayeredEarth.parse(layers));
                            covered.merge(subject, range.low() <= truth && truth <= range.high() ? 1 : 0, Integer::sum);
                        });
            }
        }
        covered.forEach((subject, count) -> assertEquals(108, count, 10, subject.toString()));
    }

    @Test
    void eachMethodReallyClustersInItsOwnWay() {
        List<ClusteringSearch> searches =
                Soundings.invert(Soundings.of(H, reading -> 1), THREE).comparison(Workers.serial());
        for (ClusteringSearch search : searches) {
            ClusteringSearch.Trial trial = search.trials().getFirst();
            assertArrayEquals(searches.getFirst().trials().getFirst().points(), trial.points());
            boolean centresArePoints = Stream.of(trial.centres())
                    .allMatch(centre -> DoubleStream.of(trial.points()[0]).anyMatch(x -> x == centre[0]));
            assertEquals(search.method() == ClusteringMethod.SUBTRACTIVE, centresArePoints);
            assertTrue(search.accuracy(30, false) > search.accuracy(1, false) && search.accuracy(30, true) > 99.9);
        }
        assertEquals(
                3,
                searches.stream()
                        .map(search -> search.accuracy(30, false))
                        .distinct()
                        .count());
    }

    @Test
    void ofAThinConductorOnlyTheConductanceIsKnown() {
        Result result = Soundings.run(noisy("300,10,2,1,300", new Random(2)), THREE);
        Fields layer =
                result.summary().groups("soundings").getFirst().groups("layers").get(1);
        assertEquals(0.5, layer.group("conductance").number("value"), 0.05);
        for (String property : List.of("resistivity", "thickness", "resistance")) {
            assertFalse(layer.group(property).flag("resolved"), property);
            assertEquals(Double.NaN, layer.group(property).number("value"));
        }
        assertContains(result.lines(), "unresolved, < ");
        result.save(folder);
        assertContains(Checkout.read(folder.resolve("layers.csv")), "S,2,unresolved,,");
    }

    @Test
    void aBasementBeyondReachHasOnlyALeastResistivity() {
        Range range = Soundings.invert(noisy("100,5,20,150,100000", new Random(3)), THREE)
                .range(Property.RESISTIVITY.of(2));
        assertTrue(range.low() > 50 && Double.isInfinite(range.high()), range::toString);
    }

    @Test
    void aKnownDepthSettlesAnEquivalentLayer() {
        Sounding sounding = noisy("300,10,8,4,300", new Random(2));
        Interpretation known =
                Soundings.invert(sounding, Map.of("layers", "3", "fix", "depth2=14,rho1=290..295,h1=10"));
        assertEquals(14, known.earth().base(1), 0.01);
        assertEquals(10, known.earth().base(0), 1e-9);
        assertEquals(292.5, known.earth().resistivities().getFirst(), 2.5001);
        assertEquals(8, known.range(Property.RESISTIVITY.of(1)).value(), 0.5);
        assertRefused(() -> Soundings.invert(sounding, Map.of("fix", "h1=3")), "--fix h1=3", "--layers");
        assertRefused(() -> Soundings.invert(sounding, Map.of("layers", "3", "fix", "h3=3")), "no h3");
        assertRefused(
                () -> Soundings.invert(sounding, Map.of("layers", "3", "fix", "h1=30,depth2=5")), "no layers can meet");
    }

    @Test
    void shiftsAndOutliersAreFoundOnlyIfAskedForAndAreShown() {
        Sounding sounding =
                Soundings.of(H, reading -> (reading.halfMn() == 1.5 ? 1.3 : 1) * (reading.line() == 17 ? 0.1 : 1));
        assertContains(Soundings.run(sounding, THREE).summary().texts("warnings"), "no flat layers fit it well");
        Result result = Soundings.run(sounding, Map.of("layers", "3", "shifts", "true", "outliers", "true"));
        Fields found = result.summary().groups("soundings").getFirst();
        assertArrayEquals(new int[] {17}, found.integers("outliers"));
        assertArrayEquals(new double[] {3, 15}, found.numbers("thicknesses"), 1e-3);
        result.save(folder);
        for (Object text : List.of(result.lines(), Checkout.read(folder.resolve("report.html")))) {
            assertContains(text, "Left out as outliers: line 17", "× 1.300 at MN/2 1.5");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "8,1,-40|apparent resistivity is -40",
                "8,1,0|apparent resistivity is 0",
                "8,8,40|MN must be smaller than AB",
                "0,0,40|AB/2 is 0"
            })
    void anImpossibleReadingIsRefusedByItsLineUntilItIsExcluded(String row, String cause) {
        Path sheet = Checkout.write(
                folder.resolve("sheet.csv"), "AB/2,MN/2,RHOA\n2,1,90\n3,1,80\n5,1,60\n" + row + "\n12,1,35\n20,1,30\n");
        assertRefused(() -> Soundings.SERVICE.run("ves", Request.of(sheet), Progress.NONE), "sheet.csv, line 5", cause);
        Request request = Request.of(sheet).with("exclude", "5");
        assertContains(Soundings.SERVICE.run("ves", request, Progress.NONE).lines(), "Excluded: line 5");
        assertRefused(
                () -> Soundings.SERVICE.run("ves", request.with("layers", "3"), Progress.NONE),
                "5 readings",
                "5 parameters");
    }
}
