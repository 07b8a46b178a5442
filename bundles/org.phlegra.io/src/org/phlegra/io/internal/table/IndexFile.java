package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.io.internal.text.Columns;

/** Reads described depths: {@code FACIES}, and {@code DEPTH} or {@code TOP} and {@code BASE}. */
public final class IndexFile {
    static final List<String> COLOUR_NAMES = List.of("COLOUR", "COLOR");
    static final List<String> FACIES_NAMES = List.of("FACIES", "LITHOFACIES", "LITHOLOGY", "FORMATION", "NAME");

    /**
     * One row of an index file. A text is empty where the file has none.
     *
     * @param unit of the interval's limits; none means that of the well
     */
    public record Entry(String well, Interval interval, Unit unit, String colour, String code, int line) {}

    private IndexFile() {}

    /** Returns the rows that name a facies. Names that differ only in letter case get the first spelling. */
    public static List<Entry> read(Path file, Context context) {
        if (FileNames.extension(file).equals("las")) {
            return topsOf(context.read(file, Well.class).getFirst());
        }
        TextTable table = TextTable.read(file, FACIES_NAMES, context);
        Columns columns = table.columns();
        int[] lines = columns.lines();
        List<String> facies = columns.texts(table.require(FACIES_NAMES));
        OptionalInt depth = table.find(WellTableReader.DEPTH_NAMES);
        OptionalInt top = table.find(List.of("TOP", "FROM", "TOP DEPTH"));
        OptionalInt base = table.find(List.of("BASE", "BOTTOM", "TO", "BASE DEPTH"));
        if (depth.isEmpty() && (top.isEmpty() || base.isEmpty())) {
            throw table.lacks("DEPTH, nor TOP and BASE", "");
        }
        List<String> tops = optional(table, base.isPresent() ? top : base);
        List<String> wells = optional(table, table.find(TextTable.WELL_NAMES));
        List<String> colours = optional(table, table.find(COLOUR_NAMES));
        List<String> codes = optional(table, table.find(List.of("CODE")));

        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<Entry> entries = new ArrayList<>();
        String well = "";
        for (int row = 0; row < lines.length; row++) {
            well = wells.get(row).isEmpty() ? well : wells.get(row);
            if (facies.get(row).isEmpty()) {
                continue;
            }
            boolean point = depth.isPresent() && tops.get(row).isEmpty();
            int first = (point ? depth : top).orElseThrow();
            double from = columns.require(row, first, point ? "DEPTH" : "TOP");
            double to = point ? from : columns.require(row, base.orElseThrow(), "BASE");
            if (to < from) {
                throw InputException.at(
                        file, lines[row], "TOP " + Decimals.exact(from) + " is below BASE " + Decimals.exact(to));
            }
            Interval interval = Interval.of(spellings.computeIfAbsent(facies.get(row), name -> name), from, to);
            Unit unit = table.headings().get(first).unit();
            entries.add(new Entry(well, interval, unit, colours.get(row), codes.get(row), lines[row]));
        }
        if (entries.isEmpty()) {
            throw new InputException(file + ": no row names a facies");
        }
        return entries;
    }

    /** A top without a base lasts to the next top, or to the deepest row. */
    private static List<Entry> topsOf(Well well) {
        if (well.tops().isEmpty()) {
            throw new InputException(well.source() + ": it has no ~Tops_Data section to describe depths");
        }
        return well.tops().stream()
                .map(top -> {
                    double next = well.tops().stream()
                            .mapToDouble(Interval::top)
                            .filter(depth -> depth > top.top())
                            .min()
                            .orElse(Math.max(
                                    top.top(), well.index().statistics().getMax()));
                    return new Entry(
                            well.name(),
                            top.thickness() > 0 ? top : Interval.of(top.name(), top.top(), next),
                            well.index().unit(),
                            "",
                            "",
                            1);
                })
                .toList();
    }

    static List<String> optional(TextTable table, OptionalInt column) {
        return column.isPresent()
                ? table.columns().texts(column.getAsInt())
                : Collections.nCopies(table.columns().lines().length, "");
    }
}
