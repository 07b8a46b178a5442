package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phlegra.core.algorithm.Context;
import org.phlegra.io.internal.text.DecimalMark;

/** Reads what lithology codes stand for: {@code CODE}, {@code FACIES} and perhaps {@code COLOUR}. */
public final class NamesFile {
    private static final Role[] NAMES = {Role.FACIES, Role.FORMATION, Role.NAME, Role.DESCRIPTION};
    /** The meaning of a code. The colour is empty where the file has none. */
    public record Entry(String code, String name, String colour) {}

    private NamesFile() {}

    /** Tells whether two codes are the same word in any letter case, or the same number. */
    public static boolean isSameCode(String one, String other) {
        return Spellings.key(one).equals(Spellings.key(other))
                || DecimalMark.parseEither(one) - DecimalMark.parseEither(other) == 0;
    }

    /** Returns the row of a table that explains a code. */
    public static Optional<Entry> find(String code, List<Entry> table) {
        return table.stream().filter(row -> isSameCode(row.code, code)).findFirst();
    }

    /** Returns the rows that have both a code and a name. */
    public static List<Entry> read(Path file, Context context) {
        TextTable table = TextTable.read(
                file, new TableKind(List.of(List.of(Role.CODE), List.of(NAMES)), List.of(Role.COLOUR)), context);
        List<String> codes = table.columns().texts(table.roles().require(Role.CODE));
        List<String> names = table.columns().texts(table.roles().require(NAMES));
        List<String> colours = table.texts(table.roles().find(Role.COLOUR));
        table.roles().report();
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; row < codes.size(); row++) {
            if (codes.get(row).isEmpty() || names.get(row).isEmpty()) {
                context.warn(table.place() + ", line " + table.columns().line(row)
                        + ": left out a row that lacks its code or its name");
            } else {
                entries.add(new Entry(codes.get(row), names.get(row), colours.get(row)));
            }
        }
        return entries;
    }
}
