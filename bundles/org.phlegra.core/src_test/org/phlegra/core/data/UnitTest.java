package org.phlegra.core.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {

    @ParameterizedTest
    @CsvSource({
        "US/F, us/m, 100, 328.0839895013123",
        "µs/ft, USEC/FT, 57, 57",
        "K/M3, g/cc, 2650, 2.65",
        "G/C3, g/cm³, 2.3, 2.3",
        "LPU, m3/m3, 25, 0.25",
        "P.U., V/V, 25, 0.25",
        "F, m, 1000, 304.8",
        ".1IN, ft, 120, 1",
        "OHMM, Ω·m, 3, 3",
        "ohm.m, OHM-M, 3, 3",
        "DEGF, degC, 212, 100",
        "furlongs, FURLONGS, 2, 2"
    })
    void convertsBetweenSpellings(String from, String to, double value, double expected) {
        double converted = Unit.of(from).converterTo(Unit.of(to)).orElseThrow().applyAsDouble(value);
        assertEquals(expected, converted, 1e-12 * expected);
    }

    @ParameterizedTest
    @CsvSource({"us/ft, m/s", "mS/m, ohmm", "m, furlongs", "gAPI, cps", "'', m"})
    void doesNotConvertBetweenQuantities(String from, String to) {
        assertTrue(Unit.of(from).converterTo(Unit.of(to)).isEmpty());
    }

    @Test
    void keepsItsSpellingAndOffersASymbol() {
        assertEquals("US/F", Unit.of("US/F").text());
        assertEquals("µs/ft", Unit.of("US/F").symbol());
        assertEquals("", Unit.of("_").symbol());
    }
}
