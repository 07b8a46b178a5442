package org.phlegra.io.internal.sounding;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phlegra.io.internal.table.Heading;
import org.phlegra.io.internal.table.TextTable;

/** Reads longitudes and latitudes as people and their receivers write them: -5.6, 5.6 W, 5°36'02"O or W 005°36.100'. */
final class Degrees {
    /** O is the west of French, Spanish and Portuguese; LS and BB are the south and the west of Indonesian. */
    private static final String SOUTH_OR_WEST = "[SWOЮЗ]|LS|BB|ЮШ|ЗД|SOUTH|WEST|SUD|SU[RL]|OUEST|OESTE";

    private static final String HEMISPHERE = "(" + SOUTH_OR_WEST + "|[NELСВ]|LU|BT|СШ|ВД|NORTH|EAST)";
    private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
    private static final Pattern ANGLE = Pattern.compile(HEMISPHERE + "?(-?)" + NUMBER + "(?:[°º](?:" + NUMBER
            + "['′’])?(?:" + NUMBER + "(?:''|[\"″”]))?)?" + HEMISPHERE + "?");
    /** A heading that offers both hemispheres, as "Latitude (N/S)" does, gives neither. */
    private static final Pattern AFTER_THE_NAME =
            Pattern.compile("[^/,]*,?[^\\p{L}/](?:" + SOUTH_OR_WEST + ")[^\\p{L}]*");

    static final Pattern LONGITUDE = Pattern.compile("(LONG?|LONGITUDE?|LNG|BUJUR|ДОЛГОТА)°?" + HEMISPHERE + "?");
    static final Pattern LATITUDE = Pattern.compile("(LAT|LATITUDE?|LINTANG|ШИРОТА)°?" + HEMISPHERE + "?");

    private Degrees() {}

    /** Returns a column, negative to the south and the west. A cell's own sign or hemisphere overrules that of the heading. */
    static double[] in(TextTable table, int column) {
        Heading heading = table.headings().get(column);
        boolean reversed = AFTER_THE_NAME.matcher(inCapitals(heading.text())).matches();
        return IntStream.range(0, table.columns().size())
                .mapToDouble(row -> {
                    Matcher angle = ANGLE.matcher(
                            inCapitals(table.columns().text(row, column)).replaceAll("\\s|(?<=\\p{L})\\.", ""));
                    if (!angle.matches() || angle.group().matches("[-\\d.,]+")) {
                        double plain = table.columns().require(row, column, heading.name());
                        return reversed ? -Math.abs(plain) : plain;
                    }
                    String hemisphere = Objects.toString(angle.group(1), Objects.toString(angle.group(6), ""));
                    boolean negative = !angle.group(2).isEmpty()
                            || (hemisphere.isEmpty() ? reversed : hemisphere.matches(SOUTH_OR_WEST));
                    return negative ? -size(angle) : size(angle);
                })
                .toArray();
    }

    /** A small o by itself is typed for the sign of degrees. */
    private static String inCapitals(String text) {
        return text.replaceAll("(?<!\\p{L})o(?!\\p{L})", "°").toUpperCase(Locale.ROOT);
    }

    private static double size(Matcher angle) {
        return IntStream.range(0, 3)
                .mapToDouble(part -> Double.parseDouble(
                                Objects.toString(angle.group(3 + part), "0").replace(',', '.'))
                        / Math.pow(60, part))
                .sum();
    }
}
