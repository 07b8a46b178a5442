package org.phlegra.stratigraphy.internal.unit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunningSumsTest {
    @Test
    void aRampIsRecoveredExactly() {
        RunningSums.Ramp ramp = new RunningSums(IntStream.range(0, 50)
                        .mapToDouble(i -> 3 - 7 * Math.clamp((i - 9.5) / 20, 0, 1))
                        .toArray())
                .ramp(10, 30);
        assertEquals(-7, ramp.rise(), 1e-12);
        assertEquals(0, ramp.misfit(), 1e-9);
    }
}
