package org.phlegra.io.internal.las;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.CurveUnits;
import org.phlegra.io.internal.text.Frames;
import org.phlegra.io.internal.text.Grid;
import org.phlegra.io.internal.text.Limits;
import org.phlegra.io.internal.text.MissingValues;

/** The text of a LAS file, and the well it describes. */
final class LasFile {
    /** The sections of LAS 3.0 whose rows are intervals, and not samples. */
    private static final String INTERVALS = "(TOPS?|LITH[A-Z]*|FACIES|PERF[A-Z]*|TEST|ZONES?)_.*";

    private static final String DEPTH = "DEPT|DEPTH|MD";
    private static final String INDEX = ".*(DEP|MD|TVD|TIM|INDEX|DATE).*";

    private final Path file;
    private final String text;
    private final Context context;
    private final List<Section> sections;
    private final LasHeader header;

    LasFile(Path file, String text, Context context) {
        this.file = file;
        this.text = text;
        this.context = context;
        this.sections = withStrayTitleMended(Section.findAll(text));
        this.header = new LasHeader(file, text, sections);
        if (sections.isEmpty()) {
            throw new InputException(file + ": it is not a LAS file; no line begins with ~");
        }
    }

    /** Where another title stands right below ~Curve, the curves are under that one. */
    private List<Section> withStrayTitleMended(List<Section> found) {
        List<Section> mended = new ArrayList<>(found);
        for (int i = 0; i + 1 < mended.size(); i++) {
            Section curves = mended.get(i);
            Section next = mended.get(i + 1);
            if (curves.role() == Section.Role.CURVES
                    && next.role() != Section.Role.DATA
                    && curves.lines(file, text).findAny().isEmpty()
                    && (next.role() == Section.Role.CURVES
                            || next.lines(file, text)
                                    .limit(1)
                                    .anyMatch(line ->
                                            HeaderLine.parseCurve(line).key().matches(INDEX)))) {
                mended.set(i, new Section(curves.title(), "", curves.line(), next.start(), next.end()));
                mended.remove(i + 1);
                context.warn(file + ", line " + next.line() + ": the title ~" + next.title()
                        + " stands among the curves, and was passed over");
            }
        }
        return mended;
    }

    /** Returns the well, or if all sections of log data are wanted and their depths differ, a run of it for each. */
    List<Well> wells() {
        List<Section> data = sections(Section.Role.DATA);
        if (data.isEmpty() && sections(Section.Role.CURVES).isEmpty()) {
            return List.of(withoutLogs());
        }
        Well first = well(data.stream().findFirst());
        List<Well> others = new ArrayList<>();
        for (Section section : data.stream().skip(1).toList()) {
            try {
                Well other = well(Optional.of(section));
                if (other.index().unit().equals(first.index().unit())
                        && Arrays.equals(other.index().values(), first.index().values())
                        && !definitionOf(Optional.of(section)).equals(definitionOf(Optional.of(data.getFirst())))) {
                    first = first.withMore(
                            other.curves().subList(1, other.curves().size()));
                } else if (Frames.allWanted(context)) {
                    others.add(other);
                } else {
                    context.warn(file + ", line " + section.line() + ": only the first of " + data.size()
                            + " sections of log data was read; " + Frames.FRAME + " all merges them");
                }
            } catch (InputException e) {
                context.warn(e.getMessage() + "; only the first of " + data.size() + " sections of log data was read");
            }
        }
        return Lists.joined(List.of(first), others);
    }

    /** A file of LAS 3.0 may hold only drilling data, a survey or core, or nothing but intervals. */
    private Well withoutLogs() {
        List<Section> others = sections.stream()
                .filter(section -> section.title().contains("_DATA")
                        && !section.title().matches(INTERVALS)
                        && section.definitionAmong(sections).isPresent())
                .toList();
        if (others.size() > 1) {
            context.warn(file + ": it has no logs, and of its other data only ~"
                    + others.getFirst().title() + " was read");
        }
        if (!others.isEmpty()) {
            return well(Optional.of(others.getFirst()));
        }
        return intervals().stream()
                .findFirst()
                .map(list -> identity(list.unit()).withTops(list.intervals()))
                .orElseGet(() -> well(Optional.empty()));
    }

