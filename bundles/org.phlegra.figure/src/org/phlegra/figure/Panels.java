package org.phlegra.figure;

import java.util.List;

/** Figures of one size in rows, above a shared key. */
public record Panels(List<? extends Figure> figures, int columns, Key key) implements Figure {

    public Panels {
        columns = Math.min(columns, figures.size());
    }

    @Override
    public Box size() {
        Box panel = figures.getFirst().size();
        double width = columns * panel.width();
        return Box.of(width, rows() * panel.height() + key.height(width));
    }

    private int rows() {
        return Math.ceilDiv(figures.size(), columns);
    }

    /** Returns where a panel lies when the whole is drawn in these bounds. */
    public Box place(int index, Box bounds) {
        double width = bounds.width() / columns;
        double height = (bounds.height() - key.height(bounds.width())) / rows();
        int row = index / columns;
        return new Box(bounds.left() + index % columns * width, bounds.top() + row * height, width, height);
    }

    @Override
    public void draw(Canvas canvas, Box bounds) {
        key.drawAtFoot(canvas, bounds);
        for (int i = 0; i < figures.size(); i++) {
            figures.get(i).draw(canvas, place(i, bounds));
        }
    }
}
