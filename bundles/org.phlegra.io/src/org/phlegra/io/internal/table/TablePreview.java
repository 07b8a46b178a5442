package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.FileNames;

/**
 * How a table is understood with some options, for the user to see and to change before it is imported.
 *
 * @param namings the wells that it names
 * @param problem why it cannot be imported so, or empty
 */
public record TablePreview(List<Column> columns, TableKind kind, List<IndexFile.Naming> namings, String problem) {
    private static final int SHOWN_ROWS = 8;

    /** A column, with the first of its cells. */
    public record Column(Heading heading, Role role, List<String> cells) {}

    /** Tells whether a file is read as a table, and so has columns to choose. */
    public static boolean isTable(Path file) {
        return Sheet.EXTENSIONS.contains(FileNames.extension(file));
    }

    /**
     * Tries a file as descriptions or tops.
     *
     * @param wholeImport does all that the import would, for its warnings and its refusal
     */
    public static TablePreview ofIndex(Path file, IndexFile.Purpose purpose, Runnable wholeImport, Context context) {
        return of(
                IndexFile.KIND,
                () -> IndexFile.tables(file, purpose, context),
                table -> IndexFile.of(file, table, purpose, context).namings(),
                wholeImport);
    }

    /** Tries a file as logs. A well that it shares with some others becomes a run of that one. */
    public static TablePreview ofLogs(Path file, List<WellIdentity> others, Context context) {
        WellDirectory known = new WellDirectory(others);
        WellMatcher aliases = new WellMatcher(new WellDirectory(List.of()), file, context);
        return of(
                WellTableReader.KIND,
                () -> List.of(TextTable.read(file, WellTableReader.KIND, context)),
                table -> {
                    WellTableReader.findDepth(table);
                    WellColumns owners = WellColumns.find(table);
                    return owners.groups().stream()
                            .map(rows -> {
                                String written =
                                        owners.title(rows[0]).isEmpty() ? FileNames.stem(file) : owners.title(rows[0]);
                                WellIdentity own = new WellIdentity(
                                        aliases.aliasOf(written).orElse(written),
                                        "",
                                        owners.ids().get(rows[0]),
                                        "");
                                WellMatcher.Match match = known.named(own.name()).stream()
                                        .filter(other -> other.conflictWith(own).isEmpty())
                                        .findFirst()
                                        .map(other -> new WellMatcher.Match(other, "as a further run"))
                                        .orElse(new WellMatcher.Match(own, "as a new well"));
                                return new IndexFile.Naming(
                                        written,
                                        rows.length,
                                        Optional.of(match)
                                                .filter(one -> !own.name().equals(TableOptions.NO_WELL)));
                            })
                            .toList();
                },
                () -> context.read(file, Well.class));
    }

    /** What was found before a refusal is shown with it, since that is when the user needs to see the columns. */
    public static TablePreview of(
            TableKind kind,
            Supplier<List<TextTable>> reading,
            Function<TextTable, List<IndexFile.Naming>> naming,
            Runnable wholeImport) {
        List<TextTable> tables = new ArrayList<>();
        List<IndexFile.Naming> namings = new ArrayList<>();
        String problem = "";
        try {
            tables.addAll(reading.get());
            for (TextTable table : tables) {

                naming.apply(table)
                        .forEach(one -> namings.add(
                                one.written().isEmpty() && tables.size() > 1
                                        ? new IndexFile.Naming(table.sheet().name(), one.rows(), one.match())
                                        : one));
            }
            wholeImport.run();
        } catch (InputException e) {
            problem = String.valueOf(e.getMessage());
        }
        boolean refused = !problem.isEmpty();
        List<Column> columns = tables.stream()
                .limit(1)
                .flatMap(table -> IntStream.range(0, table.headings().size())
                        .mapToObj(column -> new Column(
                                table.headings().get(column),
                                table.roles()
                                        .givenTo(column)
                                        .filter(role -> refused)
                                        .orElse(table.roles().of(column)),
                                IntStream.range(
                                                0,
                                                Math.min(
                                                        SHOWN_ROWS,
                                                        table.columns().size()))
                                        .mapToObj(row -> table.columns().text(row, column))
                                        .toList())))
                .toList();
        return new TablePreview(columns, kind, namings, problem);
    }
}
