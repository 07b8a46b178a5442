package org.phlegra.wells.internal.feature;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class MeanAndDeviationTest {
    @Test
    void tinyValuesKeepTheirDigits() {
        assertEquals("3.21e-15 ± 4.00e-16", new MeanAndDeviation(3.21e-15, 4e-16).toString());
        assertEquals("3.21 ± 0.40", new MeanAndDeviation(3.21, 0.4).toString());
    }
}
