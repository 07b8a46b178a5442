package org.phlegra.core.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WellTest {
    private static final Curve DEPTH = Curve.of("DEPT", Unit.METRE, 1, 2, 3);

    @Test
    void curvesCannotBeChangedThroughTheirArrays() {
        double[] values = {1, 2};
        Curve curve = Curve.of("GR", Unit.NONE, values);
        values[0] = 9;
        curve.values()[1] = 9;
        assertArrayEquals(new double[] {1, 2}, curve.values());
    }

    @Test
    void infiniteValuesAreMissing() {
        Curve curve = Curve.of("GR", Unit.NONE, 4, Double.POSITIVE_INFINITY, Double.NaN, 6);
        assertEquals(2, curve.count());
        assertEquals(5, curve.statistics().getAverage());
        assertEquals("", curve.text(1));
    }

    @Test
    void findsCurvesInAnyLetterCase() {
        assertSame(DEPTH, Well.of("W", List.of(DEPTH)).curve("dept").orElseThrow());
    }

    @Test
    void refusesCurvesOfDifferentLengths() {
        assertThrows(IllegalArgumentException.class, () -> Well.of("W", List.of(DEPTH, Curve.of("GR", Unit.NONE, 1))));
    }

    @Test
    void refusesAGapInTheIndex() {
        assertThrows(
                IllegalArgumentException.class, () -> Well.of("W", List.of(Curve.of("D", Unit.NONE, 1, Double.NaN))));
    }

    @Test
    void refusesALabelThatHasNoName() {
        Samples samples = Samples.of(List.of(DEPTH), new int[3], DEPTH.values());
        assertEquals(Samples.UNLABELLED, samples.label(2));
        assertThrows(IllegalArgumentException.class, () -> samples.withLabels(List.of("Sand"), new int[] {0, 1, -1}));
    }

    /** A long curve is packed into whole numbers where its decimals allow. */
    @ParameterizedTest
    @ValueSource(doubles = {7, 0.125, 0.123456789, 0.1234567891, -0.0, 2e9, 3e9, -2147483648.0, 1e-300})
    void aLongCurveKeepsEveryBitWhateverItsLastValueIs(double last) {
        double[] values =
                IntStream.range(0, 5000).mapToDouble(row -> row / 10.0).toArray();
        values[1] = Double.NaN;
        values[values.length - 1] = last;
        Curve curve = Curve.of("GR", Unit.NONE, values);
        assertArrayEquals(values, curve.values());
        assertEquals(4999, curve.count());
        assertArrayEquals(new double[] {last, Double.NaN}, curve.select(4999, 1).values());
    }
}
