package org.phlegra.figure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AxisTest {

    @Test
    void coversItsRangeWithRoundTicks() {
        Axis axis = Axis.covering("", 0.13, 0.71);
        assertEquals(
                List.of("0.2", "0.4", "0.6", "0.8"),
                Arrays.stream(axis.ticks(4)).mapToObj(Axis::format).toList());
        assertTrue(axis.start() <= 0.13 && axis.end() >= 0.71);
    }

    @Test
    void decadesAreEvenlySpaced() {
        Axis axis = Axis.decades("", 0.2, 800);
        assertArrayEquals(new double[] {0.1, 1, 10, 100, 1000}, axis.ticks(8), 1e-9);
        assertEquals(0.5, axis.fraction(10), 1e-12);
        assertEquals(10, axis.value(0.5), 1e-12);
    }

    @Test
    void aRangeOfOneValueStillHasAnAxis() {
        assertEquals(0.5, Axis.covering("", 7, 7).fraction(7), 1e-12);
    }
}