    /** Returns the well without its data. */
    Well identity(Unit depthUnit) {
        return header.wellOf(List.of(Curve.of("DEPT", depthUnit)), List.of()).from(file.toString());
    }

    /** Returns the tops and the lithology that the file has, in that order. One that names no unit is in that of the logs. */
    List<IntervalSections.Listing> intervals() {
        Unit own = definitionOf(sections(Section.Role.DATA).stream().findFirst()).stream()
                .flatMap(section -> section.lines(file, text))
                .findFirst()
                .map(line -> Unit.of(HeaderLine.parseCurve(line).unit()))
                .filter(Unit::isKnown)
                .orElse(header.unitOfStart());
        return new IntervalSections(file, text, sections, header, context).read(own);
    }

    private Well well(Optional<Section> data) {
        List<HeaderLine> definitions = definitions(data);
        Grid grid = data.map(section -> new DataSection(
                                file, text, definitions.size(), header.separator(), header.isWrapped())
                        .read(section))
                .orElseGet(() -> new Grid(text));
        MissingValues missing = new MissingValues(header.number("NULL"), context);
        Columns columns = new Columns(
                        file, grid, IntStream.range(0, grid.rows()).toArray(), true, context)
                .withoutRowsLacking(0, missing)
                .readWhole();
        boolean clocked = grid.rows() > 0 && Timestamps.isOne(grid.cell(0, 0));
        List<Curve> curves = new ArrayList<>();
        for (HeaderLine definition : definitions) {
            Unit unit = CurveUnits.of(definition.mnemonic(), Unit.of(definition.unit()));
            Curve curve = curves.isEmpty() && !clocked
                    ? columns.complete(0, definition.mnemonic(), unit.text().isEmpty() ? header.unitOfStart() : unit)
                    : columns.curve(curves.size(), definition.mnemonic(), unit, missing);
            curves.add(curve.describedAs(definition.plainDescription()));
        }
        if (clocked) {
            addIndex(curves, columns);
        } else {
            data.ifPresent(section -> checkColumnOrder(definitions, section));
        }
        if (!clocked
                && curves.getFirst().size() == grid.rows()
                && sections(Section.Role.DATA).size() == 1) {
            checkEnd(curves.getFirst(), grid);
        }
        missing.report(file, context);
        if (!columns.wordsForMissing().isEmpty()) {
            context.warn(file + ": " + String.join(", ", columns.wordsForMissing())
                    + " is not declared as a missing value but was taken as one");
        }

        return header.wellOf(curves, definitions)
                .withTops(topsIn(curves.getFirst().unit()))
                .from(file.toString(), columns.lines());
    }

    private List<Interval> topsIn(Unit unit) {
        return intervals().stream()
                .filter(IntervalSections.Listing::tops)
                .limit(1)
                .flatMap(list -> {
                    if (list.unit().isKnown()
                            && unit.isKnown()
                            && list.unit().converterTo(unit).isEmpty()) {
                        context.warn(file + ", line " + list.line() + ": the tops are in " + list.unit()
                                + ", but the index is in " + unit + "; the tops were left out");
                        return Stream.empty();
                    }
                    double factor = list.unit().factorTo(unit);
                    return list.intervals().stream()
                            .map(top -> Interval.of(top.name(), factor * top.top(), factor * top.base()));
                })
                .toList();
    }

    /** An index is a number, so a file that begins with dates or times gets its depth first, or else the time elapsed. */
    private void addIndex(List<Curve> curves, Columns columns) {
        Optional<Curve> depth = curves.stream()
                .filter(curve ->
                        curve.mnemonic().matches("(?i)" + DEPTH) && curve.isNumeric() && curve.count() == curve.size())
                .findFirst();
        depth.ifPresent(curves::remove);
        curves.addFirst(depth.orElseGet(() -> {
            List<String> first = columns.texts(0);
            List<String> second = columns.texts(1);
            boolean pair = !second.isEmpty()
                    && Timestamps.isOne(second.getFirst())
                    && Timestamps.TIME.matcher(first.getFirst()).matches()
                            != Timestamps.TIME.matcher(second.getFirst()).matches();
            List<String> stamps = pair
                    ? IntStream.range(0, first.size())
                            .mapToObj(row -> first.get(row) + " " + second.get(row))
                            .toList()
                    : first;
            return Curve.of("ELAPSED", Unit.of("s"), Timestamps.elapsed(file, stamps, columns.lines()))
                    .describedAs("Time since the first row");
        }));
        context.warn(file + ": the first curve holds dates or times, so " + curves.getFirst() + " was made the index");
    }

