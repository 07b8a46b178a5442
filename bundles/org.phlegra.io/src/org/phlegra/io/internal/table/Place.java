package org.phlegra.io.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.phlegra.core.data.Unit;

/**
 * A place in a seismic survey, as a table gives it.
 *
 * @param onGrid whether the two numbers are an inline and a crossline, and not coordinates
 */
public record Place(double first, double second, boolean onGrid) {

    /** Returns the place of each row that has one. Coordinates are converted to a unit if their heading names another. */
    static List<Optional<Place>> of(TextTable table, Unit unit) {
        Predicate<Role> has = role -> table.roles().given(role).isPresent()
                || table.headings().stream().anyMatch(heading -> heading.names(role));
        boolean onGrid = !has.test(Role.X)
                || !has.test(Role.Y)
                || table.roles().given(Role.INLINE).isPresent();
        if (onGrid && !has.test(Role.INLINE) && !has.test(Role.CROSSLINE)) {
            return Collections.nCopies(table.columns().size(), Optional.empty());
        }
        double[] first = table.quantities(table.roles().require(onGrid ? Role.INLINE : Role.X), unit, 1);
        double[] second = table.quantities(table.roles().require(onGrid ? Role.CROSSLINE : Role.Y), unit, 1);
        return IntStream.range(0, first.length)
                .mapToObj(row -> Optional.of(new Place(first[row], second[row], onGrid))
                        .filter(place -> Double.isFinite(place.first + place.second)))
                .toList();
    }
}
