package org.phlegra.io.internal.las;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.io.internal.text.MissingValues;

/**
 * The tops in a section that no standard describes. Programs write "NAME 123.4:", "NAME.M 123.4 : remark" or "NAME, 123.4", some with
 * more depths to a line, and some with a comment above that names the columns.
 */
record FreeTops(Path file, String text, Section section, MissingValues missing, Context context) {
    private static final String NUMBER = "[-+]?\\d+(?:[.,]\\d*)?";
    private static final Pattern LINE = Pattern.compile(
            "(.*?\\S)(?:\\s*\\.((?i:m|ft?))?\\s+|\\s*[,;:]\\s*|\\s+)(" + NUMBER + ")\\s*(?::\\s*(.*))?");
    private static final Pattern ENDS_IN_NUMBER = Pattern.compile("(.*?\\S)[\\s,;]+(" + NUMBER + ")");
    private static final Pattern UNIT = Pattern.compile("(?i)(?<!\\p{L})(ft|feet|m|met(?:er|re)s)(?!\\p{L})");
    private static final Pattern DEPTH_HEADING =
            Pattern.compile("(?i)\\b(MD|TVD\\w*|SS\\w*|SUBSEA|DEPTH|TOP|BASE|BOT\\w*)\\b(?![ _]?name)");

    /** Numbers at the ends of all names are depths if one is above this, and otherwise count zones. */
    private static final double MOST_ZONES = 30;

    /** A line, with its numbers from left to right. */
    private record Row(String name, List<Double> numbers, Unit unit) {}

    /** Returns the tops in a unit. One without a base has no thickness. */
    List<Interval> in(Unit usual) {
        String title = text.substring(text.lastIndexOf('~', section.start() - 1), section.start());
        String comments = text.substring(section.start(), section.end())
                .lines()
                .filter(line -> line.strip().startsWith("#"))
                .collect(Collectors.joining(" "));
        Unit stated = UNIT.matcher(title + comments)
                .results()
                .map(found -> Unit.of(found.group()))
                .findFirst()
                .orElse(usual);
        List<String> headings = DEPTH_HEADING
                .matcher(comments)
                .results()
                .map(found -> found.group().toUpperCase(Locale.ROOT))
                .toList();
        List<Row> rows = withAllDepths(
                section.lines(file, text)
                        .flatMap(line -> row(line, stated).stream())
                        .toList(),
                headings.stream().anyMatch(word -> word.matches("BASE|BOT.*")));
        int count =
                rows.stream().mapToInt(row -> row.numbers.size()).findFirst().orElse(1);
        List<String> named = headings.subList(Math.max(0, headings.size() - count), headings.size());
        int measured = named.size() < count
                ? -1
                : IntStream.range(0, count)
                        .filter(i -> named.get(i).matches("MD|DEPTH|TOP"))
                        .findFirst()
                        .orElse(-1);
        boolean bases = count > 1
                && (named.size() < count
                        ? followOn(rows)
                        : measured == 0 && named.get(1).matches("BASE|BOT.*"));
        if (measured < 0 && (count > 1 || !named.isEmpty())) {
            context.warn(
                    file + ", line " + section.line() + ": the first number of each top was taken as its measured depth"
                            + (bases ? ", and the second as its base" : "")
                            + (named.size() == count ? ", although it is headed " + named.getFirst() : ""));
        }
        return rows.stream()
                .filter(row -> !missing.isMarker(row.numbers.get(Math.max(0, measured))))
                .map(row -> {
                    double factor = row.unit.factorTo(usual);
                    double top = factor * row.numbers.get(Math.max(0, measured));
                    return Interval.of(row.name, top, bases ? Math.max(top, factor * row.numbers.get(1)) : top);
                })
                .toList();
    }

    private Optional<Row> row(String line, Unit stated) {
        Matcher parts = LINE.matcher(line);
        double depth = parts.matches() ? DecimalMark.parseEither(parts.group(3)) : Double.NaN;
        if (!(Math.abs(depth) < Float.MAX_VALUE) || missing.isMarker(depth)) {
            context.warn(file + ", line " + section.line() + ": left out '" + line + "' under ~" + section.title()
                    + ", which is not a name and a depth");
            return Optional.empty();
        }
        String remark = Objects.requireNonNullElse(parts.group(4), "");
        String name =
                parts.group(1).matches("(?i)TOP_?\\d*") && !remark.isEmpty() ? '"' + remark + '"' : parts.group(1);
        return Optional.of(new Row(
                name,
                List.of(depth),
                Optional.ofNullable(parts.group(2)).map(Unit::of).orElse(stated)));
    }

    /** Takes further depths off the ends of the names, for as long as every name has one. */
    private static List<Row> withAllDepths(List<Row> rows, boolean expected) {
        List<Row> shorter = rows.stream()
                .flatMap(row -> Stream.of(ENDS_IN_NUMBER.matcher(row.name))
                        .filter(Matcher::matches)
                        .map(parts -> new Row(
                                parts.group(1),
                                Lists.joined(List.of(DecimalMark.parseEither(parts.group(2))), row.numbers),
                                row.unit)))
                .filter(row -> Math.abs(row.numbers.getFirst()) < Float.MAX_VALUE)
                .toList();
        boolean depths = !rows.isEmpty()
                && shorter.size() == rows.size()
                && (expected
                        || shorter.stream()
                                .map(row -> row.numbers.getFirst())
                                .anyMatch(number -> Math.abs(number) > MOST_ZONES || number % 1 != 0));
        return depths
                ? withAllDepths(shorter, false)
                : rows.stream()
                        .map(row -> new Row(row.name.replaceAll("^\"|\"$", ""), row.numbers, row.unit))
                        .toList();
    }

    /** Tells whether the second number of each row is below its first, and not below the first of the next. */
    private static boolean followOn(List<Row> rows) {
        return IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).numbers.get(0) < rows.get(i).numbers.get(1)
                        && (i == 0
                                || rows.get(i - 1).numbers.get(1)
                                        <= rows.get(i).numbers.get(0)));
    }
}
