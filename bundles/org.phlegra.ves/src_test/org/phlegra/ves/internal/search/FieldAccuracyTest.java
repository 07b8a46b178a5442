package org.phlegra.ves.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Table;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Decimals;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.testing.Checkout;
import org.phlegra.ves.internal.Soundings;

/** Real soundings, against the best misfits that SciPy found in 24 starts. {@code ./build accuracy} prints the comparison. */
class FieldAccuracyTest {
    private static Sounding read(String name, Fields expected) {
        List<Sounding> all = Soundings.SERVICE.read(
                Sounding.class,
                Request.of(Checkout.referenceData("surveys/ves/" + expected.text("file"))),
                Progress.NONE);
        Sounding sounding = all.stream()
                .filter(one -> all.size() == 1 || name.endsWith(one.name()))
                .findFirst()
                .orElseThrow();
        assertArrayEquals(
                expected.numbers("ab2_m"),
                sounding.readings().stream()
                        .mapToDouble(Sounding.Reading::halfAb)
                        .toArray());
        assertArrayEquals(
                expected.numbers("mn2_m"),
                sounding.readings().stream()
                        .mapToDouble(Sounding.Reading::halfMn)
                        .toArray());
        assertArrayEquals(
                expected.numbers("rhoa_ohm_m"),
                sounding.readings().stream()
                        .mapToDouble(Sounding.Reading::resistivity)
                        .toArray());
        assertEquals(expected.text("array"), sounding.array().toLowerCase(Locale.ROOT));
        return sounding;
    }

    @Test
    void theDefaultMethodMeetsEveryBaseline() {
        Fields all = Fields.parse(Checkout.read(Checkout.referenceData("surveys/ves/soundings-and-baseline.json")))
                .group("soundings");
        List<Map.Entry<Double, List<ClusteringSearch>>> cases = new ArrayList<>();
        double worst = 0;
        for (String name : all.keys()) {
            Sounding sounding = read(name, all.group(name));
            for (int layers = 3; layers <= 5; layers++) {
                Map<String, String> settings = Map.of("layers", Integer.toString(layers), "samples", "0");
                if (2 * layers - 1 >= sounding.readings().size()) {
                    assertRefused(() -> Soundings.invert(sounding, settings), "more readings than parameters");
                    continue;
                }
                double baseline = all.group(name)
                        .group("baseline")
                        .group(Integer.toString(layers))
                        .number("rms_percent");
                Interpretation found = Soundings.invert(sounding, settings);
                assertTrue(
                        found.fit().rmsPercent() <= 1.02 * baseline,
                        name + ", " + layers + " layers: " + found.fit().rmsPercent());
                worst = Math.max(worst, found.fit().rmsPercent() / baseline);
                try (Workers workers = new Workers(2, reached -> {})) {
                    cases.add(Map.entry(baseline, found.comparison(workers)));
                }
            }
        }
        Table table = Table.of(
                List.of("Method", "Centres alone", "Refined, 1 iteration", "Refined, 30", "Within 2% of baseline"),
                1,
                Stream.of(ClusteringMethod.values()).map(method -> row(method, cases)));
        Checkout.write(
                Checkout.file("bundles/org.phlegra.ves").resolve("target/accuracy.txt"),
                "\nMedian RMS% of " + cases.size() + " inversions; the result is at worst " + Decimals.fixed(worst, 3)
                        + " times the baseline\n" + String.join("\n", table.toLines()) + "\n");
    }

    private static List<String> row(ClusteringMethod method, List<Map.Entry<Double, List<ClusteringSearch>>> cases) {
        BiFunction<Integer, Boolean, String> median = (iterations, refined) -> Decimals.fixed(
                StatUtils.percentile(
                        cases.stream()
                                .mapToDouble(one -> 100
                                        - one.getValue().get(method.ordinal()).accuracy(iterations, refined))
                                .toArray(),
                        50),
                2);
        long met = cases.stream()
                .filter(one -> 100 - one.getValue().get(method.ordinal()).accuracy(30, true) <= 1.02 * one.getKey())
                .count();
        return List.of(
                method.label(),
                median.apply(30, false),
                median.apply(1, true),
                median.apply(30, true),
                Long.toString(met));
    }
}
