package org.phlegra.io.internal.las;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.io.internal.text.Grid;
import org.phlegra.io.internal.text.MissingValues;

/** The tops and the lithology in a LAS file. If they cannot be read, the logs still can, so that is a warning. */
record IntervalSections(Path file, String text, List<Section> sections, LasHeader header, Context context) {
    private static final String NUMBER = "[-+]?\\d+(?:[.,]\\d*)?";

    /** No standard has tops before LAS 3.0, and programs write "NAME 123.4:", "NAME.M 123.4 : remark" or "NAME, 123.4". */
    private static final Pattern FREE_TOP = Pattern.compile(
            "(.*?\\S)(?:\\s*\\.((?i:m|ft?))?\\s+|\\s*[,;:]\\s*|\\s+)(" + NUMBER + ")\\s*(?::\\s*(.*))?");

    private static final Pattern ENDS_IN_DEPTH = Pattern.compile("(.*?\\S)[\\s,;]+(" + NUMBER + ")");

    /**
     * The intervals of one section. One without a base has no thickness.
     *
     * @param tops whether they are formations, and not lithology
     */
    record Listing(String title, int line, boolean tops, Unit unit, List<Interval> intervals) {}

    /** Returns the sections that have any intervals, those of tops first. */
    List<Listing> read(Unit usual) {
        List<Listing> found = new ArrayList<>();
        for (Section section : sections) {
            try {
                if (section.title().matches("(TOPS?|LITH[A-Z]*|FACIES)_DATA(\\[\\d+])?")
                        || section.title().matches("TOPS?")
                                && section.definitionAmong(sections).isPresent()) {
                    found.add(defined(section, usual));
                } else if (section.title().matches("TOPS?|TOPS?_(?!DEFINITION|PARAMETER).*|FORMATION(S|_TOPS)?")) {
                    found.add(free(section, usual));
                }
            } catch (InputException e) {
                context.warn(e.getMessage() + "; the "
                        + (section.title().matches("(LITH|FACIES).*") ? "lithology was" : "tops were") + " left out");
            }
        }
        return found.stream()
                .filter(listing -> !listing.intervals.isEmpty())
                .sorted(Comparator.comparing(listing -> !listing.tops))
                .toList();
    }

    private Listing defined(Section data, Unit usual) {
        List<HeaderLine> definitions = data.definitionAmong(sections).stream()
                .flatMap(section -> section.lines(file, text))
                .map(HeaderLine::parseCurve)
                .toList();
        int name = column(definitions, "(TOP|LITH)N|NAME|FORM.*|.*_?NAME|LITH(O|OLOGY)?|FACIES|ROCK.*");
        int top = column(definitions, "(TOP|LITH)[TD]|.*TOP|FROM|DEPTH?|MD");
        int base = column(definitions, "(TOP|LITH)B|.*BASE|BOT.*|TO");
        if (name < 0 || top < 0) {
            throw InputException.at(
                    file,
                    data.line(),
                    data.title().startsWith("TOP")
                            ? "no ~Tops_Definition has TOPN and TOPT"
                            : "no ~Lithology_Definition has LITHN and LITHT");
        }
        Grid grid = new DataSection(file, text, definitions.size(), header.separator(), false).read(data);
        Columns columns =
                new Columns(file, grid, IntStream.range(0, grid.rows()).toArray(), true, context);
        MissingValues missing = new MissingValues(header.number("NULL"), context);
        Unit unit = Optional.of(Unit.of(definitions.get(top).unit()))
                .filter(Unit::isKnown)
                .orElse(usual);
        IntFunction<double[]> depths = column -> IntStream.range(0, grid.rows())
                .mapToDouble(row -> columns.isMissing(row, column)
                        ? Double.NaN
                        : columns.require(row, column, definitions.get(column).mnemonic()))
                .map(depth -> missing.isMarker(depth)
                        ? Double.NaN
                        : depth * Unit.of(definitions.get(column).unit()).factorTo(unit))
                .toArray();
        double[] tops = depths.apply(top);
        double[] bases = depths.apply(base < 0 ? top : base);
        List<Interval> intervals = new ArrayList<>();
        for (int row = 0; row < grid.rows(); row++) {
            if (Double.isFinite(tops[row]) && !grid.cell(row, name).isEmpty()) {
                intervals.add(Interval.of(
                        grid.cell(row, name),
                        tops[row],
                        bases[row] > tops[row] && Double.isFinite(bases[row]) ? bases[row] : tops[row]));
            } else {
                context.warn(file + ", line " + grid.line(row) + ": left out a row of ~" + data.title()
                        + " that lacks its name or its top");
            }
        }
        return new Listing(
                data.title().replace("_DATA", ""), data.line(), data.title().startsWith("TOP"), unit, intervals);
    }

    private static int column(List<HeaderLine> definitions, String keys) {
        return IntStream.range(0, definitions.size())
                .filter(i -> definitions.get(i).key().matches(keys))
                .findFirst()
                .orElse(-1);
    }

    private Listing free(Section section, Unit usual) {
        MissingValues missing = new MissingValues(header.number("NULL"), context);
        List<Interval> tops = new ArrayList<>();
        for (String line : section.lines(file, text).toList()) {
            Matcher top = FREE_TOP.matcher(line);
            double depth = top.matches() ? DecimalMark.parseEither(top.group(3)) : Double.NaN;
            if (Math.abs(depth) < Float.MAX_VALUE && !missing.isMarker(depth)) {
                String remark = Objects.requireNonNullElse(top.group(4), "");
                String name = top.group(1).matches("(?i)TOP_?\\d*") && !remark.isEmpty()
                        ? remark
                        : top.group(1).replaceAll("^\"|\"$", "");
                double converted = depth
                        * Unit.of(Objects.requireNonNullElse(top.group(2), "")).factorTo(usual);
                tops.add(Interval.of(name, converted, converted));
            } else {
                context.warn(file + ", line " + section.line() + ": left out '" + line + "' under ~" + section.title()
                        + ", which is not a name and a depth");
            }
        }
        return new Listing(
                section.title(), section.line(), true, usual, withBases(tops).orElse(tops));
    }

    /** Where every name ends in a depth that follows on from the row above, the rows have a top and a base. "ZONE 1" does not. */
    private static Optional<List<Interval>> withBases(List<Interval> rows) {
        List<Interval> intervals = new ArrayList<>();
        for (Interval row : rows) {
            Matcher name = ENDS_IN_DEPTH.matcher(row.name());
            double top = name.matches() ? DecimalMark.parseEither(name.group(2)) : Double.NaN;
            if (!(top < row.top()
                            && top
                                    >= (intervals.isEmpty()
                                            ? 0
                                            : intervals.getLast().base()))
                    || rows.size() == 1 && !name.group(2).contains(".")) {
                return Optional.empty();
            }
            intervals.add(Interval.of(name.group(1), top, row.top()));
        }
        return Optional.of(intervals);
    }
}
