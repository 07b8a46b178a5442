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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.MissingValues;

/** Turns the rows of a table of descriptions or tops into intervals, one well at a time. */
final class IndexRows {
    /** A pick that begins no zone, but ends the one above. */
    private static final Pattern END =
            Pattern.compile("(?i)[LRD]?T\\.?D\\b.*|(total|final) ?depth.*|eoh|end of hole|base[ _].*|.*[ _]base");

    /** A pick that lies within a zone. */
    private static final Pattern MARKER =
            Pattern.compile("(?i)(.*[ _])?([OG][WO]C|FWL|[OG]DT|[OW]UT|fault|contact|casing( shoe)?)([ _]?\\d+)?");

    private static final Pattern DITTO =
            Pattern.compile("(?i)a/a|a\\.a\\.|do\\.|ditto|as above|same as above|[\"〃]|''");

    private final IndexColumns columns;
    private final boolean asPicks;
    private final TextTable table;
    private final Columns cells;
    private final MissingValues missing;
    private final DepthScale scale;
    private final List<String> types;
    private final List<String> colours;
    private final List<String> codes;

    /** The lines of the rows that were left out or completed, by what is to be said of them. */
    private final Map<String, List<Integer>> remarks = new LinkedHashMap<>();

    /** The limits of a row, in one unit. One that the row does not give is {@code NaN}. */
    private record Limits(int row, double top, double base, Unit unit) {
        double inMetres(double depth) {
            return depth * unit.factorTo(Unit.METRE);
        }

        double fromMetres(double depth) {
            return Decimals.round(depth / unit.factorTo(Unit.METRE), 9);
        }
    }

    /**
     * Prepares to read the rows.
     *
     * @param asPicks whether every pick is wanted, also a fault, a fluid contact or the base of a zone
     */
    IndexRows(IndexColumns columns, boolean asPicks, Context context) {
        this.columns = columns;
        this.asPicks = asPicks;
        this.table = columns.table();
        this.cells = table.columns();
        this.missing = new MissingValues(Double.NaN, context);
        this.colours = table.texts(table.roles().find(Role.COLOUR));
        this.codes = table.texts(
                labelRole() == Role.CODE ? OptionalInt.empty() : table.roles().find(Role.CODE));
        this.types = table.texts(columns.areTops() ? table.roles().find(Role.TYPE) : OptionalInt.empty());
        this.scale = new DepthScale(columns, missing);
    }

    DepthScale scale() {
        return scale;
    }

    private Role labelRole() {
        return table.roles().of(columns.label());
    }

    /** Returns the intervals of some rows, which all belong to one well. */
    List<IndexFile.Entry> of(int[] rows, String well) {
        List<Limits> given = limitsOf(rows);
        NavigableSet<Double> tops = new TreeSet<>(given.stream()
                .map(limits -> limits.inMetres(limits.top))
                .filter(Double::isFinite)
                .toList());
        NavigableSet<Double> bases = new TreeSet<>(given.stream()
                .map(limits -> limits.inMetres(limits.base))
                .filter(Double::isFinite)
                .toList());
        List<IndexFile.Entry> entries = new ArrayList<>();
        for (Limits limits : given) {
            String name = nameIn(limits.row);
            double top = Double.isNaN(limits.top)
                    ? limits.fromMetres(Objects.requireNonNullElse(bases.lower(limits.inMetres(limits.base)), 0.0))
                    : limits.top;
            Optional<Double> base = Optional.of(limits.base)
                    .filter(depth -> !depth.isNaN())
                    .or(() -> Optional.ofNullable(tops.higher(limits.inMetres(top)))
                            .map(limits::fromMetres));
            if (Columns.isNoValue(name) || missing.isMarker(name)) {
                remark("left out %s without a " + labelRole().word(), limits.row);
            } else if (Double.isNaN(limits.base)
                    && !asPicks
                    && END.matcher(name).matches()) {
                remark("left out %s with a base or the total depth, where the zone above ends", limits.row);
            } else {
                entries.add(entry(well, name, limits, top, base));
            }
        }
        return ordered(entries);
    }

