package org.phlegra.core.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.phlegra.core.util.Lists;

/**
 * The logs of one borehole: curves that share their rows. The first curve is the index, usually measured depth. Rows
 * stay in the order of their file, so the index may rise, fall or repeat.
 */
public final class Well {
    private final String name;
    private final List<Curve> curves;
    private final Map<String, String> header;
    private final String source;
    /** The line of each row; or only that of the first, if the others follow it. */
    private final int[] lines;

    private final List<Interval> tops;

    private final List<HeaderItem> items;

    private Well(
            String name,
            List<Curve> curves,
            Map<String, String> header,
            String source,
            int[] lines,
            List<Interval> tops,
            List<HeaderItem> items) {
        this.items = items;
        this.tops = tops;
        this.name = name;
        this.curves = curves;
        this.header = header;
        this.source = source;
        this.lines = lines;
    }

    /**
     * Returns a well.
     *
     * @param curves the index, which is numeric and never missing, then any other curves of the same size
     */
    public static Well of(String name, List<Curve> curves) {
        if (curves.isEmpty()
                || !curves.getFirst().isNumeric()
                || curves.getFirst().count() != curves.getFirst().size()) {
            throw new IllegalArgumentException(name + " needs a numeric index with a value in every row");
        }
        int rows = curves.getFirst().size();
        for (Curve curve : curves) {
            if (curve.size() != rows) {
                throw new IllegalArgumentException(curve + " has " + curve.size() + " rows; the index has " + rows);
            }
        }
        return new Well(name, List.copyOf(curves), Map.of(), name, new int[0], List.of(), List.of());
    }

    /** Returns this well under another name. */
    public Well named(String newName) {
        return new Well(newName, curves, header, source, lines, tops, items);
    }

    /** Returns this well with more curves after its own, each with a value for every row. */
    public Well withMore(List<Curve> added) {
        return withCurves(Lists.joined(curves, added));
    }

    /** Returns this well with other curves of the same rows, the index first. */
    public Well withCurves(List<Curve> newCurves) {
        Well checked = of(name, newCurves);
        if (checked.size() != size()) {
            throw new IllegalArgumentException(checked.size() + " rows in place of " + size());
        }
        return new Well(name, checked.curves, header, source, lines, tops, items);
    }

    /** Returns this well with the given {@link #header()}. */
    public Well withHeader(Map<String, String> facts) {
        return new Well(name, curves, new LinkedHashMap<>(facts), source, lines, tops, items);
    }

    /** Returns this well with the given {@link #headerItems()}. */
    public Well withHeaderItems(List<HeaderItem> newItems) {
        return new Well(name, curves, header, source, lines, tops, List.copyOf(newItems));
    }

    /** Returns this well with the given {@link #tops()}. */
    public Well withTops(List<Interval> formations) {
        return new Well(name, curves, header, source, lines, List.copyOf(formations), items);
    }

    /**
     * Returns this well, knowing where it was read.
     *
     * @param file the file, as messages should name it
     * @param rowLines the line of each row in that file, or none if the format has no lines
     */
    public Well from(String file, int... rowLines) {
        if (rowLines.length != 0 && rowLines.length != size()) {
            throw new IllegalArgumentException(rowLines.length + " lines for " + size() + " rows");
        }
        return new Well(
                name,
                curves,
                header,
                file,
                consecutive(rowLines) ? new int[] {rowLines[0]} : rowLines.clone(),
                tops,
                items);
    }

    private static boolean consecutive(int[] lines) {
        for (int row = 1; row < lines.length; row++) {
            if (lines[row] != lines[0] + row) {
                return false;
            }
        }
        return lines.length > 0;
    }

    /** Returns the well's name. */
    public String name() {
        return name;
    }

    /** Returns the number of rows. */
    public int size() {
        return index().size();
    }

    /** Returns the first curve. */
    public Curve index() {
        return curves.getFirst();
    }

    /** Returns all curves in file order, the index first. */
    public List<Curve> curves() {
        return Collections.unmodifiableList(curves);
    }

    /** Returns the first curve with this mnemonic, in any letter case. */
    public Optional<Curve> curve(String mnemonic) {
        return curves.stream()
                .filter(curve -> curve.mnemonic().equalsIgnoreCase(mnemonic))
                .findFirst();
    }

    /** Returns facts about the well by upper-case LAS mnemonic, such as {@code UWI} or {@code FLD}, in file order. */
    public Map<String, String> header() {
        return Collections.unmodifiableMap(header);
    }

    /** Returns the lines of its file's header, with their units and descriptions. The parameters of the logging are only here. */
    public List<HeaderItem> headerItems() {
        return Collections.unmodifiableList(items);
    }

    /** Returns the formations that its file names, in the unit of the index. One without a base has no thickness. */
    public List<Interval> tops() {
        return Collections.unmodifiableList(tops);
    }

    /** Returns the file the well was read from, for messages; its name if it came from no file. */
    public String source() {
        return source;
    }

    /** Returns the line of a row in the {@link #source()}, counted from 1; the row's own number if that has none. */
    public int line(int row) {
        return lines.length > 1 ? lines[row] : Objects.checkIndex(row, size()) + (lines.length == 0 ? 1 : lines[0]);
    }

    @Override
    public String toString() {
        return name;
    }
}
