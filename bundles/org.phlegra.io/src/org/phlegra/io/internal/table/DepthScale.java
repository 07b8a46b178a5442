package org.phlegra.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.io.internal.text.MissingValues;

/** The unit and the datum of the depths in a table of descriptions or tops, from wherever the table gives them. */
final class DepthScale {
    private static final Pattern NOT_PICKED = Pattern.compile(
            "(?i)abs(ent)?|eroded|faulted( out)?|missing|not ?(present|reached|picked|logged|penetrated)|n/?[prd]|nde");
    private static final Pattern FEET =
            Pattern.compile("(?i)(?<!\\p{L})(ft|feet|foot(age)?|fu(ss|ß)|pies|pés|pieds)(?!\\p{L})");
    private static final Pattern VERTICAL =
            Pattern.compile("(?i)(?!.*\\b(md|measured)\\b).*(tvd|sub-?sea|true vertical).*");

    private final IndexColumns columns;
    private final TextTable table;
    private final Columns cells;
    private final MissingValues missing;
    private final List<String> unitsOfRows;
    private final Unit unit;
    private final Heading.Datum datum;

    /** Depths below sea level are often written as elevations, and then this is -1. */
    private final int sign;

    DepthScale(IndexColumns columns, MissingValues missing) {
        this.columns = columns;
        this.table = columns.table();
        this.cells = table.columns();
        this.missing = missing;
        this.unitsOfRows = unitsIn(table.roles().find(Role.DEPTH_UNIT));
        List<Heading> depths = columns.depths().mapToObj(table.headings()::get).toList();
        this.datum = depths.stream()
                .map(Heading::datum)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        this.unit = depths.stream()
                .map(this::lengthOf)
                .filter(Unit::isKnown)
                .findFirst()
                .or(() -> unitsOfRows.contains("")
                        ? table.depthUnitInTitle().or(this::unitBesideThickness)
                        : Optional.empty())
                .orElse(Unit.NONE);
        this.sign = datum == Heading.Datum.SUBSEA
                        && cells.texts(columns.depths().findFirst().orElseThrow()).stream()
                                        .mapToDouble(DecimalMark::parseEither)
                                        .filter(depth -> !Double.isNaN(depth) && !missing.isMarker(depth))
                                        .map(Math::signum)
                                        .sum()
                                < 0
                ? -1
                : 1;
    }

    /** A unit is often written only in the first row that has it. */
    private List<String> unitsIn(OptionalInt column) {
        List<String> texts = new ArrayList<>(table.texts(column));
        boolean told = false;
        for (int row = 0; row < texts.size() && column.isPresent(); row++) {
            if (Columns.isNoValue(texts.get(row))) {
                texts.set(row, row == 0 ? "" : texts.get(row - 1));
                if (!told) {
                    cells.warn(table.place() + ", line " + cells.line(row)
                            + ": rows without a unit were given the one above, or else that of the well");
                }
                told = true;
            } else if (!Role.DEPTH.isMeasuredIn(Unit.of(texts.get(row)))) {
                throw InputException.at(
                        table.place(), cells.line(row), "'" + texts.get(row) + "' is no known unit of length");
            }
        }
        return texts;
    }

    /** Beds are measured in centimetres or inches where depths are in metres or feet. */
    private Optional<Unit> unitBesideThickness() {
        Optional<Unit> found = columns.thickness().stream()
                .mapToObj(table.headings()::get)
                .map(this::lengthOf)
                .filter(Unit::isKnown)
                .map(own -> List.of("ft", "in").contains(own.symbol()) ? Unit.of("ft") : Unit.METRE)
                .findFirst();
        found.ifPresent(own -> cells.warn(table.place() + ": its depths have no unit, and were taken to be in "
                + own.symbol() + " by that of its thicknesses"));
        return found;
    }

    private Unit lengthOf(Heading heading) {
        if (heading.unit().isKnown() && !Role.DEPTH.isMeasuredIn(heading.unit())) {
            throw new InputException(
                    table.place() + ": " + heading.name() + " is in " + heading.unit() + ", which is no unit of depth");
        }
        if (!heading.unit().isKnown() && !heading.unit().symbol().isEmpty()) {
            cells.warn(table.place() + ": '" + heading.unit() + "' after " + heading.name()
                    + " is no known unit, and was passed over; " + TableOptions.UNIT + " HEADING=UNIT gives one");
        }
        return heading.unit();
    }

    /** Warns where something else in or about the table speaks of feet or of vertical depth, and its headings do not. */
    void doubt(String fileName) {
        List<String> hints = Stream.of(
                        Stream.of(fileName, table.sheet().name()),
                        table.remarks().values().stream(),
                        table.roles()
                                .unused()
                                .mapToObj(cells::texts)
                                .filter(texts -> Set.copyOf(texts).size() == 1)
                                .map(List::getFirst))
                .flatMap(some -> some)
                .toList();
        Stream.concat(hints.stream(), table.headings().stream().map(Heading::text))
                .filter(text -> !unit.isKnown()
                        && unitsOfRows.contains("")
                        && FEET.matcher(text).find())
                .limit(1)
                .forEach(text ->
                        cells.warn(table.place() + ": its depths were taken to be in the unit of the well, although '"
                                + text + "' speaks of feet; " + TableOptions.UNIT + " HEADING=ft settles it"));
        boolean saysMeasured = columns.depths()
                .anyMatch(column ->
                        Vocabulary.key(table.headings().get(column).text()).matches(".*(MD|MEASURED).*"));
        hints.stream()
                .filter(text -> datum == Heading.Datum.MEASURED
                        && !saysMeasured
                        && VERTICAL.matcher(text).matches())
                .limit(1)
                .forEach(text -> cells.warn(table.place() + ": its depths were taken as measured, although '" + text
                        + "' speaks of vertical ones; " + TableOptions.UNIT + " \"HEADING=m TVDSS\" settles it"));
    }

    Heading.Datum datum() {
        return datum;
    }

    /** Returns the unit of a row's depths; none means that of the well. */
    Unit unitOf(int row) {
        return unit.isKnown() || unitsOfRows.get(row).isEmpty() ? unit : Unit.of(unitsOfRows.get(row));
    }

    /** Returns a cell in the unit of its row; {@code NaN} if it is missing, or there is no such column. */
    double value(int row, OptionalInt column) {
        if (column.isEmpty()
                || cells.isMissing(row, column.getAsInt())
                || NOT_PICKED.matcher(cells.text(row, column.getAsInt())).matches()) {
            return Double.NaN;
        }
        Heading heading = table.headings().get(column.getAsInt());
        double written = cells.require(row, column.getAsInt(), heading.name());
        double factor = heading.unit().factorTo(unitOf(row));
        return missing.isMarker(written) ? Double.NaN : Decimals.round(sign * written * factor, 9);
    }
}
