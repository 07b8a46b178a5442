package org.phlegra.ui.internal.chart;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.phlegra.figure.internal.Axis;
import org.phlegra.figure.internal.Colour;
import org.phlegra.figure.internal.Pen;
import org.phlegra.figure.internal.chart.Mark;
import org.phlegra.figure.internal.chart.XyChart;
import org.phlegra.ui.internal.Widgets;

/** Shows the lines and rules of some charts side by side, and tells where the user clicks along x. */
public final class ChartPanel extends Composite {
    private static final Color INK = Widgets.color(Colour.INK);
    private static final Color PAPER = Widgets.color(Colour.WHITE);

    private final DoubleConsumer clicked;

    public ChartPanel(Composite parent, DoubleConsumer clicked) {
        super(parent, SWT.NONE);
        this.clicked = clicked;
        setLayout(new FillLayout());
    }

    public void show(List<XyChart> charts) {
        if (getChildren().length != charts.size()) {
            Stream.of(getChildren()).forEach(Control::dispose);
            charts.forEach(chart -> create());
            layout();
        }
        for (int i = 0; i < charts.size(); i++) {
            fill((Chart) getChildren()[i], charts.get(i));
        }
    }

    private void create() {
        Chart chart = new Chart(this, SWT.NONE);
        // The themes of the workbench would otherwise paint over the colours set here.
        chart.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
        chart.getPlotArea().getControl().setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
        chart.setBackground(PAPER);
        chart.getPlotArea().setBackground(PAPER);
        chart.getLegend().setVisible(false);
        chart.getTitle().setForeground(INK);
        chart.getTitle().setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        Control area = chart.getPlotArea().getControl();
        area.setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        area.addListener(
                SWT.MouseUp,
                event -> clicked.accept(chart.getAxisSet().getXAxis(0).getDataCoordinate(event.x)));
    }

    private static void fill(Chart chart, XyChart description) {
        chart.suspendUpdate(true);
        chart.getTitle().setText(description.title());
        Stream.of(chart.getSeriesSet().getSeries())
                .forEach(series -> chart.getSeriesSet().deleteSeries(series.getId()));
        for (Mark mark : description.marks()) {
            if (mark instanceof Mark.Line line) {
                add(chart, line);
            } else if (mark instanceof Mark.Rule rule) {
                double[] ends = {description.y().start(), description.y().end()};
                add(
                        chart,
                        new Mark.Line(
                                "rule",
                                new double[] {rule.atX(), rule.atX()},
                                ends,
                                new Pen(Colour.ACCENT, 1).withDashes(),
                                0));
            }
        }
        configure(chart.getAxisSet().getXAxis(0), description.x());
        configure(chart.getAxisSet().getYAxis(0), description.y());
        chart.suspendUpdate(false);
        chart.redraw();
    }

    private static void add(Chart chart, Mark.Line line) {
        int[] finite = IntStream.range(0, line.xs().length)
                .filter(i -> Double.isFinite(line.ys()[i]))
                .toArray();
        ILineSeries<?> series =
                (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, line.name());
        series.setXSeries(Arrays.stream(finite).mapToDouble(i -> line.xs()[i]).toArray());
        series.setYSeries(Arrays.stream(finite).mapToDouble(i -> line.ys()[i]).toArray());
        series.setAntialias(SWT.ON);
        series.setLineColor(Widgets.color(line.pen().colour()));
        series.setLineWidth((int) Math.round(line.pen().width()));
        series.setLineStyle(line.pen().dashed() ? LineStyle.DASH : LineStyle.SOLID);
        series.setSymbolType(line.radius() > 0 ? ILineSeries.PlotSymbolType.CIRCLE : ILineSeries.PlotSymbolType.NONE);
        series.setSymbolSize((int) Math.max(1, line.radius()));
        series.setSymbolColor(Widgets.color(line.pen().colour()));
    }

    private static void configure(IAxis axis, Axis description) {
        axis.enableLogScale(description.logarithmic());
        axis.setRange(new Range(description.start(), description.end()));
        axis.getTick().setFormat(new TickFormat(description.whole()));
        axis.getTitle().setText(description.label());
        axis.getTitle().setForeground(INK);
        axis.getTitle().setFont(JFaceResources.getDialogFont());
        axis.getTick().setForeground(INK);
        axis.getTick().setTickMarkStepHint(description.whole() ? 20 : 32);
        axis.getGrid().setForeground(Widgets.color(Colour.GRID));
        axis.getGrid().setStyle(LineStyle.SOLID);
    }

    /** Writes ticks as the exported figures do, in every locale. */
    private static final class TickFormat extends Format {
        private static final long serialVersionUID = 1L;

        private final boolean whole;

        TickFormat(boolean whole) {
            this.whole = whole;
        }

        @Override
        public StringBuffer format(Object tick, StringBuffer out, FieldPosition position) {
            double value = ((Number) tick).doubleValue();
            return whole && value % 1 != 0 ? out : out.append(Axis.format(value));
        }

        @Override
        public Object parseObject(String text, ParsePosition position) {
            position.setIndex(text.length());
            return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
        }
    }
}
