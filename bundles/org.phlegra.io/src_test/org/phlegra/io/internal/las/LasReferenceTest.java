package org.phlegra.io.internal.las;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.LasWriter;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.io.internal.Reading;
import org.phlegra.testing.Checkout;

/** Reads the files of {@code wells/expected.json}, whose values come from two other readers. */
class LasReferenceTest {

    @TestFactory
    Stream<DynamicTest> everyFileGivesItsExpectedValuesAndReadsBackWhenWritten(@TempDir Path folder) {
        Fields expected = Fields.parse(Checkout.read(Checkout.referenceData("wells/expected.json")));
        List<String> names = expected.keys().stream()
                .filter(name -> name.matches("(?i).*\\.las"))
                .toList();
        assertFalse(names.isEmpty());
        return names.stream()
                .map(name -> DynamicTest.dynamicTest(name, () -> {
                    Reading reading = new Reading();
                    Well well = reading.well(Checkout.referenceData("wells/" + name));
                    compare(expected.group(name), well);
                    boolean warned = reading.warnings().stream().anyMatch(warning -> warning.contains("not declared"));
                    assertEquals(
                            expected.group(name).has("also_treated_as_missing"),
                            warned,
                            reading.warnings().toString());

                    Path copy = folder.resolve("copy.las");
                    Staging.replace(copy, out -> LasWriter.write(well, List.of(), out));
                    assertEquals(Reading.content(well), Reading.content(new Reading().well(copy)));
                }));
    }

    private static void compare(Fields expected, Well well) {
        assertEquals(expected.integer("rows"), well.size());
        if (well.size() > 0) {
            assertEquals(expected.number("first_index"), well.index().value(0));
            assertEquals(expected.number("last_index"), well.index().value(well.size() - 1));
        }
        List<Fields> curves = expected.groups("curves");
        assertEquals(curves.size(), well.curves().size());
        for (int i = 0; i < curves.size(); i++) {
            Fields wanted = curves.get(i);
            Curve curve = well.curves().get(i);
            assertEquals(wanted.text("mnemonic"), curve.mnemonic());
            assertEquals(wanted.text("unit"), curve.unit().text(), curve.mnemonic());
            assertEquals(wanted.integer("non_null"), curve.count(), curve.mnemonic());
            if (wanted.has("sum")) {
                // The tolerances are those that the reference states.
                double sum = wanted.number("sum");
                assertEquals(sum, curve.statistics().getSum(), 1e-6 + 1e-9 * Math.abs(sum), curve.mnemonic());
            } else {
                assertEquals(wanted.text("first"), curve.text(0));
                assertEquals(wanted.text("last"), curve.text(curve.size() - 1));
            }
        }
    }
}
