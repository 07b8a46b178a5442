package org.phlegra.io.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phlegra.core.data.Unit;

/**
 * A place in a seismic survey, as a table gives it.
 *
 * @param onGrid whether the two numbers are an inline and a crossline, and not coordinates
 */
public record Place(double first, double second, boolean onGrid) {
    static final List<String> X_NAMES = List.of("X", "EASTING", "X LOC", "CDP X");
    static final List<String> Y_NAMES = List.of("Y", "NORTHING", "Y LOC", "CDP Y");
    static final List<String> INLINE_NAMES = List.of("INLINE", "ILINE", "IL", "INL");
    static final List<String> CROSSLINE_NAMES = List.of("CROSSLINE", "XLINE", "XL", "CRL");

    /** Returns the place of each row that has one. Coordinates are converted to a unit if their heading names another. */
    static List<Optional<Place>> of(TextTable table, Unit unit) {
        boolean onGrid = table.find(X_NAMES).isEmpty() || table.find(Y_NAMES).isEmpty();
        if (onGrid
                && table.find(INLINE_NAMES).isEmpty()
                && table.find(CROSSLINE_NAMES).isEmpty()) {
            return Collections.nCopies(table.columns().lines().length, Optional.empty());
        }
        double[] first = table.quantities(table.require(onGrid ? INLINE_NAMES : X_NAMES), unit, 1);
        double[] second = table.quantities(table.require(onGrid ? CROSSLINE_NAMES : Y_NAMES), unit, 1);
        return IntStream.range(0, first.length)
                .mapToObj(row -> Optional.of(new Place(first[row], second[row], onGrid))
                        .filter(place -> Double.isFinite(place.first + place.second)))
                .toList();
    }
}
