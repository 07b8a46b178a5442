package org.phlegra.wells.internal.geometry;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phlegra.core.data.HeaderItem;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.io.internal.text.DecimalMark;

/** Finds the values of a key in any part of a well's header. */
public final class HeaderValues {
    private static final Pattern QUANTITY = Pattern.compile("([-+]?\\d*[.,]?\\d+)(?:[ -](\\d)/(\\d\\d?))?\\s*(\\S*).*");

    /** It may be a thousand or a little over one, so it counts as not given. */
    private static final Pattern GROUPED = Pattern.compile("[1-9],\\d{3}");

    private HeaderValues() {}

    /** Returns the items of a key. The API code of a curve of that name is none of them: CBL is a casing shoe, and also a log. */
    public static Stream<HeaderItem> items(Well well, String key) {
        return well.headerItems().stream()
                .filter(item -> item.section() != HeaderItem.Section.CURVE
                        && item.mnemonic().equalsIgnoreCase(key));
    }

    /** Returns the values that are not empty, each with any unit after it. */
    public static Stream<String> texts(Well well, String key) {
        return Stream.concat(
                        items(well, key)
                                .filter(item -> !item.value().isEmpty())
                                .map(item -> (item.value() + " " + item.unit()).strip()),
                        Stream.ofNullable(well.header().get(key)))
                .filter(text -> !text.isEmpty())
                .distinct();
    }

    /** Returns the values that are numbers, such as 25.3 or 8 1/2, in a unit. One that names no unit of its own is taken to be in the usual one. */
    public static DoubleStream lengths(Well well, String key, Unit usual, Unit wanted) {
        return texts(well, key)
                .map(QUANTITY::matcher)
                .filter(Matcher::matches)
                .mapToDouble(parts -> {
                    Unit own = Unit.of(parts.group(4).replace("\"", "in"));
                    double value = DecimalMark.parseEither(parts.group(1))
                            + (parts.group(2) == null
                                    ? 0
                                    : Double.parseDouble(parts.group(2)) / Double.parseDouble(parts.group(3)));
                    // A marker for a missing value is as often there as an elevation or a size.
                    return value <= -999 || GROUPED.matcher(parts.group(1)).matches()
                            ? Double.NaN
                            : value * (own.isKnown() ? own : usual).factorTo(wanted);
                })
                .filter(Double::isFinite);
    }
}
