package org.phlegra.core.algorithm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertRefused;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {
    private enum Rule {
        NEAREST_NODE,
        MEAN
    }

    @Test
    void rangesAreANumberOrTwo() {
        Parameter<IntRange> classes = Parameter.range("classes", 2, 50);
        assertEquals(new IntRange(2, 8), classes.parse("2..8"));
        assertEquals(new IntRange(5, 5), classes.parse(" 5 "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1..8", "8..2", "2..", "2-8", "2..99", ""})
    void saysWhatARangeAccepts(String text) {
        assertRefused(() -> Parameter.range("classes", 2, 50).parse(text), "FIRST..LAST", "from 2 to 50");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "1,5", "2d", "0.5", "1e999"})
    void refusesWhatIsNotANumberInRange(String text) {
        assertRefused(() -> Parameter.number("x", 1, Double.POSITIVE_INFINITY).parse(text), "a number of at least 1");
    }

    @Test
    void choicesAreHyphenatedWordsInAnyCase() {
        Parameter<Rule> rule = Parameter.choice("rule", Rule.class).withDefault(Rule.NEAREST_NODE);
        assertEquals(Optional.of("nearest-node"), rule.defaultText());
        assertEquals(Rule.MEAN, rule.parse("Mean"));
        assertRefused(() -> rule.parse("median"), "one of nearest-node, mean");
    }

    @Test
    void aDefaultMustBeInRange() {
        assertRefused(() -> Parameter.integer("n", 1, 5).withDefault(6), "from 1 to 5");
    }
}
