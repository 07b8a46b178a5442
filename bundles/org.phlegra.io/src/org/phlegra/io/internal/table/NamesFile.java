package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;

/** Reads what lithology codes stand for: {@code CODE}, {@code FACIES} and perhaps {@code COLOUR}. */
public final class NamesFile {
    /** The meaning of a code. The colour is empty where the file has none. */
    public record Entry(String code, String name, String colour) {}

    private NamesFile() {}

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
