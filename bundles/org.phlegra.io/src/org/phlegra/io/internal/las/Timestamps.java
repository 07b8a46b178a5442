package org.phlegra.io.internal.las;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;

/** Dates and times of day, as logs that are recorded against the clock have them. */
final class Timestamps {

    private static final String CLOCK = "([01]?\\d|2[0-4]):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?";

    /** Any date, even one whose day cannot be told from its month. */
    static final Pattern DATE = Pattern.compile("\\d{1,4}([-/.])(\\d{1,2}|\\p{Alpha}{3})\\1\\d{1,4}");

    static final Pattern TIME = Pattern.compile(CLOCK + "Z?");

    private static final Pattern TIME_WITHIN = Pattern.compile("[ T/.]?(?<!\\d)" + CLOCK + "Z?[ /]?");
    private static final DateTimeFormatter UNAMBIGUOUS_DATE = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("[uuuu-MM-dd][uuuu/MM/dd][d-MMM-uuuu][d-MMM-uu][dd.MM.uuuu]")
            .toFormatter(Locale.ENGLISH);
    private static final int DAY = 86_400;

    private Timestamps() {}

    static boolean isOne(String text) {
        return DATE.matcher(text).lookingAt() || TIME.matcher(text).lookingAt();
    }

    /** Returns the seconds since the first row. Without dates, a clock that goes back by over half a day has passed midnight. */
    static double[] elapsed(Path file, List<String> texts, int[] lines) {
        double[] seconds = new double[texts.size()];
        long day = 0;
        for (int row = 0; row < seconds.length; row++) {
            Matcher time = TIME_WITHIN.matcher(texts.get(row));
            if (time.find()) {
                seconds[row] = 3600 * Double.parseDouble(time.group(1))
                        + 60 * Double.parseDouble(time.group(2))
                        + Double.parseDouble(Objects.requireNonNullElse(time.group(3), "0"));
            }
            String date = time.replaceFirst("");
            try {
                if (!date.isEmpty() || texts.get(row).isEmpty()) {
                    day = LocalDate.parse(date, UNAMBIGUOUS_DATE).toEpochDay();
                } else if (row > 0 && seconds[row - 1] - seconds[row] - day * DAY > DAY / 2) {
                    day++;
                }
                seconds[row] += day * DAY;
            } catch (DateTimeException e) {
                throw InputException.at(
                        file,
                        lines[row],
                        "'" + texts.get(row)
                                + "' is no date that can be read beyond doubt; write it as 2024-01-31 or 31-Jan-2024");
            }
        }
        return DoubleStream.of(seconds)
                .map(second -> Decimals.round(second - seconds[0], 6))
                .toArray();
    }
}
