package org.phlegra.wells.internal.classlog;

import java.util.List;
import org.phlegra.core.util.CsvOutput;

/** The column for the unit of each well's depths, which a table has only if they differ. */
public final class DepthUnitColumn {
    private final boolean present;

    public DepthUnitColumn(Classification classification) {
        present = classification.logs().stream()
                        .map(DepthUnitColumn::unit)
                        .distinct()
                        .count()
                > 1;
    }

    private static String unit(ClassLog log) {
        return log.well().index().unit().symbol();
    }

    public List<String> headings() {
        return present ? List.of("DEPTH_UNIT") : List.of();
    }

    /** Adds the cell of a row of one well, if there is a column. */
    public CsvOutput write(CsvOutput csv, ClassLog log) {
        return present ? csv.text(unit(log)) : csv;
    }
}
