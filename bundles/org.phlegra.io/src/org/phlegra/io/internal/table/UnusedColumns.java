package org.phlegra.io.internal.table;

import java.util.List;
import java.util.Optional;
import org.phlegra.io.internal.text.Columns;

/** Warns of the columns of descriptions or tops that have no role, and look like a well's name, a depth or its unit. */
record UnusedColumns(IndexColumns columns, DepthEvidence evidence, double[] depths) {

    /** Looks at them once all roles are taken. */
    static void doubt(IndexColumns columns) {
        DepthEvidence evidence = new DepthEvidence(columns.table(), columns.wells());
        UnusedColumns unused = new UnusedColumns(
                columns, evidence, evidence.numbers(columns.depths().findFirst().orElseThrow()));
        ColumnRoles roles = columns.table().roles();
        roles.unused().filter(column -> !roles.isRival(column)).forEach(unused::doubt);
    }

    private void doubt(int column) {
        ColumnRoles roles = columns.table().roles();
        Heading heading = columns.table().headings().get(column);
        List<String> cells = columns.table().columns().texts(column);
        if (cells.stream().allMatch(Columns::isNoValue)) {
            return;
        }
        if (columns.wells().column().isEmpty() && looksLikeWells(heading, cells)) {
            roles.doubt(
                    column,
                    "looks like the name of a well, but none of its values is one here, so it was not used",
                    Role.WELL);
        } else if (heading.names(Role.DEPTH_UNIT) && !heading.names(Role.FORMATION)) {
            roles.doubt(column, "holds something else than units of length, and was not used", Role.DEPTH_UNIT);
        } else if (roles.isMostlyNumeric(column)
                && heading.datum() == Heading.Datum.MEASURED
                && !heading.stem().contains("ELEV")) {
            depthLike(column, heading)
                    .ifPresent(role -> roles.doubt(column, "looks like a depth, but was not used", role));
        }
    }

    private boolean looksLikeWells(Heading heading, List<String> cells) {
        List<String> values = cells.stream()
                .filter(cell -> !Columns.isNoValue(cell))
                .distinct()
                .toList();

        boolean numbersTheRows = heading.isNamed("ID") && values.size() == cells.size();
        return heading.suggests(Role.WELL) && !numbersTheRows
                || WellColumns.partsTheDepths(cells, depths)
                || WellColumns.areNumberedLikeWells(heading, cells)
                        && (DepthEvidence.overlap(depths) || WellColumns.comeInBlocks(cells));
    }

    /** The middle of each interval is a depth too, but adds nothing. */
    private Optional<Role> depthLike(int column, Heading heading) {
        if (heading.suggests(Role.BASE) || columns.base().isEmpty() && evidence.isWithinSteps(column, depths)) {
            return Optional.of(Role.BASE);
        }
        boolean middle = columns.top().isPresent()
                && columns.base().isPresent()
                && heading.suggests(Role.DEPTH)
                && !evidence.liesOutside(
                        column, columns.top().getAsInt(), columns.base().getAsInt());
        return Optional.of(Role.TOP)
                .filter(role -> !middle && (heading.suggests(Role.TOP) || heading.suggests(Role.DEPTH)));
    }
}
