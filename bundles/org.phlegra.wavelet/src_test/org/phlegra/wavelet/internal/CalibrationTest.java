package org.phlegra.wavelet.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.numerics.internal.wavelet.Wavelet;
import org.phlegra.numerics.internal.wavelet.WaveletTransform;
import org.phlegra.wavelet.internal.bayes.BayesClassifier;
import org.phlegra.wavelet.internal.bayes.SignalKind;
import org.phlegra.wavelet.internal.bayes.SlopeStatistics;
import org.phlegra.wavelet.internal.bayes.Slopes;
import org.phlegra.wavelet.internal.bayes.WellSlopes;
import org.phlegra.wavelet.internal.signal.PowerLawNoise;

/** Whether the probabilities mean what they say, and whether BIC finds what was planted. */
class CalibrationTest {
    private static final WaveletTransform HAAR = WaveletTransform.usual(Wavelet.HAAR);
    private static final List<String> NAMES = List.of("A", "B");

    private static WellSlopes specimen(int lithology, double exponent, Random random) {
        return new WellSlopes(
                "",
                "",
                NAMES.get(lithology),
                Map.of(
                        SignalKind.LOGS,
                        Slopes.of(HAAR.slopes(PowerLawNoise.of(166, exponent, random)))
                                .orElseThrow()));
    }

    /** Returns how often calls made at 75 to 85% were right, in fields of 16 wells with a weak contrast. */
    private static DoubleSummaryStatistics rightAtEighty(double betweenWells, boolean independent) {
        Random random = new Random(1);
        DoubleSummaryStatistics right = new DoubleSummaryStatistics();
        for (int field = 0; field < 300; field++) {
            double contrast = random.nextDouble(0.1, 0.7);
            List<WellSlopes> wells = IntStream.range(0, 56)
                    .mapToObj(i -> specimen(i % 2, i % 2 * contrast + betweenWells * random.nextGaussian(), random))
                    .toList();
            BayesClassifier model =
                    BayesClassifier.learn(wells.subList(0, 16), NAMES, new double[] {0.5, 0.5}, independent);
            for (WellSlopes well : wells.subList(16, wells.size())) {
                double[] shares = model.classify(well.slopes()).orElseThrow();
                if (Math.abs(StatUtils.max(shares) - 0.8) < 0.05) {
                    right.accept(NAMES.get(BayesClassifier.likeliest(shares)).equals(well.lithology()) ? 1 : 0);
                }
            }
        }
        return right;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25})
    void callsAtEightyPercentAreRightAboutThatOften(double betweenWells) {
        DoubleSummaryStatistics right = rightAtEighty(betweenWells, false);
        assertTrue(right.getCount() > 500);
        assertEquals(0.8, right.getAverage(), 0.04);
    }

    @Test
    void withoutTheCorrectionTheyAreNot() {
        assertTrue(rightAtEighty(0, true).getAverage() < 0.65);
    }

    @ParameterizedTest
    @CsvSource({"0,1,1", "0.5,1,2", "0,1.6,3", "0.5,1.6,4"})
    void bicPicksTheModelThatWasPlanted(double shift, double stretch, int model) {
        Random random = new Random(4);
        List<List<Slopes>> classes = IntStream.range(0, 3)
                .mapToObj(i -> Stream.generate(() -> Slopes.of(
                                        DoubleStream.generate(() -> random.nextExponential() - random.nextExponential())
                                                .limit(200)
                                                .map(value -> i * shift + Math.pow(stretch, i) * value)
                                                .toArray())
                                .orElseThrow())
                        .limit(5)
                        .toList())
                .toList();
        assertEquals(model, SlopeStatistics.of(classes, false).chosenModel());
    }

    @Test
    void priorsAndTheTwoKindsOfSignalMultiply() {
        Random random = new Random(5);
        List<WellSlopes> wells = IntStream.range(0, 12)
                .mapToObj(i -> new WellSlopes(
                        "",
                        "",
                        NAMES.get(i % 2),
                        Map.of(
                                SignalKind.LOGS,
                                specimen(0, i % 2 * 0.6, random).slopes().get(SignalKind.LOGS),
                                SignalKind.TRACES,
                                specimen(0, i % 2 * -0.6, random).slopes().get(SignalKind.LOGS))))
                .toList();
        Map<SignalKind, Slopes> signals = wells.getFirst().slopes();
        ToDoubleFunction<double[]> odds = shares -> shares[0] / shares[1];
        BayesClassifier model = BayesClassifier.learn(wells, NAMES, new double[] {0.75, 0.25}, false);
        double alone = Stream.of(SignalKind.values())
                .mapToDouble(kind -> odds.applyAsDouble(model.kinds().get(kind).evidence(signals.get(kind))))
                .reduce(3, (a, b) -> a * b);
        assertEquals(1, odds.applyAsDouble(model.classify(signals).orElseThrow()) / alone, 1e-9);
    }
}
