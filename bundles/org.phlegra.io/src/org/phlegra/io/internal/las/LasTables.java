package org.phlegra.io.internal.las;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.io.internal.text.Grid;
import org.phlegra.io.internal.text.GridBuilder;

/** Gives the tops and the lithology of a LAS file as tables, so that they are understood like those of a workbook. */
public final class LasTables {
    private LasTables() {}

    /** Returns the tables by the titles of their sections. Each row has the line of that title. */
    public static Map<String, Grid> read(Path file, String text, Context context) {
        LasFile las = new LasFile(file, text, context);
        Well well = las.identity(Unit.NONE);
        String name = well.header().getOrDefault("WBN", well.header().getOrDefault("WELL", ""));
        String id = well.header().getOrDefault("UWI", "");
        Map<String, Grid> tables = new LinkedHashMap<>();
        for (IntervalSections.Listing listing : las.intervals()) {
            GridBuilder rows = new GridBuilder();
            String unit = listing.unit().symbol();
            rows.add(
                    List.of(
                            "WELL",
                            "UWI",
                            listing.tops() ? "FORMATION" : "LITHOLOGY",
                            Labels.withUnit("TOP", unit),
                            Labels.withUnit("BASE", unit)),
                    listing.line());
            listing.intervals()
                    .forEach(one -> rows.add(
                            List.of(
                                    name,
                                    id,
                                    one.name(),
                                    Decimals.fixed(one.top(), 6),
                                    one.thickness() > 0 ? Decimals.fixed(one.base(), 6) : ""),
                            listing.line()));
            tables.putIfAbsent(listing.title(), rows.grid());
        }
        if (tables.isEmpty()) {
            throw new InputException(
                    file + ": it has no ~Tops_Data, ~Tops or ~Lithology_Data section to describe depths");
        }
        return tables;
    }
}