    private List<Section> sections(Section.Role role) {
        return sections.stream().filter(section -> section.role() == role).toList();
    }

    private Optional<Section> definitionOf(Optional<Section> data) {
        return data.flatMap(section -> section.definitionAmong(sections))
                .or(() -> sections(Section.Role.CURVES).stream()
                        .filter(curves -> data.filter(section -> section.line() > curves.line())
                                        .isPresent()
                                && sections(Section.Role.DATA).size() > 1)
                        .reduce((first, second) -> second))
                .or(() -> sections(Section.Role.CURVES).stream().findFirst());
    }

    private List<HeaderLine> definitions(Optional<Section> data) {
        List<HeaderLine> definitions = definitionOf(data).stream()
                .flatMap(section -> section.lines(file, text))
                .map(HeaderLine::parseCurve)
                .toList();
        if (definitions.isEmpty()) {
            throw new InputException(file + ": no ~Curve section lists the curves; the file may be truncated");
        }
        Limits.checkTable(file, 0, definitions.size());
        return definitions;
    }

    /** The standard has the index first, and the columns in the order of ~Curve. Some files show that they do not. */
    private void checkColumnOrder(List<HeaderLine> definitions, Section data) {
        List<String> keys = definitions.stream().map(HeaderLine::key).toList();
        Predicate<String> isDepth = key -> key.matches(DEPTH);
        if (keys.stream().skip(1).anyMatch(isDepth) && !keys.getFirst().matches(INDEX)) {
            context.warn(file + ": the first curve, " + keys.getFirst()
                    + ", was taken as the index although a later one is depth");
        }

        // The names stand after the section's title, or on a line of their own below it.
        Stream<String> title = text.substring(text.lastIndexOf('~', data.start() - 1), data.start())
                .lines()
                .map(line -> line.replaceFirst("^\\S+", ""));
        Stream<String> below = text.substring(data.start(), Math.min(data.end(), data.start() + Limits.HEADER_LINE))
                .lines();
        if (Stream.concat(title, below)
                .map(line -> List.of(line.strip().toUpperCase(Locale.ROOT).split("[\\s,;]+")))
                .anyMatch(named -> !named.equals(keys) && named.size() == keys.size() && named.containsAll(keys))) {
            context.warn(file + ", line " + data.line()
                    + ": the columns are named in another order than in ~Curve, which was followed");
        }
    }

    /**
     * A wrong STOP is common, so data that end early only earn a warning. If the file also ends in the middle of a
     * number, that number would be read wrong.
     */
    private void checkEnd(Curve index, Grid grid) {
        int last = index.size() - 1;
        if (last < 0) {
            return;
        }
        double stop = header.number("STOP");
        double remaining = stop - index.value(last);
        double step = last == 0 ? remaining : index.value(last) - index.value(last - 1);
        int column = grid.width(last) - 1;
        String cell = grid.cell(last, column);
        boolean cutShort = last > 0 && text.endsWith(cell) && decimals(cell) < decimals(grid.cell(last - 1, column));
        if (remaining / step > 0.999) {
            String early = "the data end at " + index.text(last) + " but STOP is " + Decimals.exact(stop);
            if (cutShort) {
                throw InputException.at(
                        file, grid.line(last), "the file seems to be truncated within a value; " + early);
            }
            context.warn(file + ": " + early + "; the file may be truncated");
        } else if (cutShort
                && IntStream.range(0, last)
                                .map(row -> decimals(grid.cell(row, column)))
                                .distinct()
                                .count()
                        == 1) {
            context.warn(file + ", line " + grid.line(last) + ": the last value, '" + cell
                    + "', is shorter than all above it; the file may be truncated");
        }
    }

    private static int decimals(String cell) {
        return cell.contains(".") ? cell.length() - cell.indexOf('.') : 0;
    }
}
