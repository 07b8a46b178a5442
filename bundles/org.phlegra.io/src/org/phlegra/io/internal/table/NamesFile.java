package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.io.internal.text.DecimalMark;

/** Reads what lithology codes stand for: {@code CODE}, {@code FACIES} and perhaps {@code COLOUR}. */
public final class NamesFile {
    /** The meaning of a code. The colour is empty where the file has none. */
    public record Entry(String code, String name, String colour) {}

    private NamesFile() {}

    /** Tells whether two codes are the same word in any letter case, or the same number. */
    public static boolean isSameCode(String one, String other) {
        return one.equalsIgnoreCase(other) || DecimalMark.parseEither(one) - DecimalMark.parseEither(other) == 0;
    }

    /** Returns the row of a table that explains a code. */
    public static Optional<Entry> find(String code, List<Entry> table) {
        return table.stream().filter(row -> isSameCode(row.code, code)).findFirst();
    }

    /** Returns the rows that have both a code and a name. */
    public static List<Entry> read(Path file, Context context) {
        TextTable table = TextTable.read(file, IndexFile.FACIES_NAMES, context);
        List<String> codes = table.columns().texts(table.require(List.of("CODE")));
        List<String> names = table.columns().texts(table.require(IndexFile.FACIES_NAMES));
        List<String> colours = IndexFile.optional(table, table.find(IndexFile.COLOUR_NAMES));
        return IntStream.range(0, codes.size())
                .mapToObj(row -> new Entry(codes.get(row), names.get(row), colours.get(row)))
                .filter(entry -> !entry.code.isEmpty() && !entry.name.isEmpty())
                .toList();
    }
}