    /** The later of two rows wins. At a top that is to be the deeper zone, and within a group its formation. */
    private List<IndexFile.Entry> ordered(List<IndexFile.Entry> entries) {
        Comparator<IndexFile.Entry> downwards = Comparator.comparingDouble(
                entry -> entry.interval().top() * entry.scale().unit().factorTo(Unit.METRE));
        if (columns.areTops()) {
            return entries.stream().sorted(downwards).toList();
        }
        List<IndexFile.Entry> outerFirst = entries.stream()
                .sorted(downwards.thenComparingDouble(entry -> -entry.interval().thickness()))
                .toList();
        boolean nested = IntStream.range(1, entries.size())
                .anyMatch(i -> outerFirst.get(i).interval().base()
                        <= outerFirst.get(i - 1).interval().base());
        return nested && labelRole() == Role.FORMATION ? outerFirst : entries;
    }

    private List<Limits> limitsOf(int[] rows) {
        List<Limits> given = new ArrayList<>();
        for (Limits limits : Arrays.stream(rows)
                .mapToObj(this::limits)
                .flatMap(Optional::stream)
                .toList()) {
            boolean marker = Stream.of(cells.text(limits.row, columns.label()), types.get(limits.row))
                    .anyMatch(text -> MARKER.matcher(text).matches());
            if (columns.areTops() && marker && !asPicks) {
                remark("left out %s with a fault or a contact, which begins no zone", limits.row);
            } else if (columns.areTops()
                    && limits.top == 0
                    && given.size() > 1
                    && given.getLast().top > given.getFirst().top) {
                remark("left out %s with a top of 0 below deeper ones", limits.row);
            } else {
                given.add(limits);
            }
        }
        return given;
    }

    private String nameIn(int row) {
        int source = row;
        while (source > 0 && DITTO.matcher(cells.text(source, columns.label())).matches()) {
            source--;
        }
        if (source < row) {
            remark("took the name above for a ditto mark in %s", row);
        }
        return cells.text(source, columns.label());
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
                new IndexFile.Scale(limits.unit, scale.datum(), base.isEmpty()),
                orEmpty.apply(colours.get(limits.row)),
                orEmpty.apply(codes.get(limits.row)),
                table.place(),
                line);
    }

    private Optional<Limits> limits(int row) {
        Unit unit = scale.unitOf(row);
        double top = scale.value(row, columns.top());
        double base = scale.value(row, columns.base());
        if (Double.isNaN(top) && columns.depth().isPresent()) {
            double depth = scale.value(row, columns.depth());
            return Double.isNaN(depth) ? lacksDepth(row) : Optional.of(new Limits(row, depth, depth, unit));
        }
        if (Double.isNaN(top) && (columns.top().isPresent() || Double.isNaN(base))) {
            return lacksDepth(row);
        }
        if (Double.isNaN(base) && columns.base().isPresent()) {
            if (!cells.isMissing(row, columns.base().getAsInt())
                    || !List.of(Role.FORMATION, Role.NAME).contains(labelRole())) {
                return lacksDepth(row);
            }
            remark("the base is empty in %s, taken down to the next top", row);
        }
        double thickness = Math.abs(scale.value(row, columns.thickness()));
        if (Double.isNaN(thickness) && columns.thickness().isPresent()) {
            remark("the thickness is missing in %s, taken as far as the next interval", row);
        }
        return Optional.of(new Limits(
                row,
                Double.isNaN(top) ? Decimals.round(base - thickness, 9) : top,
                Double.isNaN(base) ? Decimals.round(top + thickness, 9) : base,
                unit));
    }

    private Optional<Limits> lacksDepth(int row) {
        remark("left out %s whose depth is missing", row);
        return Optional.empty();
    }

    /** Notes a row under a sentence in which {@code %s} will be the number of such rows. */
    private void remark(String sentence, int row) {
        remarks.computeIfAbsent(sentence, text -> new ArrayList<>()).add(cells.line(row));
    }

    /** Warns of the rows that were left out or completed. */
    void report() {
        remarks.forEach((text, lines) -> cells.warn(table.place() + ", line " + Collections.min(lines) + ": "
                + text.replace("%s", Decimals.count(lines.size(), "row"))));
    }
}
