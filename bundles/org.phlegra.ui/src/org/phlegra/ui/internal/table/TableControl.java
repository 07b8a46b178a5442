package org.phlegra.ui.internal.table;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Table;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;

/** Shows a {@link Table} of a few rows, with its colour swatches. */
public final class TableControl {
    private static final int SWATCH = 14;
    private static final int WIDEST_COLUMN = 320;
    private static final int NARROWEST_NAMES = 80;

    private final org.eclipse.swt.widgets.Table widget;
    private final Map<Colour, Image> swatches = new HashMap<>();
    private Table content = new Table(List.of(), 0, List.of());

    /** Creates it in a grid, where it takes all the room of its cell. */
    public TableControl(Composite parent, int style) {
        widget = Widgets.fill(new org.eclipse.swt.widgets.Table(parent, style | SWT.FULL_SELECTION));
        widget.setHeaderVisible(true);
        widget.addListener(SWT.Resize, event -> fitNames());
        widget.addListener(SWT.Dispose, event -> swatches.values().forEach(Image::dispose));
    }

    public org.eclipse.swt.widgets.Table widget() {
        return widget;
    }

    public Table content() {
        return content;
    }

    /** Shows a table. The selection and the scrolling stay, as far as the rows do. */
    public void show(Table table) {
        if (table.equals(content)) {
            return;
        }
        widget.setRedraw(false);
        if (!table.headings().equals(content.headings())) {
            widget.removeAll();
            Stream.of(widget.getColumns()).forEach(TableColumn::dispose);
            for (String heading : table.headings()) {
                new TableColumn(widget, widget.getColumnCount() < table.textColumns() ? SWT.LEFT : SWT.RIGHT)
                        .setText(heading);
            }
            // GTK stretches the last column, which would carry its numbers far from the others.
            new TableColumn(widget, SWT.NONE);
        }
        content = table;
        widget.setItemCount(table.rows().size());
        for (int i = 0; i < table.rows().size(); i++) {
            Table.Row row = table.rows().get(i);
            widget.getItem(i).setText(row.cells().toArray(String[]::new));
            widget.getItem(i).setImage(row.swatch().map(this::swatch).orElse(null));
        }
        for (TableColumn column : widget.getColumns()) {
            column.pack();
            column.setWidth(Math.min(WIDEST_COLUMN, column.getWidth() + 6));
            column.setData(column.getWidth());
        }

        fitNames();
        widget.setRedraw(true);
    }

    /** Narrows a column of long names, so that the numbers beside it stay in view. */
    private void fitNames() {
        if (content.textColumns() == 1
                && widget.getColumnCount() > 0
                && widget.getColumn(0).getData() instanceof Integer wanted
                && wanted > NARROWEST_NAMES) {
            int others = Stream.of(widget.getColumns())
                    .limit(content.headings().size())
                    .skip(1)
                    .mapToInt(TableColumn::getWidth)
                    .sum();
            int room = widget.getClientArea().width - others - 4;
            // Where the table scrolls sideways in any case, nothing is won by cutting the names short.
            widget.getColumn(0).setWidth(room < NARROWEST_NAMES ? wanted : Math.min(room, wanted));
        }
    }

    private Image swatch(Colour colour) {
        return swatches.computeIfAbsent(colour, key -> {
            ImageData data = new ImageData(
                    SWATCH, SWATCH, 1, new PaletteData(Widgets.color(colour).getRGB(), new RGB(0, 0, 0)));
            return new Image(widget.getDisplay(), data);
        });
    }

    /** Returns the selected rows in order. */
    public List<Integer> selection() {
        return Arrays.stream(widget.getSelectionIndices()).sorted().boxed().toList();
    }

    /** Returns the first selected row. */
    public Optional<Integer> selected() {
        return selection().stream().findFirst();
    }

    /** Selects rows without telling the listeners. */
    public void select(Collection<Integer> rows) {
        if (!Set.copyOf(rows).equals(Set.copyOf(selection()))) {
            widget.setSelection(rows.stream().mapToInt(Integer::intValue).toArray());
        }
    }

    /** Makes the table as tall as so many rows, in place of all the room of its cell. */
    public TableControl withHeight(int rows) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, rows * Math.max(24, widget.getItemHeight()))
                .applyTo(widget);
        return this;
    }

    /** Makes the table as tall as its rows, up to so many. Of more, half of the next shows that it scrolls. */
    public void fitHeight(int mostRows) {
        double rows = Math.clamp(content.rows().size(), 1, mostRows + 0.5);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, Math.max(28, widget.getHeaderHeight()) + (int) (rows * Math.max(24, widget.getItemHeight())))
                .applyTo(widget);
        widget.requestLayout();
    }

    /** Gives the table a menu from which it can be saved as CSV, under a name. */
    public TableControl exportedAs(String stem) {
        Widgets.contextMenu(widget, menu -> menu.add(Exports.table(stem, () -> Optional.of(content))));
        return this;
    }

    /** Is told the text that the user has typed into a cell. It refuses with an {@link InputException}. */
    @FunctionalInterface
    public interface CellEdit {
        void accept(int row, int column, String text);
    }

    /** Lets the user double-click a cell of some columns, type, and accept with Enter or by leaving it. */
    public void allowEditing(IntPredicate editable, CellEdit edit) {
        TableEditor editor = new TableEditor(widget);
        editor.grabHorizontal = true;
        widget.addListener(SWT.MouseDoubleClick, event -> {
            TableItem item = widget.getItem(new Point(event.x, event.y));
            for (int column = 0; item != null && column < content.headings().size(); column++) {
                if (editable.test(column) && item.getBounds(column).contains(event.x, event.y)) {
                    editor.setEditor(field(widget.indexOf(item), column, edit), item, column);
                }
            }
        });
    }

    private Text field(int row, int column, CellEdit edit) {
        String before = content.rows().get(row).cells().get(column);
        Text field = new Text(widget, SWT.RIGHT);
        field.setText(before);
        field.selectAll();
        AtomicBoolean open = new AtomicBoolean(true);
        Consumer<Boolean> close = accept -> {
            if (open.getAndSet(false)) {
                String text = field.getText().strip();
                // Later, because GTK is still handling an event of the field.
                widget.getDisplay().asyncExec(() -> {
                    field.dispose();
                    if (accept && !text.equals(before) && !widget.isDisposed()) {
                        Dialogs.attempt("Edit", () -> edit.accept(row, column, text));
                    }
                });
            }
        };
        field.addListener(SWT.FocusOut, event -> close.accept(true));
        field.addListener(SWT.DefaultSelection, event -> close.accept(true));
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                close.accept(false);
            }
        });
        field.setFocus();
        return field;
    }

    public void onSelect(Runnable listener) {
        widget.addListener(SWT.Selection, event -> listener.run());
    }

    public void onDoubleClick(Runnable listener) {
        widget.addListener(SWT.DefaultSelection, event -> Dialogs.attempt("Edit", listener));
    }
}
