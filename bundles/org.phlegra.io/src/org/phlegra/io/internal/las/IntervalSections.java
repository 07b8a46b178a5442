package org.phlegra.io.internal.las;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.Grid;
import org.phlegra.io.internal.text.MissingValues;

/** The tops and the lithology in a LAS file. If they cannot be read, the logs still can, so that is a warning. */
record IntervalSections(Path file, String text, List<Section> sections, LasHeader header, Context context) {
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
                    found.add(new Listing(
                            section.title(),
                            section.line(),
                            true,
                            usual,
                            new FreeTops(
                                            file,
                                            text,
                                            section,
                                            new MissingValues(header.number("NULL"), context),
                                            context)
                                    .in(usual)));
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
        int top = IntStream.of(column(definitions, "(TOP|LITH)[TD]|.*TOP|FROM|DEPTH?|MD"), column(definitions, "TVD.*"))
                .filter(found -> found >= 0)
                .findFirst()
                .orElse(-1);
        int base = column(definitions, "(TOP|LITH)B|.*BASE|BOT.*|TO");
        if (name < 0 || top < 0) {
            throw InputException.at(
                    file,
                    data.line(),
                    data.title().startsWith("TOP")
                            ? "no ~Tops_Definition has TOPN and TOPT"
                            : "no ~Lithology_Definition has LITHN and LITHT");
        }
        Stream<String> settings = sections.stream()
                .filter(section -> section.title().equals(data.title().replace("_DATA", "_PARAMETER")))
                .flatMap(section -> section.lines(file, text))
                .map(line -> HeaderLine.parse(line).value());
        Stream.concat(Stream.of(definitions.get(top).key()), settings)
                .filter(word -> word.matches("(?i).*(TVD|sub-?sea).*"))
                .limit(1)
                .forEach(word -> context.warn(file + ", line " + data.line() + ": the depths of ~" + data.title()
                        + " were taken as measured, although the file says " + word));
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
}
