package org.phlegra.ves.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.testing.Checkout;
import org.phlegra.ves.internal.Soundings;
import org.phlegra.ves.internal.figure.Profile;
import org.phlegra.ves.internal.fit.Property;

/** Soundings that borrow from their neighbours what their own readings leave open. */
class LateralConstraintsTest {
    @TempDir
    Path folder;

    private Result invert(List<String> earths, Map<String, String> settings) {
        Random random = new Random(5);
        List<Sounding> soundings = IntStream.range(0, earths.size())
                .mapToObj(i -> Soundings.of(earths.get(i), reading -> 1 + 0.04 * random.nextGaussian())
                        .named("S" + i))
                .toList();
        Path places = Checkout.write(
                folder.resolve("places.csv"),
                IntStream.range(0, earths.size())
                        .mapToObj(i -> "S" + i + "," + 50 * i + "\n")
                        .collect(Collectors.joining("", "SOUNDING,DISTANCE\n", "")));
        return Soundings.SERVICE.run(
                "ves",
                Request.of()
                        .withValues(soundings)
                        .with(settings)
                        .with("profile", places.toString())
                        .with("layers", "2..4")
                        .with("samples", "0"),
                Progress.NONE);
    }

    private static List<Interpretation> soundings(Result result) {
        return result.value(Profile.class).orElseThrow().soundings();
    }

    /** Where the conductor is thin, its own curve gives only its conductance. */
    @Test
    void aThinConductorTakesItsResistivityFromWhereItIsThick() {
        double[] thicknesses = {30, 22, 15, 10, 7, 5};
        List<String> earths = DoubleStream.of(thicknesses)
                .mapToObj(thickness -> "300,6,20," + thickness + ",800")
                .toList();
        ToDoubleFunction<Result> error = result -> IntStream.range(0, thicknesses.length)
                .mapToDouble(i -> Math.abs(
                        Math.log(soundings(result).get(i).earth().thicknesses().get(1) / thicknesses[i])))
                .average()
                .orElseThrow();
        Result tied = invert(earths, Map.of("lateral", "30"));
        assertTrue(
                error.applyAsDouble(tied) < 0.15
                        && error.applyAsDouble(tied) < error.applyAsDouble(invert(earths, Map.of())) / 2,
                () -> "" + error.applyAsDouble(tied));
        assertContains(tied.lines(), "tied to its neighbours");
        assertFalse(soundings(tied).getLast().range(Property.THICKNESS.of(1)).isResolved());
    }

    @Test
    void aShortSoundingDoesNotCapTheLayersOfTheOthers() {
        Sounding whole = Soundings.of("300,3,20,20,800", reading -> 1);
        List<Sounding> all = List.of(
                whole.named("A"), whole.with(whole.readings().subList(0, 5)).named("B"), whole.named("C"));
        Path places = Checkout.write(folder.resolve("places.csv"), "SOUNDING,DISTANCE\nA,0\nB,50\nC,100\n");
        Result result = Soundings.SERVICE.run(
                "ves",
                Request.of()
                        .withValues(all)
                        .with(Map.of("profile", places.toString(), "lateral", "30", "samples", "0", "layers", "2..3")),
                Progress.NONE);
        assertEquals(
                List.of(3, 2, 3),
                soundings(result).stream().map(one -> one.earth().layers()).toList());
        assertContains(result.summary().texts("warnings"), "B: it keeps its own layers", "few readings");
    }

    @Test
    void aSoundingOverOtherGroundKeepsItsOwnLayers() {
        String usual = "300,3,20,20,800";
        Result result = invert(List.of(usual, usual, "20,3,500,20,10", usual, usual), Map.of("lateral", "10"));
        assertContains(result.summary().texts("warnings"), "S2: it keeps its own layers");
        assertEquals(
                List.of(true, true, false, true, true),
                soundings(result).stream().map(Interpretation::tied).toList());
        assertEquals("K", soundings(result).get(2).earth().curveType());
        assertContains(
                invert(List.of(usual), Map.of("lateral", "10")).summary().texts("warnings"),
                "--lateral was not applied");
    }
}
