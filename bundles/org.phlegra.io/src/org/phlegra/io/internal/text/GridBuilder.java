package org.phlegra.io.internal.text;

import java.util.List;

/** Makes a grid of cells that are not stretches of one text already. */
public final class GridBuilder {
    private final StringBuilder text = new StringBuilder();
    private final Grid grid = new Grid(text);

    /** Adds a row, which stands for a line counted from 1. */
    public void add(List<String> cells, int line) {
        cells.forEach(cell -> grid.add(text.length(), text.append(cell).length()));
        grid.endRow(line);
    }

    public Grid grid() {
        return grid;
    }
}
