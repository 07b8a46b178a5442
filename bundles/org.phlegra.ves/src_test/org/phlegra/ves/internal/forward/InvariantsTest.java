package org.phlegra.ves.internal.forward;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.util.Decimals;
import org.phlegra.ves.internal.Soundings;

/** What holds for any layered earth. */
class InvariantsTest {

    private static double[] apparent(double... layers) {
        return new ForwardModel(Soundings.SPACINGS)
                .apparent(LayeredEarth.parse(
                        DoubleStream.of(layers).mapToObj(Decimals::exact).collect(Collectors.joining(","))));
    }

    @Property(seed = "1", tries = 100)
    void cuttingALayerInTwoChangesNothingAndResistivitiesScaleTheCurve(
            @ForAll @Size(3) List<@DoubleRange(min = 1, max = 3000) Double> rho,
            @ForAll @DoubleRange(min = 0.5, max = 40) double first,
            @ForAll @DoubleRange(min = 1, max = 80) double second,
            @ForAll @DoubleRange(min = 0.1, max = 10) double factor) {
        double[] whole = apparent(rho.get(0), first, rho.get(1), second, rho.get(2));
        double[] cut = apparent(
                factor * rho.get(0),
                first,
                factor * rho.get(1),
                second / 4,
                factor * rho.get(1),
                3 * second / 4,
                factor * rho.get(2));
        DoubleStream.of(MathArrays.ebeDivide(cut, whole)).forEach(ratio -> assertEquals(1, ratio / factor, 1e-9));
    }
}
