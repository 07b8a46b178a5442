package org.phlegra.io.internal.table;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.Reading;
import org.phlegra.testing.Checkout;

/** One table of descriptions, written as differently as people write them, never gives other intervals in silence. In words that are known, it gives the same. */
class IndexSpellingsTest {
    private static final List<WellIdentity> WELLS = List.of(
            new WellIdentity("16/1-21", "", "42-501-20130", "x"), new WellIdentity("16/12-1", "", "42-501-20131", "y"));
    /** No rule can know the spellings and headings that are marked with a question mark. */
    private static final List<List<String>> SPELLINGS = List.of(
            List.of(
                    "16/1-21",
                    "16_1_21",
                    "16-1-21",
                    "16/01-21",
                    "NO 16/1-21",
                    "4250120130",
                    "42501201300000",
                    "?Well 21"),
            List.of("16/12-1", "16_12-1", "16 12 1", "16/12-01", "42-501-20131", "?16121"));

    private static final List<List<String>> HEADINGS = List.of(
            List.of(
                    "WELL",
                    "Well Name",
                    "hole_id",
                    "BHID",
                    "Borehole ID",
                    "Wellbore",
                    "DrillHole",
                    "Puits",
                    "?Kuyu",
                    "?Obj"),
            List.of("TOP", "From", "depth_from", "Top Depth", "TopMD", "Start depth", "GEOL_TOP", "Depth", "?Tavan"),
            List.of("BASE", "To", "depth_to", "Bottom Depth", "BaseMD", "End depth", "DEPTH_BOT", "?Taban", "?Z2"),
            List.of("FACIES", "Lithology", "LITH1", "Rock type", "MajorLithCode", "Formation", "Description", "?Kaya"));

    private static final List<String> UNIT_FORMS = List.of(
            "%s (%s)", "%s [%s]", "%s_%s", "%s %s", "%s.%s", "%s (%s MD)", "%s(%s RKB)", "row", "column", "title");
    private static final List<String> COMMENTS = List.of(
            "# Exported: 2024-05-06", "# top, base and lithology of each well", "// checked; see report 12", "");

    /** The well, top, base and rock of each row. The beds leave gaps, so that tops alone would not give them. */
    private static final List<List<Object>> BEDS = List.of(
            List.of(0, 1000.0, 1012.5, "sand"),
            List.of(0, 1012.5, 1030.0, "grey shale"),
            List.of(0, 1040.0, 1055.25, "sand"),
            List.of(1, 1005.0, 1020.0, "lime"),
            List.of(1, 1026.0, 1044.5, "grey shale"));

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String table(Random random, boolean known) {
        Function<List<String>, String> choose = names -> any(
                        names.stream()
                                .filter(name -> !known || !name.startsWith("?"))
                                .toList(),
                        random)
                .replace("?", "");
        String unit = any(List.of("m", "M", "metres", "ft", "FT", "feet", "cm"), random);
        String form = unit.equals("cm") ? UNIT_FORMS.getFirst() : any(UNIT_FORMS, random);
        double factor = Unit.METRE.factorTo(Unit.of(unit));
        List<String> header = new ArrayList<>(HEADINGS.stream().map(choose).toList());
        IntStream.of(1, 2)
                .filter(column -> form.contains("%"))
                .forEach(column -> header.set(column, form.formatted(header.get(column), unit)));
        header.add(form.equals("column") ? choose.apply(List.of("Unit", "UOM", "?Birim")) : "Remarks");
        List<List<String>> rows = new ArrayList<>(List.of(header));
        if (form.equals("row")) {
            rows.add(List.of("", unit, unit, "", ""));
        }
        List<String> wells = SPELLINGS.stream().map(choose).toList();
        BEDS.forEach(bed -> rows.add(List.of(
                wells.get((Integer) bed.get(0)),
                Decimals.fixed(factor * (Double) bed.get(1), 4),
                Decimals.fixed(factor * (Double) bed.get(2), 4),
                (String) bed.get(3),
                form.equals("column") ? unit : any(List.of("", "cored"), random))));
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
        Collections.shuffle(order, random);
        String separator = any(List.of(",", ";", "\t"), random);
        List<String> lines = new ArrayList<>(rows.stream()
                .map(row -> order.stream().map(row::get).collect(Collectors.joining(separator)))
                .toList());
        IntStream.range(0, random.nextInt(3))
                .forEach(comment -> lines.add(random.nextInt(lines.size() + 1), any(COMMENTS, random)));
        return (form.equals("title") ? "Depths in " + unit + "\n" : "") + String.join("\n", lines) + "\n";
    }

    @Property(seed = "1", tries = 3000)
    void givesTheSameIntervalsOrAMessage(@ForAll long seed, @ForAll boolean bothWells, @ForAll boolean known)
            throws IOException {
        String table = table(new Random(seed), known);
        List<WellIdentity> wells = bothWells ? WELLS : WELLS.subList(0, 1);
        String expected = BEDS.stream()
                .filter(bed -> (Integer) bed.get(0) < wells.size())
                .map(bed -> wells.get((Integer) bed.get(0)).name() + " " + bed.get(3) + " "
                        + Decimals.exact((Double) bed.get(1)) + "-" + Decimals.exact((Double) bed.get(2)))
                .collect(Collectors.joining("; "));
        Path file = Checkout.write(Files.createTempFile("core", ".csv"), table);
        Reading reading = new Reading();

        try {
            String found = IndexFileTest.text(reading.index(file, wells));
            // That the other well's rows were left out is true of every such table, and excuses nothing.
            boolean told = reading.warnings().stream()
                    .anyMatch(warning -> bothWells || !warning.contains("left out 2 rows of wells"));
            assertTrue(
                    found.equals(expected) || told && !known,
                    () -> table + " gave " + found + " with " + reading.warnings());
        } catch (InputException refusal) {
            assertContains(String.valueOf(refusal.getMessage()), file.toString());
            assertFalse(known, () -> table + refusal.getMessage());
        } finally {
            Files.delete(file);
        }
    }
}
