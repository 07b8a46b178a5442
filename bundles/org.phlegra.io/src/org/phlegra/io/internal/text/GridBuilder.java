package org.phlegra.io.internal.text;

import java.util.List;

/** Makes a grid of cells that are not stretches of one text already. */
public final class GridBuilder {
    private final StringBuilder text = new StringBuilder();
    private final Grid cells = new Grid("");

    /** Adds a cell to the open row, less the blanks around it. */
    public void add(String cell) {
        cells.addWhole(text.length(), text.append(cell.trim()).length());
    }

    /** Returns the number of cells in the open row. */
    public int pending() {
        return cells.pending();
    }

    /** Closes the open row, which stands for a line counted from 1. */
    public void endRow(int line) {
        cells.endRow(line);
    }

    /** Adds a whole row. */
    public void add(List<String> row, int line) {
        row.forEach(this::add);
        endRow(line);
    }

    /** Returns the rows that are closed so far. */
    public Grid grid() {
        return cells.slice(text.toString(), 0, cells.rows());
    }
}
