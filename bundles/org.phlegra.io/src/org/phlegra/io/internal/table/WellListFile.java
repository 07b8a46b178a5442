package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Lists;

/** Reads a list of wells: {@code WELL} and {@code LITHOLOGY}; and perhaps a place, a {@code FILE} of logs, {@code TOP} and {@code BASE}. */
public final class WellListFile {
    /**
     * One well. A text is empty, and a depth {@code NaN}, where the list has none.
     *
     * @param depthUnit none means that of the well's logs
     */
    public record Entry(
            String well,
            String lithology,
            Optional<Place> place,
            String file,
            double top,
            double base,
            Unit depthUnit,
            int line) {}

    private WellListFile() {}

    /** Takes the unit of the survey's coordinates. Lithologies that differ only in letter case get the first spelling. */
    public static List<Entry> read(Path file, Unit coordinates, Context context) {
        List<String> wellNames = Lists.joined(TextTable.WELL_NAMES, List.of("NAME"));
        TextTable table = TextTable.read(file, wellNames, context);
        List<String> wells = table.columns().texts(table.require(wellNames));
        List<String> lithologies =
                table.columns().texts(table.require(List.of("LITHOLOGY", "FACIES", "LITHOFACIES", "CLASS")));
        List<String> files = IndexFile.optional(table, table.find(List.of("FILE", "LAS", "LOG")));
        List<Optional<Place>> places = Place.of(table, coordinates);
        OptionalInt top = table.find(List.of("TOP"));
        Unit unit = top.isPresent() ? table.headings().get(top.getAsInt()).unit() : Unit.NONE;
        double[] none =
                DoubleStream.generate(() -> Double.NaN).limit(wells.size()).toArray();
        double[] tops = top.isPresent() ? table.quantities(top.getAsInt(), unit, 1) : none;
        double[] bases = top.isPresent() ? table.quantities(table.require(List.of("BASE", "BOTTOM")), unit, 1) : none;
        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; row < wells.size(); row++) {
            int line = table.columns().lines()[row];
            if (wells.get(row).isEmpty() || !seen.add(wells.get(row))) {
                throw InputException.at(
                        table.place(),
                        line,
                        wells.get(row).isEmpty() ? "the well's name is empty" : wells.get(row) + " is listed twice");
            }
            if (tops[row] >= bases[row]) {
                throw InputException.at(table.place(), line, "TOP is not above BASE");
            }
            String lithology = lithologies.get(row).matches("[-?]*")
                    ? ""
                    : spellings.computeIfAbsent(lithologies.get(row), name -> name);
            entries.add(new Entry(
                    wells.get(row), lithology, places.get(row), files.get(row), tops[row], bases[row], unit, line));
        }
        return entries;
    }
}
