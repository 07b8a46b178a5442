package org.phlegra.io.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainNumberTest {

    private static double parse(String text) {
        return PlainNumber.parse(text, 0, text.length());
    }

    @Test
    void agreesWithTheJdkToTheLastBit() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(63), random.nextInt(22))
                    .toPlainString();
            assertEquals(Double.parseDouble(text), parse(text), text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1.2.3", "1e", "1f", "0x10", "12-3", "NaN", "1,5"})
    void takesNothingElse(String text) {
        assertEquals(Double.NaN, parse(text));
    }
}
