package org.phlegra.io.internal.las;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.io.internal.text.Grid;
import org.phlegra.io.internal.text.Limits;
import org.phlegra.io.internal.text.MissingValues;

/** The text of a LAS file, and the well it describes. */
final class LasFile {
    private static final Set<String> INDEX_ITEMS = Set.of("STRT", "STOP", "STEP", "NULL");

    private static final String DEPTH = "DEPT|DEPTH|MD";

    private final Path file;
    private final String text;
    private final Context context;
    private final List<Section> sections;
    private final Map<String, HeaderLine> version;
    private final Map<String, HeaderLine> wellItems;

    LasFile(Path file, String text, Context context) {
        this.file = file;
        this.text = text;
        this.context = context;
        this.sections = Section.findAll(text);
        this.version = items(Section.Role.VERSION);
        this.wellItems = items(Section.Role.WELL);
    }

    Well well() {
        List<HeaderLine> definitions = definitions();
        Grid grid = data(definitions.size());
        MissingValues missing = new MissingValues(number("NULL"), context);
        Columns columns = new Columns(
                        file, grid, IntStream.range(0, grid.rows()).toArray(), true, context)
                .withoutRowsLacking(0, missing);
        boolean clocked = grid.rows() > 0 && Timestamps.isOne(grid.cell(0, 0));
        List<Curve> curves = new ArrayList<>();
        for (HeaderLine definition : definitions) {
            Unit unit = Unit.of(definition.unit());
            Curve curve = curves.isEmpty() && !clocked
                    ? columns.complete(0, definition.mnemonic(), unit.text().isEmpty() ? unitOfStart() : unit)
                    : missing.removeFrom(columns.curve(curves.size(), definition.mnemonic(), unit));
            curves.add(curve.describedAs(definition.plainDescription()));
        }
        if (clocked) {
            addIndex(curves, columns);
        } else {
            checkColumnOrder(definitions);
        }
        if (!clocked && curves.getFirst().size() == grid.rows()) {
            checkEnd(curves.getFirst(), grid);
        }
        missing.report(file, context);
        if (!columns.wordsForMissing().isEmpty()) {
            context.warn(file + ": " + String.join(", ", columns.wordsForMissing())
                    + " is not declared as a missing value but was taken as one");
        }

        Map<String, String> header = header();
        String name = header.getOrDefault("WELL", header.getOrDefault("UWI", FileNames.stem(file)));
        return Well.of(name, curves)
                .withHeader(header)
                .withTops(TopsSection.read(
                        file, text, sections, separator(), curves.getFirst().unit(), missing, context))
                .from(file.toString(), columns.lines());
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

    private Map<String, HeaderLine> items(Section.Role role) {
        Map<String, HeaderLine> items = new LinkedHashMap<>();
        sections(role).stream()
                .flatMap(section -> section.lines(file, text))
                .map(HeaderLine::parse)
                .forEach(item -> items.putIfAbsent(item.key(), item));
        return items;
    }

    private List<HeaderLine> definitions() {
        if (sections.isEmpty()) {
            throw new InputException(file + ": it is not a LAS file; no line begins with ~");
        }
        List<HeaderLine> definitions = sections(Section.Role.CURVES).stream()
                .limit(1)
                .flatMap(section -> section.lines(file, text))
                .map(HeaderLine::parseCurve)
                .toList();
        if (definitions.isEmpty()) {
            throw new InputException(file + ": no ~Curve section lists the curves; the file may be truncated");
        }
        Limits.checkTable(file, 0, definitions.size());
        return definitions;
    }

    private Grid data(int curves) {
        List<Section> data = sections(Section.Role.DATA);
        if (data.size() > 1) {
            context.warn(file + ", line " + data.get(1).line() + ": only the first of " + data.size()
                    + " sections of log data was read");
        }
        return data.isEmpty()
                ? new Grid(text)
                : new DataSection(
                                file, text, curves, separator(), setting("WRAP").startsWith("Y"))
                        .read(data.getFirst());
    }

    private char separator() {
        return switch (setting("DLM")) {
            case "COMMA" -> ',';
            case "TAB" -> '\t';
            case "SEMICOLON" -> ';';
            default -> ' ';
        };
    }

    /** The standard has the index first, and the columns in the order of ~Curve. Some files show that they do not. */
    private void checkColumnOrder(List<HeaderLine> definitions) {
        List<String> keys = definitions.stream().map(HeaderLine::key).toList();
        Predicate<String> isDepth = key -> key.matches(DEPTH);
        if (keys.stream().skip(1).anyMatch(isDepth) && !keys.getFirst().matches(".*(DEP|MD|TVD|TIM|INDEX|DATE).*")) {
            context.warn(file + ": the first curve, " + keys.getFirst()
                    + ", was taken as the index although a later one is depth");
        }
        for (Section data : sections(Section.Role.DATA)) {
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
    }

    private String setting(String key) {
        HeaderLine item = version.get(key);
        return item == null ? "" : (item.value().isEmpty() ? item.unit() : item.value()).toUpperCase(Locale.ROOT);
    }

    /** A number that touches the dot, as in {@code NULL.-999.25}, stands where the unit should. */
    private double number(String key) {
        HeaderLine item = wellItems.get(key);
        return item == null ? Double.NaN : DecimalMark.parseEither(item.value().isEmpty() ? item.unit() : item.value());
    }

    private Unit unitOfStart() {
        HeaderLine start = wellItems.get("STRT");
        return start != null && Unit.of(start.unit()).isKnown() ? Unit.of(start.unit()) : Unit.NONE;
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
        double stop = number("STOP");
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

    private Map<String, String> header() {
        boolean old = setting("VERS").startsWith("1");
        Map<String, String> header = new LinkedHashMap<>();
        wellItems.forEach((key, item) -> {
            String value = old && hasValueLast(item) ? item.description() : item.value();
            if (!value.isEmpty() && !key.isEmpty() && !INDEX_ITEMS.contains(key)) {
                header.put(key, Unit.of(item.unit()).isKnown() ? value + " " + item.unit() : value);
            }
        });
        return header;
    }

    /** LAS 1.2 puts a well's facts after the colon, but many files that claim 1.2 do as 2.0 does. */
    private boolean hasValueLast(HeaderLine item) {
        HeaderLine well = wellItems.getOrDefault("WELL", item);
        return !well.description().matches("(?i)(well( ?name)?)?")
                || well.value().matches("(?i)well( ?name)?");
    }
}
