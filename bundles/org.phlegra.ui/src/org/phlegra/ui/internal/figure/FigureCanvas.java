package org.phlegra.ui.internal.figure;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.phlegra.core.data.Colour;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Figure;

/** A control that shows a figure at its own size. Like a sheet of paper, it is white in every theme. */
public class FigureCanvas extends org.eclipse.swt.widgets.Canvas {
    private final Lettering lettering = new Lettering();
    private Optional<Figure> figure = Optional.empty();

    public FigureCanvas(Composite parent, int style) {
        super(parent, style | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Dispose, event -> lettering.dispose());
    }

    public void show(Optional<? extends Figure> newFigure) {
        figure = newFigure.map(Figure.class::cast);
        redraw();
    }

    /** Returns the figure as it is on the screen. */
    public Optional<Figure> shown() {
        Box bounds = figureBounds();
        return figure.map(present -> present.resized(Box.of(bounds.width(), bounds.height())));
    }

    /** Returns where the figure is drawn. */
    public Box figureBounds() {
        Rectangle area = getClientArea();
        return Box.of(Math.max(1, area.width), Math.max(1, area.height));
    }

    private void paint(GC gc) {
        Canvas canvas = new SwtCanvas(gc, lettering);
        canvas.fill(Box.of(getClientArea().width, getClientArea().height), Colour.WHITE);
        figure.ifPresent(present -> present.draw(canvas, figureBounds()));
        drawOver(canvas);
    }

    /** Draws what belongs to the mouse and not to the figure, such as a cursor. */
    protected void drawOver(Canvas canvas) {}
}
