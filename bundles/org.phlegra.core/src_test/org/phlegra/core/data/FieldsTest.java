package org.phlegra.core.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertRefused;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FieldsTest {

    @Test
    void numbersReadBackToTheLastBit() {
        double[] values = new Random(1)
                .longs(2000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        assertArrayEquals(
                values, Fields.parse(Fields.EMPTY.with("x", values).toJson()).numbers("x"));
    }

    @Test
    void everyTypeReadsBack() {
        Fields inner =
                Fields.EMPTY.with("text", "a \"b\"\n<é>").with("flag", true).with("gap", Double.NaN);
        Fields read = Fields.parse(Fields.EMPTY
                .with("rows", new double[][] {{1.5}, {}})
                .with("whole", new int[] {1, -2})
                .withTexts("texts", List.of("a"))
                .withGroups("groups", List.of(inner, Fields.EMPTY))
                .toJson());
        assertArrayEquals(new double[][] {{1.5}, {}}, read.rows("rows"));
        assertArrayEquals(new int[] {1, -2}, read.integers("whole"));
        assertEquals(List.of("a"), read.texts("texts"));
        assertEquals(List.of(inner, Fields.EMPTY), read.groups("groups"));
        assertEquals(Double.NaN, read.groups("groups").getFirst().number("gap"));
    }

    @Test
    void addingLeavesTheOriginalAlone() {
        Fields one = Fields.EMPTY.with("a", 1);
        assertEquals(List.of("a", "b"), one.with("b", 2).keys());
        assertEquals(List.of("a"), one.keys());
    }

    @Test
    void namesTheKeyThatIsMissingOrOfAnotherType() {
        Fields fields = Fields.parse("{\"a\": \"3\", \"b\": 1.5, \"c\": [1]}");
        assertRefused(() -> fields.number("z"), "\"z\" is missing");
        assertRefused(() -> fields.number("a"), "\"a\" should be a number");
        assertRefused(() -> fields.integer("b"), "\"b\" should be a whole number");
        assertRefused(() -> fields.number("c"), "\"c\" should be a number");
    }

    @Test
    void saysWhereTheTextIsDamaged() {
        assertRefused(() -> Fields.parse("{\n\"a\": [1,\n2"), "line 3");
        assertRefused(() -> Fields.parse("[1]"), "not a JSON object");
        assertRefused(() -> Fields.parse(" "), "empty");
    }
}
