package org.phlegra.ves.internal.forward;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.Electrodes;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Sounding;
import org.phlegra.testing.Checkout;
import org.phlegra.ves.internal.Soundings;

/** The forward model against quadrature, closed forms and finite differences. */
class ForwardTest {
    private static ForwardModel forward(Stream<double[]> spacings) {
        return new ForwardModel(spacings.map(pair -> new Sounding.Reading(pair[0], pair[1], 1, 0))
                .toList());
    }

    /** The filter is good for a hundred times better than the 1e-4 that is asked of it. */
    @Test
    void meetsEveryReferenceValue() {
        Fields reference = Fields.parse(Checkout.read(Checkout.referenceData("surveys/ves/forward-reference.json")));
        Map<String, ForwardModel> arrays = Map.of(
                "schlumberger_ideal",
                        forward(DoubleStream.of(reference.numbers("schlumberger_ideal_ab2_m"))
                                .mapToObj(ab -> new double[] {ab, 0})),
                "schlumberger_finite", forward(Stream.of(reference.rows("schlumberger_finite_ab2_mn2_m"))),
                "wenner",
                        forward(DoubleStream.of(reference.numbers("wenner_a_m"))
                                .mapToObj(a -> new double[] {1.5 * a, 0.5 * a})));
        for (String name : reference.group("models").keys()) {
            Fields model = reference.group("models").group(name);
            LayeredEarth earth = LayeredEarth.from(Fields.EMPTY
                    .with("resistivities", model.numbers("resistivity_ohm_m"))
                    .with("thicknesses", model.numbers("thickness_m")));
            arrays.forEach((array, forward) -> DoubleStream.of(
                            MathArrays.ebeDivide(forward.apparent(earth), model.numbers(array)))
                    .forEach(ratio -> assertEquals(1, ratio, 1e-6, name + " " + array)));
        }
    }

    @Test
    void twoLayersGiveTheirSeriesOfImages() {
        double reflection = (300 - 20) / (300 + 20.0);
        for (double halfAb : new double[] {0.5, 4, 30, 700}) {
            double images = IntStream.rangeClosed(1, 2000)
                    .mapToDouble(n -> Math.pow(reflection, n) / Math.pow(1 + Math.pow(10.0 * n / halfAb, 2), 1.5))
                    .sum();
            double[] apparent =
                    forward(Stream.<double[]>of(new double[] {halfAb, 0})).apparent(LayeredEarth.parse("20,5,300"));
            assertEquals(20 * (1 + 2 * images), apparent[0], 1e-5);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 300, 5000})
    void anyArrayOverTwoLayersGivesItsSeriesOfImages(double below) {
        double reflection = (below - 20) / (below + 20);
        double remote = Double.POSITIVE_INFINITY;
        DoubleUnaryOperator potential = r -> 1 / r
                + 2
                        * IntStream.rangeClosed(1, 6000)
                                .mapToDouble(n -> Math.pow(reflection, n) / Math.hypot(r, 10.0 * n))
                                .sum();
        List<Electrodes> layouts = DoubleStream.of(2, 4, 12, 20, 60, 200)
                .boxed()
                .flatMap(gap -> Stream.of(
                        Electrodes.at(0, -2, gap, gap + 2),
                        Electrodes.at(0, remote, gap, gap + 2),
                        Electrodes.at(0, remote, gap, remote),
                        Electrodes.at(0, 5 * gap, gap, 1.5 * gap)))
                .toList();
        List<Sounding.Reading> readings =
                layouts.stream().map(at -> Sounding.Reading.of(at, 1, 0)).toList();
        double[] apparent = new ForwardModel(readings).apparent(new LayeredEarth(List.of(20.0, below), List.of(5.0)));
        double[] quick = new QuickForwardModel(readings).apparent(new double[] {20, below}, new double[] {5});
        for (int i = 0; i < apparent.length; i++) {
            Electrodes at = layouts.get(i);
            double images = potential.applyAsDouble(at.am())
                    - potential.applyAsDouble(at.an())
                    - potential.applyAsDouble(at.bm())
                    + potential.applyAsDouble(at.bn());
            assertEquals(1, apparent[i] / (20 * images * at.factor() / (2 * Math.PI)), 1e-4, at.toString());
            // The sampler's model need only be far better than any reading.
            assertEquals(1, quick[i] / apparent[i], 3e-3, at.toString());
        }
    }

    @Test
    void derivativesAreThoseOfTheModel() {
        ForwardModel forward = new ForwardModel(Soundings.SPACINGS);
        double[] logs = LayeredEarth.parse("300,1.5,25,8,900,30,10").logs();
        double[][] analytic = forward.evaluate(logs, 4, true);
        for (int parameter = 0; parameter < logs.length; parameter++) {
            double[] up = logs.clone();
            double[] down = logs.clone();
            up[parameter] += 1e-5;
            down[parameter] -= 1e-5;
            double[] difference =
                    MathArrays.ebeSubtract(forward.evaluate(up, 4, false)[0], forward.evaluate(down, 4, false)[0]);
            assertArrayEquals(MathArrays.scale(0.5e5, difference), analytic[1 + parameter], 1e-4);
        }
    }

    @Test
    void editingLayersMovesNoOtherBoundary() {
        LayeredEarth earth = LayeredEarth.parse("100,2,10,8,500,20,50");
        assertEquals("HK", earth.curveType());
        assertEquals("100,5,10,5,500,20,50", earth.withBase(0, 5).toString());
        assertEquals("100,2,20,3,10,5,500,20,50", earth.split(5, 2).toString());
        assertEquals("100,2,500,28,50", earth.without(1).toString());
        assertEquals("100,2,10,8,500", earth.without(3).toString());
    }
}
