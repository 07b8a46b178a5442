package org.phlegra.wells.internal.feature;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Samples;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;

class FeatureTest {
    private static final Well WELL = Well.of(
            "W",
            List.of(
                    Curve.of("DEPT", Unit.of("ft"), 20, 10),
                    Curve.of("DTCO", Unit.of("us/m"), 1000, 500),
                    Curve.of("LLD", Unit.of("ohmm"), 100, 0),
                    Curve.of("Gamma ray", Unit.NONE, 4, Double.NaN),
                    Curve.of("K-40", Unit.NONE, 7, 7),
                    Curve.of("LLD", Unit.NONE, 9, 9),
                    Curve.ofText("ROCK", Unit.NONE, List.of("3", "sand"))));

    private final List<String> warnings = new ArrayList<>();

    private FeatureLog evaluate(String curves) {
        return FeatureLog.of(WELL, FeatureSet.parse(curves).inUnitsOf(List.of(WELL)), warnings::add);
    }

    @ParameterizedTest
    @CsvSource({
        "log(LLD), 2",
        "LOG10( lld ), 2",
        "1 + LLD * 2 - 3, 198",
        "LLD / 10 / 5, 2",
        "-Gamma ray^2, -16",
        "Gamma ray^-0.5, 0.5",
        "sqrt(abs(-LLD)) * (1e1 + .5), 105",
        "ln(exp(\"K-40\")), 7",
        "LLD:2, 9",
        "DT, 1000"
    })
    void evaluatesExpressions(String expression, double atTwentyFeet) {
        assertEquals(atTwentyFeet, evaluate(expression).values()[0][1], 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "log(GR, expected ')' at the end",
        "'DT,,GR', a curve at character 4",
        "sin(GR), no function sin",
        "2*3, names no curve",
        "GR), character 3"
    })
    void saysWhereAnExpressionIsWrong(String expression, String message) {
        assertRefused(() -> FeatureSet.parse(expression), message);
    }

    @Test
    void reportsAnAliasAndAConversion() {
        FeatureSet features = FeatureSet.parse("dt").inUnits(Map.of("DT", Unit.of("US/F")));
        FeatureLog log = FeatureLog.of(WELL, features, warnings::add);
        assertArrayEquals(new double[] {152.4, 304.8}, log.values()[0], 1e-12);
        assertEquals(List.of("dt is DTCO, converted from µs/m to µs/ft"), log.matches());
    }

    @Test
    void refusesUnitsOfAnotherQuantity() {
        FeatureSet features = FeatureSet.parse("DT").inUnits(Map.of("DT", Unit.of("m/s")));
        assertRefused(
                () -> FeatureLog.of(WELL, features, warnings::add), "DTCO is in us/m", "cannot be converted to m/s");
    }

    @Test
    void rowsWithoutAValueAreLeftOutAndUndefinedOnesCounted() {
        assertArrayEquals(new int[] {1}, evaluate("Gamma ray^0").usable());
        assertEquals(List.of(), warnings);
        assertArrayEquals(new int[] {1}, evaluate("log(LLD:1)").usable());
        assertContains(warnings, "log(LLD:1) is undefined in 1 row");
    }

    @Test
    void samplesRunDownwardsInMetres() {
        Samples samples = FeatureLog.samples(List.of(evaluate("DT"), evaluate("DT")), FeatureSet.parse("DT"));
        assertArrayEquals(new double[] {500, 1000, 500, 1000}, samples.columns()[0]);
        assertEquals(3.048, samples.depth(2), 1e-12);
        assertEquals(1, samples.well(2));
    }

    @Test
    void aMissingCurveListsThoseThereAre() {
        assertRefused(() -> evaluate("RHOB"), "no curve RHOB", "DEPT, DTCO, LLD, Gamma ray, K-40, LLD:2, ROCK");
    }

    @Test
    void textIsRefusedByItsLine() {
        assertRefused(() -> evaluate("ROCK"), "line 2", "ROCK holds text ('sand')");
    }

    @Test
    void theScalingSlopeOfACurveIsAFeature() {
        Well ramp = Well.of(
                "A",
                List.of(
                        Curve.of(
                                "DEPT",
                                Unit.METRE,
                                IntStream.range(1000, 1300).asDoubleStream().toArray()),
                        Curve.of(
                                "GR",
                                Unit.of("gAPI"),
                                IntStream.range(0, 300).asDoubleStream().toArray())));
        double[] slopes = FeatureLog.of(ramp, FeatureSet.parse("slope(GR)").inUnitsOf(List.of(ramp)), warning -> {})
                .values()[0];
        assertEquals(3, slopes[150], 0.1);
        assertEquals(Double.NaN, slopes[3]);
    }
}
