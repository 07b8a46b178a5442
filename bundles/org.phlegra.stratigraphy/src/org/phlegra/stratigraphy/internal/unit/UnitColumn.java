package org.phlegra.stratigraphy.internal.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.util.Decimals;

/** The log units of one well, from the top down. Each edit returns a new column. */
public record UnitColumn(List<Entry> entries) {

    /** One unit. Its interval has the name the user gave, or an empty one. */
    public record Entry(Interval interval, UnitKind kind) {
        public Entry(double top, double base, UnitKind kind) {
            this(Interval.of("", top, base), kind);
        }

        public double top() {
            return interval.top();
        }

        public double base() {
            return interval.base();
        }

        Entry between(double top, double base) {
            return new Entry(Interval.of(interval.name(), top, base), kind);
        }
    }

    /** Returns the unit that holds a depth. */
    public OptionalInt indexAt(double depth) {
        return IntStream.range(0, entries.size())
                .filter(i -> entries.get(i).interval.contains(depth))
                .findFirst();
    }

    /** Tells whether a unit touches the one above it, so that they share a boundary. */
    public boolean touchesAbove(int unit) {
        return unit > 0
                && unit < entries.size()
                && entries.get(unit - 1).base() >= entries.get(unit).top();
    }

    /** Moves the top of a unit, and with it the base of a unit that touches it. Neither may vanish. */
    public UnitColumn withTop(int unit, double depth) {
        Entry entry = entries.get(unit);
        Entry above = entries.get(Math.max(0, unit - 1));
        double highest = unit == 0 ? Double.NEGATIVE_INFINITY : above.top();
        if (!(highest < depth && depth < entry.base())) {
            String limit = unit == 0 ? "" : " and below " + Decimals.rounded(highest, 2);
            throw new InputException(
                    "the top of this unit must lie above " + Decimals.rounded(entry.base(), 2) + limit);
        }
        Entry moved = entry.between(depth, entry.base());
        return touchesAbove(unit) || unit > 0 && depth < above.base()
                ? replace(unit - 1, 2, above.between(above.top(), depth), moved)
                : replace(unit, 1, moved);
    }

    /** Cuts in two the unit that holds a depth. */
    public UnitColumn splitAt(double depth) {
        int unit = indexAt(depth).stream()
                .filter(i ->
                        entries.get(i).top() < depth && depth < entries.get(i).base())
                .findFirst()
                .orElseThrow(() -> new InputException(Decimals.rounded(depth, 2) + " is not inside a unit"));
        Entry entry = entries.get(unit);
        return replace(unit, 1, entry.between(entry.top(), depth), new Entry(depth, entry.base(), entry.kind));
    }

    /** Joins a unit to the one above it. The thicker gives its name and kind. */
    public UnitColumn joinedToAbove(int unit) {
        Entry upper = entries.get(unit - 1);
        Entry lower = entries.get(unit);
        Entry thicker = upper.interval.thickness() >= lower.interval.thickness() ? upper : lower;
        return replace(unit - 1, 2, thicker.between(upper.top(), lower.base()));
    }

    /** Gives a unit a name, which may be empty, and a kind. */
    public UnitColumn described(int unit, String name, UnitKind kind) {
        Entry entry = entries.get(unit);
        return replace(unit, 1, new Entry(Interval.of(name, entry.top(), entry.base()), kind));
    }

    private UnitColumn replace(int from, int count, Entry... replacements) {
        List<Entry> changed = new ArrayList<>(entries);
        changed.subList(from, from + count).clear();
        changed.addAll(from, List.of(replacements));
        return new UnitColumn(List.copyOf(changed));
    }
}
