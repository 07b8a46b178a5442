package org.phlegra.ui.internal.table;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.CompositeLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.theme.ModernNatTableThemeConfiguration;
import org.eclipse.nebula.widgets.nattable.style.theme.ThemeConfiguration;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Curve;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.util.CsvOutput;
import org.phlegra.ui.internal.Widgets;

/** Shows columns of any length, drawing only the cells in view. Rows can be selected, copied, and lit from outside. */
public final class DataGrid {
    private static final String LIT = "LIT";
    private static final int ROW_HEIGHT = 22;

    static {
        CollectionFactories.initialise();
    }

    private final NatTable table;
    private final DataLayer body;
    private final SelectionLayer selection;
    private final ViewportLayer viewport;
    private List<Curve> columns = List.of();
    private IntPredicate lit = row -> false;

    /** Cells that are computed when they are drawn. */
    private record Cells(IntSupplier columns, IntSupplier rows, BiFunction<Integer, Integer, String> text)
            implements IDataProvider {
        @Override
        public Object getDataValue(int column, int row) {
            return text.apply(column, row);
        }

        @Override
        public void setDataValue(int column, int row, Object value) {
            throw new UnsupportedOperationException("source data are never changed");
        }

        @Override
        public int getColumnCount() {
            return columns.getAsInt();
        }

        @Override
        public int getRowCount() {
            return rows.getAsInt();
        }
    }

    /** Creates it in a grid. The listener is told the first and the last of several rows that the user selects. */
    public DataGrid(Composite parent, BiConsumer<Integer, Integer> selected) {
        body = new DataLayer(
                new Cells(
                        () -> columns.size(),
                        () -> columns.isEmpty() ? 0 : columns.getFirst().size(),
                        (column, row) -> columns.get(column).text(row)),
                104,
                ROW_HEIGHT);
        body.setConfigLabelAccumulator((labels, column, row) -> {
            if (lit.test(row)) {
                labels.addLabel(LIT);
            }
        });
        selection = new SelectionLayer(body);
        viewport = new ViewportLayer(selection);
        Cells headings = new Cells(
                () -> columns.size(),
                () -> 2,
                (column, row) -> row == 0
                        ? columns.get(column).mnemonic()
                        : columns.get(column).unit().symbol());
        CompositeLayer layers = new CompositeLayer(1, 2);
        layers.setChildLayer(
                GridRegion.COLUMN_HEADER,
                new ColumnHeaderLayer(new DataLayer(headings, 104, ROW_HEIGHT), viewport, selection),
                0,
                0);
        layers.setChildLayer(GridRegion.BODY, viewport, 0, 1);
        table = Widgets.fill(new NatTable(parent, NatTable.DEFAULT_STYLE_OPTIONS | SWT.BORDER, layers));
        table.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        table.setTheme(theme());
        Style highlight = new Style();
        highlight.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, Widgets.color(Colour.of(0xfdeccb)));
        highlight.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, Widgets.color(Colour.of(0)));
        table.getConfigRegistry()
                .registerConfigAttribute(CellConfigAttributes.CELL_STYLE, highlight, DisplayMode.NORMAL, LIT);
        table.addListener(SWT.MouseUp, event -> {
            IntSummaryStatistics rows = selection.getSelectedRowPositions().stream()
                    .flatMapToInt(range -> IntStream.of(range.start, range.end - 1))
                    .summaryStatistics();
            if (rows.getCount() > 0 && rows.getMax() > rows.getMin()) {
                selected.accept(rows.getMin(), rows.getMax());
            }
        });
    }

    private static ThemeConfiguration theme() {
        ModernNatTableThemeConfiguration theme = new ModernNatTableThemeConfiguration();
        Font font = JFaceResources.getDialogFont();
        theme.defaultBgColor = Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
        theme.defaultFgColor = Display.getCurrent().getSystemColor(SWT.COLOR_LIST_FOREGROUND);
        theme.defaultFont = font;
        theme.cHeaderFont = font;
        theme.cHeaderSelectionFont = font;
        theme.defaultSelectionFont = font;
        theme.defaultHAlign = HorizontalAlignmentEnum.RIGHT;
        theme.cHeaderHAlign = HorizontalAlignmentEnum.RIGHT;
        return theme;
    }

    /** Shows curves of one length, and scrolls to the first lit row if none is in view. */
    public void show(List<Curve> curves, IntPredicate litRows) {
        columns = curves;
        lit = litRows;
        body.setDefaultColumnWidth(
                curves.stream().mapToInt(curve -> 8 * curve.mnemonic().length()).reduce(104, Math::max));
        table.refresh(false);
        // Later, because a table that has not been laid out yet cannot scroll.
        table.getDisplay().asyncExec(this::revealLitRows);
    }

    private void revealLitRows() {
        if (table.isDisposed()) {
            return;
        }
        int rows = columns.isEmpty() ? 0 : columns.getFirst().size();
        boolean inView = IntStream.range(0, viewport.getRowCount())
                .map(viewport::getRowIndexByPosition)
                .anyMatch(row -> row >= 0 && lit.test(row));
        if (!inView) {
            IntStream.range(0, rows)
                    .filter(lit)
                    .findFirst()
                    .ifPresent(row -> viewport.setOriginY(selection.getStartYOfRowPosition(row)));
        }
    }

    /** Returns a writer of all that is shown now, as CSV. */
    public Staging.Source csv() {
        List<Curve> curves = columns;
        return out -> {
            CsvOutput csv = new CsvOutput(out);
            csv.texts(curves.stream().map(Curve::toString).toList()).endRow();
            for (int row = 0; !curves.isEmpty() && row < curves.getFirst().size(); row++) {
                for (Curve curve : curves) {
                    csv.text(curve.text(row));
                }
                csv.endRow();
            }
            csv.flush();
        };
    }
}
