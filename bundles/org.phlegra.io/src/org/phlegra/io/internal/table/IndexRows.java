package org.phlegra.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.io.internal.text.MissingValues;

/** Turns the rows of a table of descriptions or tops into intervals, one well at a time. */
final class IndexRows {
    private final IndexColumns columns;
    private final TextTable table;
    private final Columns cells;
    private final MissingValues missing;
    private final List<String> colours;
    private final List<String> codes;
    private final List<String> units;
    private final Unit unit;
    private final Heading.Datum datum;

    /** Depths below sea level are often written as elevations, and then this is -1. */
private final int sign;

/** The lines of the rows that were left out or completed, by what is to be said of them. */
    private final Map<String, List<Integer>> remarks = new LinkedHashMap<>();

    /** The limits of a row, in one unit. One that the row does not give is {@code NaN}. */
    private record Limits(int row, double top, double base, Unit unit) {}

    IndexRows(IndexColumns columns, Context context) {
        this.columns = columns;
        this.table = columns.table();
        this.cells = table.columns();
        this.missing = new MissingValues(Double.NaN, context);
        this.colours = table.texts(table.roles().find(Role.COLOUR));
        this.codes = table.texts(
                table.roles().of(columns.label()) == Role.CODE
                        ? OptionalInt.empty()
                        : table.roles().find(Role.CODE));
        OptionalInt unitColumn = table.roles().find(Role.DEPTH_UNIT);
        this.units = unitsIn(unitColumn.isPresent() ? unitColumn : unitsByValue());
        List<Heading> depths = Stream.of(columns.top(), columns.base(), columns.depth())
                .flatMapToInt(OptionalInt::stream)
                .mapToObj(table.headings()::get)
                .toList();
        this.datum = depths.stream()
                .map(Heading::datum)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        this.unit = depths.stream().map(this::lengthOf).filter(Unit::isKnown).findFirst()
    .or(() -> units.contains("") ? table.depthUnitInTitle().or(this::unitBesideThickness) : Optional.empty()).orElse(Unit.NONE);
this.sign = datum == Heading.Datum.SUBSEA && Stream.of(columns.top(), columns.base(), columns.depth()).flatMapToInt(OptionalInt::stream).limit(1)
    .mapToObj(cells::texts).flatMap(List::stream).mapToDouble(DecimalMark::parseEither).filter(depth -> !Double.isNaN(depth) && !missing.isMarker(depth)).map(Math::signum).sum() < 0 ? -1 : 1;
}

/** A unit is often written only in the first row that has it. */
private List<String> unitsIn(OptionalInt column) {
    List<String> texts = new ArrayList<>(table.texts(column));
    for (int row = 0; row < texts.size() && column.isPresent(); row++) {
        if (Columns.isNoValue(texts.get(row))) {
            texts.set(row, row == 0 ? "" : texts.get(row - 1));
            remarks.computeIfAbsent("the unit is empty in %s, taken as " + (texts.get(row).isEmpty() ? "the well's" : "the one above"), text -> new ArrayList<>()).add(cells.line(row));
        } else if (!Role.DEPTH.isMeasuredIn(Unit.of(texts.get(row)))) {
            throw InputException.at(table.place(), cells.line(row), "'" + texts.get(row) + "' is no known unit of length");
        }
    }
    return texts;
}

/** Beds are measured in centimetres or inches where depths are in metres or feet. */
private Optional<Unit> unitBesideThickness() {
    Optional<Unit> found = columns.thickness().stream().mapToObj(table.headings()::get).map(this::lengthOf).filter(Unit::isKnown)
        .map(own -> List.of("ft", "in").contains(own.symbol()) ? Unit.of("ft") : Unit.METRE).findFirst();
    found.ifPresent(own -> cells.warn(table.place() + ": its depths have no unit, and were taken to be in " + own.symbol() + " by that of its thicknesses"));
    return found;
}

    private OptionalInt unitsByValue() {
        OptionalInt found = table.roles()
                .unused()
                .filter(column -> cells.size() > 0
                        && cells.texts(column).stream().allMatch(cell -> cell.matches("(?i)m|ft|feet|met(er|re)s?")))
                .findFirst();
        found.ifPresent(column -> {
            table.roles().take(column, Role.DEPTH_UNIT);
            table.roles().doubt(column, "holds units of length, and was taken as that of the depths", Role.DEPTH_UNIT);
        });
        return found;
    }

    /** A depth in a unit that cannot be converted would be put at the wrong place, so that is refused. */
    private Unit lengthOf(Heading heading) {
        if (heading.unit().isKnown() && !Role.DEPTH.isMeasuredIn(heading.unit())) {
            throw new InputException(table.place() + ": " + heading.name() + " is in "
                    + heading.unit().symbol() + ", which is no unit of depth");
        }
        if (!heading.unit().isKnown() && !heading.unit().symbol().isEmpty()) {
            cells.warn(table.place() + ": '" + heading.unit() + "' after " + heading.name()
                    + " is no known unit, and was passed over; " + TableOptions.UNIT + " \"" + heading.name()
                    + "=ft\" gives one");
        }
        return heading.unit();
    }

