package org.phlegra.io.internal.las;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.io.internal.text.Grid;

/** Cuts the data section of a LAS file into rows of one cell per curve. */
final class DataSection {
    /** Fixed-width writers let a negative value touch the one before it. */
    private static final Pattern VALUE_RUN_ON = Pattern.compile("(?:(?<=[\\d.])(?=-\\d*\\.\\d))|\\s+");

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
        return !Double.isNaN(DecimalMark.parseEither(trial.cell(0, 0)));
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
        } else if (grid.pending() < curves && runsOn(before)) {
            grid.truncate(before);
            int from = start;
            for (Matcher gap = VALUE_RUN_ON.matcher(text).region(start, end); gap.find(); from = gap.end()) {
                grid.split(from, gap.start(), ' ');
            }
            grid.split(from, end, ' ');
        }
    }

    private boolean runsOn(int firstCell) {
        return IntStream.range(firstCell, grid.pending())
                .mapToObj(column -> grid.cell(grid.rows(), column))
                .anyMatch(cell -> cell.indexOf('-', 1) > 0 && cell.matches("[-\\d.]+"));
    }

    private InputException wrongCount(int line, boolean last) {
        String hint = last && grid.pending() < curves ? "; the file seems to be truncated" : "";
        return InputException.at(
                file, line, Decimals.count(grid.pending(), "value") + " for " + Decimals.count(curves, "curve") + hint);
    }
}
