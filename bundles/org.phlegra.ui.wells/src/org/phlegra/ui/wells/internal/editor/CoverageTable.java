package org.phlegra.ui.wells.internal.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Palette;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.wells.internal.feature.MeanAndDeviation;

/** The curves of a well with their statistics, and a bar that shows at which depths each has values. */
final class CoverageTable {
    private static final int BAR_COLUMN = 2;
    private static final int BAR_STEPS = 110;

    private final TableControl table;
    private Optional<Well> shown = Optional.empty();
    private List<BitSet> bars = List.of();

    CoverageTable(Composite parent) {
        table = new TableControl(parent, SWT.BORDER);
        table.widget().addListener(SWT.PaintItem, this::paintBar);
        Widgets.contextMenu(
                table.widget(), menu -> menu.add(Exports.table("curves", () -> Optional.of(table.content()))));
    }

    void show(Optional<Well> well) {
        if (well.equals(shown) && !table.content().headings().isEmpty()) {
            return;
        }
        shown = well;
        List<Curve> curves =
                well.map(Well::curves).orElse(List.of()).stream().skip(1).toList();
        bars = curves.stream()
                .map(curve -> bar(well.orElseThrow().index(), curve))
                .toList();
        List<String> headings =
                List.of("Curve", "Unit", "Top to base", "Coverage", "Min", "Max", "Mean", "SD", "Values");
        List<String> names = well.map(CurveFinder::namesIn).orElse(List.of());
        table.show(new Table(
                headings,
                3,
                IntStream.range(0, curves.size())
                        .mapToObj(i -> row(names.get(i + 1), curves.get(i)))
                        .toList()));
        table.widget().getColumn(BAR_COLUMN).setWidth(BAR_STEPS + 10);
    }

    private static Table.Row row(String name, Curve curve) {
        List<String> cells = new ArrayList<>(
                List.of(name, curve.unit().symbol(), "", Decimals.percent((double) curve.count() / curve.size())));
        double[] values = curve.isNumeric()
                ? Arrays.stream(curve.values()).filter(Double::isFinite).toArray()
                : new double[0];
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        MeanAndDeviation spread = MeanAndDeviation.of(values);
        DoubleStream.of(range.getMin(), range.getMax(), spread.mean(), spread.deviation())
                .forEach(value -> cells.add(Decimals.significant(value, 3)));
        cells.add(Decimals.count(curve.count()));
        return new Table.Row(cells);
    }

    private static BitSet bar(Curve index, Curve curve) {
        DoubleSummaryStatistics range = index.statistics();
        IntUnaryOperator step = row -> Math.clamp(
                (long) (BAR_STEPS * (index.value(row) - range.getMin()) / (range.getMax() - range.getMin())),
                0,
                BAR_STEPS - 1);
        BitSet filled = new BitSet();
        for (int row = 0; row < curve.size(); row++) {
            if (!curve.isMissing(row)) {
                int here = step.applyAsInt(row);
                int before = row > 0 && !curve.isMissing(row - 1) ? step.applyAsInt(row - 1) : here;
                filled.set(Math.min(here, before), Math.max(here, before) + 1);
            }
        }
        return filled;
    }

    private void paintBar(Event event) {
        int row = event.index == BAR_COLUMN ? table.widget().indexOf((TableItem) event.item) : -1;
        if (row >= 0 && row < bars.size()) {
            int y = event.y + event.height / 2 - 4;
            event.gc.setBackground(Widgets.color(Colour.GRID));
            event.gc.fillRectangle(event.x + 2, y, BAR_STEPS, 9);
            event.gc.setBackground(Widgets.color(Palette.ofClass(4)));
            bars.get(row).stream().forEach(step -> event.gc.fillRectangle(event.x + 2 + step, y, 1, 9));
        }
    }
}
