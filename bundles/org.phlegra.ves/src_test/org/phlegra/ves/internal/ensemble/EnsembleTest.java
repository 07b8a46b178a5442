package org.phlegra.ves.internal.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.ves.internal.Soundings;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.fit.Range;
import org.phlegra.ves.internal.search.Interpretation;

/** What the earths that fit say together. */
class EnsembleTest {
    private static final String H = "300,2,40,18,1500";

    @TempDir
    Path folder;

    private static Sounding noisy(String layers, long seed, ToDoubleFunction<Sounding.Reading> factor) {
        Random random = new Random(seed);
        return Soundings.of(layers, reading -> factor.applyAsDouble(reading) * (1 + 0.03 * random.nextGaussian()));
    }

    private static Ensemble.Level near(Ensemble ensemble, double depth) {
        return Collections.min(
                ensemble.levels(), Comparator.comparingDouble(level -> Math.abs(Math.log(level.depth() / depth))));
    }

    @Test
    void theBandTheBoundariesAndTheSmoothModelShowPlantedLayers() {
        Interpretation found = Soundings.invert(noisy(H, 1, reading -> 1), Map.of());
        Ensemble ensemble = found.ensemble().orElseThrow();
        Ensemble.Level clay = near(ensemble, 6);
        assertTrue(clay.low() < 40 && 40 < clay.high() && clay.high() < 2 * clay.low(), clay::toString);
        assertTrue(near(ensemble, 2).boundary() > 0.95 && near(ensemble, 20).boundary() > 0.7 && clay.boundary() < 0.3);
        assertTrue(ensemble.depthOfInvestigation() > 30 && ensemble.depthOfInvestigation() < 250);
        Fit smooth = found.appraisal().orElseThrow().smooth();
        assertTrue(smooth.rmsPercent() < 1.15 * found.fit().rmsPercent());
        assertEquals(0, Math.log(smooth.earth().resistivityAt(7) / 40), 0.5);
        assertTrue(smooth.earth().resistivityAt(100) > 700);
    }

    @Test
    void aConductiveCoverHidesWhatLiesBelow() {
        ToDoubleFunction<String> reach =
                layers -> Soundings.invert(noisy(layers, 1, reading -> 1), Map.of("samples", "400"))
                        .depthOfInvestigation();
        assertTrue(reach.applyAsDouble("5,15,5000") < reach.applyAsDouble("500,15,50") / 2);
    }

    /** The third layer is often too faint to earn its place, and the fit then puts one boundary between its top and its base. */
    @Test
    void theDeepestBoundaryAllowsForALayerThatTheBestFitLacks() {
        ToLongFunction<String> held = samples -> IntStream.range(0, 12)
                .mapToObj(seed -> Soundings.invert(
                        noisy("300,2,40,14,130,24,600", seed, reading -> 1),
                        Map.of("samples", samples, "layers", "3..5", "iterations", "5")))
                .filter(found -> found.range(Property.DEPTH.of(found.earth().layers() - 2))
                        .holds(40))
                .count();
        long withRivals = held.applyAsLong("1200");
        long without = held.applyAsLong("0");
        assertTrue(withRivals >= 9 && without <= withRivals - 3, withRivals + " against " + without);
    }

    @Test
    void aStepBetweenSegmentsEarnsAWarningAndTheRangeAllowsForIt() {
        LongFunction<Sounding> steps =
                seed -> noisy("50,2,400,12,30", seed, reading -> reading.halfMn() == 1.5 ? 1.25 : 1);
        int held = 0;
        for (int seed = 0; seed < 5; seed++) {
            Fields summary = Soundings.run(steps.apply(seed), Map.of()).summary();
            assertContains(summary.texts("warnings"), "steps between MN segments", "from MN/2 0.25 to 1.5", "--shifts");
            Fields deepest = summary.groups("soundings").getFirst().group("deepestBoundary");
            held += deepest.number("min") < 14 && 14 < deepest.number("max") ? 1 : 0;
        }
        assertTrue(held >= 4, "a range at 85% held the truth " + held + " times of 5");
        Sounding stepped = steps.apply(3);
        assertEquals(
                List.of(),
                Soundings.run(stepped, Map.of("shifts", "true", "samples", "0"))
                        .summary()
                        .texts("warnings"));
        assertEquals(
                List.of(),
                Soundings.run(noisy("50,2,400,12,30", 3, reading -> 1), Map.of("samples", "0"))
                        .summary()
                        .texts("warnings"));
    }

    @Test
    void aTargetThatManyEarthsPutFarFromItsBestDepthEarnsAWarning() {
        Map<String, String> target = Map.of("target", "last", "iterations", "5");
        assertContains(
                Soundings.run(noisy("300,2,40,14,130,24,600", 6, reading -> 1), target)
                        .summary()
                        .texts("warnings"),
                "plan for its whole range");
        assertEquals(
                List.of(),
                Soundings.run(noisy("300,10,20", 1, reading -> 1), target)
                        .summary()
                        .texts("warnings"));
    }

    @Test
    void aWideRangeIsNotResolved() {
        assertEquals("unresolved, 0.19–48", new Range(3, 0.19, 48).toString());
        assertEquals("unresolved, 3.0e-12–10", new Range(3, 3e-12, 9.96).toString());
        assertEquals("18.5 (18–61)", new Range(18.5, 18.5, 60.2).toString());
        assertEquals("2.00 (1.97–2.04)", new Range(2, 1.97, 2.04).toString());
    }

    @Test
    void theSameSeedGivesTheSameFilesWithAnyNumberOfThreads() throws IOException {
        Request request = Request.of()
                .withValues(List.of(noisy(H, 1, reading -> 1)))
                .with("samples", "400")
                .with("layers", "2..4");
        for (int threads = 1; threads <= 2; threads++) {
            Soundings.SERVICE
                    .run("ves", request.withThreads(threads), Progress.NONE)
                    .save(folder.resolve("by" + threads));
        }
        for (String file : List.of(
                "ensemble.csv",
                "boundaries.csv",
                "smooth.csv",
                "layers.csv",
                "soundings.dat",
                "report.html",
                "report.pdf")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            folder.resolve("by1").resolve(file),
                            folder.resolve("by2").resolve(file)),
                    file);
        }
        assertEquals(
                "SOUNDING,DEPTH,P5,P50,P95",
                Files.readAllLines(folder.resolve("by1/ensemble.csv")).getFirst());
        assertRefused(
                () -> Soundings.SERVICE.run("ves", request.with("samples", "50"), Progress.NONE),
                "--samples",
                "at least 400");
    }
}
