package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.io.internal.text.GridBuilder;

/** Turns a table with a row for each well and a column for each formation into a list of tops. */
final class WideTops {
    private static final Pattern NO_FORMATION =
            Pattern.compile("KB|GL|DF|RT|.*ELEV.*|.*DATE.*|LAT.*|LON.*|[XYZ]|EAST.*|NORTH(ING)?|NO|ID");

    private WideTops() {}

    /** Returns the list if the table is of that kind, as depths that rise along each row show; otherwise the table itself. */
    static TextTable unfolded(Path file, TextTable table, Context context) {
        List<Heading> headings = table.headings();
        List<Integer> owners = IntStream.range(0, headings.size())
                .filter(column -> Stream.of(Role.WELL, Role.UWI).anyMatch(headings.get(column)::names))
                .boxed()
                .toList();
        List<Integer> zones = table.roles()
                .unused()
                .filter(column -> !owners.contains(column)
                        && table.roles().isMostlyNumeric(column)
                        && !NO_FORMATION.matcher(headings.get(column).stem()).matches())
                .boxed()
                .toList();
        if (owners.isEmpty()
                || zones.size() < 2
                || table.roles().given(Role.values()).isPresent()
                || headings.stream()
                        .anyMatch(heading -> Stream.of(Role.FACIES, Role.FORMATION, Role.TOP, Role.BASE, Role.DEPTH)
                                .anyMatch(heading::names))
                || !riseAlongRows(table.columns(), zones)) {
            return table;
        }
        GridBuilder rows = new GridBuilder();
        table.remarks().forEach((line, remark) -> rows.add(List.of("# " + remark), line));
        Columns cells = table.columns();
        rows.add(
                Lists.joined(
                        owners.stream()
                                .map(column -> headings.get(column).text())
                                .toList(),
                        List.of("Formation", "Top", "UOM")),
                1);
        for (int row = 0; row < cells.size(); row++) {
            int own = row;
            zones.stream()
                    .filter(column -> !cells.isMissing(own, column))
                    .forEach(column -> rows.add(
                            Lists.joined(
                                    owners.stream()
                                            .map(owner -> cells.text(own, owner))
                                            .toList(),
                                    List.of(
                                            headings.get(column).name(),
                                            cells.text(own, column),
                                            headings.get(column).unit().text())),
                            cells.line(own)));
        }
        context.warn(table.place()
                + ": it has no column of names, so these columns were taken as the tops of formations: "
                + zones.stream().map(column -> headings.get(column).text()).collect(Collectors.joining(", ")));
        return table.rearranged(file, rows.grid(), IndexColumns.KIND, context);
    }

    private static boolean riseAlongRows(Columns cells, List<Integer> zones) {
        return IntStream.range(0, cells.size()).allMatch(row -> {
            double[] depths = zones.stream()
                    .mapToDouble(column -> DecimalMark.parseEither(cells.text(row, column)))
                    .filter(depth -> depth > 0)
                    .toArray();
            return IntStream.range(1, depths.length).allMatch(i -> depths[i] >= depths[i - 1]);
        });
    }
}