    /** Returns the intervals of some rows, which all belong to one well. */
    List<IndexFile.Entry> of(int[] rows, String well) {
        List<Limits> given = Arrays.stream(rows)
                .mapToObj(this::limits)
                .flatMap(Optional::stream)
                .toList();
        NavigableSet<Double> tops = new TreeSet<>();
        NavigableSet<Double> bases = new TreeSet<>();
        for (Limits limits : given) {
            tops.add(limits.top * limits.unit.factorTo(Unit.METRE));
            bases.add(limits.base * limits.unit.factorTo(Unit.METRE));
        }
        Stream.of(tops, bases).forEach(depths -> depths.remove(Double.NaN));
        List<IndexFile.Entry> entries = new ArrayList<>();
        for (Limits limits : given) {
            String name = cells.text(limits.row, columns.label());
            double metres = limits.unit.factorTo(Unit.METRE);
            double top = Double.isNaN(limits.top)
                    ? Objects.requireNonNullElse(bases.lower(limits.base * metres), 0.0) / metres
                    : limits.top;
            Optional<Double> base = Optional.of(limits.base)
                    .filter(depth -> !depth.isNaN())
                    .or(() -> Optional.ofNullable(tops.higher(top * metres))
                            .map(next -> Decimals.round(next / metres, 9)));
            if (Columns.isNoValue(name) || missing.isMarker(name)) {
                remark("without a " + table.roles().of(columns.label()).word(), limits.row);
            } else if (base.isEmpty() && name.matches("(?i)t\\.?d\\.?|(total|final) ?depth|eoh|end of hole")) {
                remark("with the total depth, where the zone above ends", limits.row);
            } else {
                entries.add(entry(well, name, limits, top, base));
            }
        }
        // At a top the deeper zone holds, and it is the later of two rows that wins.
        return columns.base().isEmpty() && columns.depth().isEmpty()
                ? entries.stream()
                        .sorted(Comparator.comparingDouble(entry ->
                                entry.interval().top() * entry.scale().unit().factorTo(Unit.METRE)))
                        .toList()
                : entries;
    }

    private IndexFile.Entry entry(String well, String name, Limits limits, double top, Optional<Double> base) {
        int line = cells.line(limits.row);
        if (base.orElse(top) < top) {
            throw InputException.at(
                    table.place(),
                    line,
                    "TOP " + Decimals.exact(top) + " is below BASE " + Decimals.exact(base.orElseThrow()));
        }
        UnaryOperator<String> orEmpty = text -> Columns.isNoValue(text) ? "" : text;
        return new IndexFile.Entry(
                well,
                Interval.of(name, top, base.orElse(top)),
                new IndexFile.Scale(limits.unit, datum, base.isEmpty()),
                orEmpty.apply(colours.get(limits.row)),
                orEmpty.apply(codes.get(limits.row)),
                table.place(),
                line);
    }

    private Optional<Limits> limits(int row) {
        Unit own = units.get(row).isEmpty() || unit.isKnown() ? unit : Unit.of(units.get(row));
        if (Stream.of(columns.top(), columns.base(), columns.depth())
                .flatMapToInt(OptionalInt::stream)
                .allMatch(column -> cells.isMissing(row, column))) {
            return leftOut(row);
        }
        double top = value(row, columns.top(), own);
        double base = value(row, columns.base(), own);
        if (Double.isNaN(top) && columns.depth().isPresent()) {
            double depth = value(row, columns.depth(), own);
            return Double.isNaN(depth) ? leftOut(row) : Optional.of(new Limits(row, depth, depth, own));
        }
        double thickness = Math.abs(value(row, columns.thickness(), own));
        if (Double.isNaN(top) && (columns.top().isPresent() || Double.isNaN(base))) {
            return leftOut(row);
        }
        if (Double.isNaN(base) && columns.base().isPresent()) {
            if (!cells.isMissing(row, columns.base().getAsInt())
                    || !List.of(Role.FORMATION, Role.NAME)
                            .contains(table.roles().of(columns.label()))) {
                return leftOut(row);
            }
            remarks.computeIfAbsent("the base is empty in %s, taken down to the next top", text -> new ArrayList<>())
                    .add(cells.line(row));
        }
        return Optional.of(new Limits(
                row,
                Double.isNaN(top) ? Decimals.round(base - thickness, 9) : top,
                Double.isNaN(base) ? Decimals.round(top + thickness, 9) : base,
                own));
    }

    private Optional<Limits> leftOut(int row) {
        remark("whose depth is missing", row);
        return Optional.empty();
    }

    private void remark(String cause, int row) {
        remarks.computeIfAbsent("left out %s " + cause, text -> new ArrayList<>())
                .add(cells.line(row));
    }

    
    private double value(int row, OptionalInt column, Unit target) {
        if (column.isEmpty() || cells.isMissing(row, column.getAsInt())) {
            return Double.NaN;
        }
        Heading heading = table.headings().get(column.getAsInt());
        double written = cells.require(row, column.getAsInt(), heading.name());
        double depth =
                missing.isMarker(written) ? Double.NaN : sign * written;
        return heading.unit().symbol().equals(target.symbol())
                        || !heading.unit().isKnown()
                ? depth
                : Decimals.round(depth * heading.unit().factorTo(target), 9);
    }

    /** Warns of the rows that were left out or completed. */
    void report() {
        remarks.forEach((text, lines) -> cells.warn(table.place() + ", line " + Collections.min(lines) + ": "
                + text.replace("%s", Decimals.count(lines.size(), "row"))));
    }
}
