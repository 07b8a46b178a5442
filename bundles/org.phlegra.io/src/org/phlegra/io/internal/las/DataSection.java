package org.phlegra.io.internal.las;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.io.internal.text.Grid;

/** Cuts the data section of a LAS file into rows of one cell per curve. */
final class DataSection {
    /** Fixed-width writers let a negative value touch the one before it. */
    private static final Pattern VALUE_RUN_ON = Pattern.compile("(?<=[\\d.])(?=-[\\d.])");

    private static final Pattern NUMBERS = Pattern.compile("[-+\\d.Ee]+");
    private static final Pattern WORD = Pattern.compile("\\S+");

    private final Path file;
    private final String text;
    private final int curves;
    private final Grid grid;
    private char separator;
    private boolean wrapped;

    DataSection(Path file, String text, int curves, char separator, boolean wrapped) {
        this.file = file;
        this.text = text;
        this.curves = curves;
        this.separator = separator;
        this.wrapped = wrapped;
        this.grid = new Grid(text);
    }

    Grid read(Section section) {
        int line = section.line();
        int rowLine = line;
        for (int at = section.start(), end; at < section.end(); at = end + 1) {
            end = Section.endOfLine(text, at);
            line++;
            int first = Section.firstVisible(text, at, end);
            if (first == end || text.charAt(first) == '#') {
                continue;
            }
            int before = grid.pending();
            if (grid.rows() == 0 && before == 0 && isHeading(at, end)) {
                continue;
            }
            if (before == 0) {
                rowLine = line;
                if (grid.rows() == 0) {
                    correctLayout(at, end);
                }
            }
            addCells(at, end, before);
            if (grid.pending() == curves) {
                grid.endRow(rowLine);
            } else if (!wrapped || grid.pending() > curves) {
                throw wrongCount(rowLine, Section.firstVisible(text, end, section.end()) >= section.end());
            }
        }
        if (grid.pending() > 0) {
            throw wrongCount(rowLine, true);
        }
        return grid;
    }

    /** Some writers put the curves' names or units on lines of their own, above the first row. */
    private boolean isHeading(int start, int end) {
        return curves > 1
                && Stream.of(text.substring(start, end).split("[\\s,;]+"))
                        .noneMatch(word -> word.matches("[-+.]*\\d.*"));
    }

    /** Believes the first row over a header that names the wrong delimiter or forgets to say WRAP. */
    private void correctLayout(int start, int end) {
        for (char candidate : new char[] {separator, ' ', '\t', ';', ','}) {
            if (count(start, end, candidate) == curves && startsWithNumber(start, end, candidate)) {
                separator = candidate;
                return;
            }
        }
        wrapped |= curves > 2 && count(start, end, ' ') == 1 && count(start, end, separator) == 1;
    }

    private boolean startsWithNumber(int start, int end, char candidate) {
        Grid trial = new Grid(text);
        trial.split(start, end, candidate);
        return !Double.isNaN(DecimalMark.parseEither(trial.cell(0, 0))) || Timestamps.isOne(trial.cell(0, 0));
    }

    private int count(int start, int end, char candidate) {
        Grid trial = new Grid(text);
        trial.split(start, end, candidate);
        return trial.pending();
    }

    private void addCells(int start, int end, int before) {
        grid.split(start, end, separator);
        if (separator != ' ') {
            while (grid.pending() > curves
                    && grid.cell(grid.rows(), grid.pending() - 1).isEmpty()) {
                grid.truncate(grid.pending() - 1);
            }
        } else if (grid.pending() < curves
                && IntStream.range(before, grid.pending()).anyMatch(column -> runsOn(grid.cell(grid.rows(), column)))) {
            grid.truncate(before);
            WORD.matcher(text).region(start, end).results().forEach(word -> {
                int from = word.start();
                Matcher gap = VALUE_RUN_ON.matcher(text).region(from, runsOn(word.group()) ? word.end() : from);
                for (; gap.find(); from = gap.end()) {
                    grid.add(from, gap.start());
                }
                grid.split(from, word.end(), ' ');
            });
        } else if (grid.pending() > curves) {
            // One curve may hold a date and a time of day, with a space between them.
            for (int column = before; column + 1 < grid.pending() && grid.pending() > curves; column++) {
                if (Timestamps.DATE.matcher(grid.cell(grid.rows(), column)).matches()
                        && Timestamps.TIME
                                .matcher(grid.cell(grid.rows(), column + 1))
                                .matches()) {
                    grid.joinToNext(column);
                }
            }
        }
    }

    private static boolean runsOn(String cell) {
        return cell.indexOf('-', 1) > 0
                && NUMBERS.matcher(cell).matches()
                && !Timestamps.DATE.matcher(cell).matches();
    }

    private InputException wrongCount(int line, boolean last) {
        String hint = last && grid.pending() < curves ? "; the file seems to be truncated" : "";
        return InputException.at(
                file, line, Decimals.count(grid.pending(), "value") + " for " + Decimals.count(curves, "curve") + hint);
    }
}
