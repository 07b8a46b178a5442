package org.phlegra.ui.internal.chart;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Pen;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.figure.Lettering;
import org.phlegra.ui.internal.figure.PatternBrushes;
import org.phlegra.ui.internal.figure.SwtCanvas;
import org.phlegra.ui.internal.form.FormPrompt;

/**
 * Draws a plain chart with SWTChart, from the description that the report also uses. Its lines and points become series, and
 * its axes zoom. This is the only class that knows the library.
 */
public final class PlainChart extends Composite {
    private static final Color INK = Widgets.color(Colour.INK);
    private static final Color PAPER = Widgets.color(Colour.WHITE);
    private static final int SLOP = 3;

    private final String name;
    private final Chart chart = new Chart(this, SWT.NONE);
    private final Lettering lettering = new Lettering();
    private final PatternBrushes patterns = new PatternBrushes();
    private Optional<XyChart> whole = Optional.empty();
    private Optional<Map.Entry<Point, XyChart>> press = Optional.empty();
    private boolean zoomed;
    private DoubleConsumer clicked = x -> {};

    /** Creates it in a grid. The name is that of exported files. */
    public PlainChart(Composite parent, String name) {
        super(parent, SWT.NONE);
        this.name = name;
        Widgets.fill(this).setLayout(new FillLayout());
        Control area = chart.getPlotArea().getControl();
        // The themes of the workbench would otherwise paint over the colours set here.
        Stream.of(this, chart, area).forEach(control -> {
            control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
            control.setBackground(PAPER);
        });
        chart.setVisible(false);
        chart.getLegend().setPosition(SWT.BOTTOM);
        chart.getLegend().setBackground(PAPER);
        chart.getLegend().setForeground(INK);
        chart.getTitle().setForeground(INK);
        chart.getTitle().setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        Stream.of(true, false).map(Annotations::new).forEach(chart.getPlotArea()::addCustomPaintListener);
        addListener(SWT.Dispose, event -> {
            lettering.dispose();
            patterns.dispose();
        });
        area.addListener(
                SWT.MouseDown,
                event -> press = shown().filter(one -> event.button == 1)
                        .map(one -> Map.entry(new Point(event.x, event.y), one)));
        area.addListener(SWT.MouseMove, this::moved);
        area.addListener(SWT.MouseUp, event -> {
            boolean click =
                    press.filter(start -> !isDrag(start.getKey(), event)).isPresent();
            press = Optional.empty();
            if (click) {
                clicked.accept(x().getDataCoordinate(event.x));
            }
        });
        area.addListener(SWT.MouseWheel, event -> zoom(event.count > 0, event.x, event.y));
        Widgets.contextMenu(area, menu -> {
            menu.add(Widgets.action(
                    "Zoom In", "zoom-in", () -> zoom(true, area.getSize().x / 2, area.getSize().y / 2)));
            menu.add(Widgets.action(
                    "Zoom Out", "zoom-out", () -> zoom(false, area.getSize().x / 2, area.getSize().y / 2)));
            menu.add(Widgets.action("Show All", "fit", () -> whole.ifPresent(all -> view(all.x(), all.y(), false))));
            menu.add(Widgets.action("Axis Ranges…", this::askRanges));
            menu.add(Exports.figure(name, () -> shown().map(one -> one.resized(Box.of(getSize().x, getSize().y)))));
        });
    }

    /** Tells whether a chart is plain: no map, no picture, and no cloud so dense that the canvas would have to thin it. */
    public static boolean canShow(XyChart chart) {
        return !chart.isMap()
                && chart.colours().isEmpty()
                // Over more decades than these, the labels of SWTChart run into each other.
                && !(chart.x().logarithmic()
                        && Math.abs(Math.log10(chart.x().end() / chart.x().start())) > 5)
                && chart.marks().stream().allMatch(mark -> switch (mark) {
                    case Mark.Shading picture -> false;
                    case Mark.Dots cloud -> cloud.xs().length <= 5000;
                    default -> mark.getClass().getEnclosingClass() == Mark.class;
                });
    }

    public String name() {
        return name;
    }

    /** Calls a listener with the x of each click. */
    public void onClick(DoubleConsumer listener) {
        clicked = listener;
    }

    /** Shows a chart in each control, and nothing in those that are left over. */
    public static void showEach(List<PlainChart> controls, List<XyChart> charts) {
        IntStream.range(0, controls.size())
                .forEach(i -> controls.get(i).showChart(charts.stream().skip(i).findFirst()));
    }

    /** Shows another chart, zoomed like the last if it measures the same things. */
    public void showChart(Optional<XyChart> next) {
        Optional<XyChart> kept = shown().filter(last -> zoomed
                && next.filter(one -> one.x().label().equals(last.x().label())
                                && one.y().label().equals(last.y().label()))
                        .isPresent());
        whole = next;
        chart.setVisible(next.isPresent());
        next.ifPresent(description -> {
            chart.suspendUpdate(true);
            chart.getTitle().setText(description.title());
            chart.getTitle().setVisible(!description.title().isEmpty());
            Stream.of(chart.getSeriesSet().getSeries())
                    .forEach(series -> chart.getSeriesSet().deleteSeries(series.getId()));

            description
                    .marks()
                    .forEach(mark -> asLine(mark)
                            .flatMap(line -> add(line, description))
                            .ifPresent(series -> series.setVisibleInLegend(false)));
            // The library's legend lists series, so each entry of the key gets one of a single point, which draws
            // nothing.
            description
                    .key()
                    .entries()
                    .forEach(entry -> add(
                                    new Mark.Line(
                                            "",
                                            new double[] {description.x().start()},
                                            new double[] {description.y().start()},
                                            new Pen(entry.colour(), 3),
                                            0),
                                    description)
                            .ifPresent(series -> series.setDescription(entry.name())));
            // Only now, because a series that is still half filled makes a logarithmic axis linear.
            configure(x(), description.x());
            configure(y(), description.y());
            chart.getLegend().setVisible(!description.key().entries().isEmpty());
            chart.suspendUpdate(false);
            view(kept.orElse(description).x(), kept.orElse(description).y(), kept.isPresent());
        });
    }

    /** Returns the chart as far as it is in view. */
    public Optional<XyChart> shown() {
        return whole.map(all -> all.withAxes(inView(x(), all.x()), inView(y(), all.y())));
    }

    private IAxis x() {
        return chart.getAxisSet().getXAxis(0);
    }

    private IAxis y() {
        return chart.getAxisSet().getYAxis(0);
    }

    private static Axis inView(IAxis axis, Axis all) {
        Axis rising =
                new Axis(all.label(), axis.getRange().lower, axis.getRange().upper, all.logarithmic(), all.whole());
        return axis.isReversed() ? rising.reversed() : rising;
    }

    private void view(Axis across, Axis up, boolean isZoom) {
        zoomed = isZoom;
        setRange(x(), across);
        setRange(y(), up);
        chart.redraw();
    }

    /** The library throws on an axis without a length. */
    private static void setRange(IAxis axis, Axis range) {
        double length = Math.abs(range.end() - range.start());
        if (length > 1e-12 * Math.abs(range.start()) && Double.isFinite(length)) {
            axis.setRange(new Range(range.start(), range.end()));
        }
    }

    private void zoom(boolean in, int pixelX, int pixelY) {
        zoomed = true;
        Map.of(x(), pixelX, y(), pixelY).forEach((axis, pixel) -> {
            DoubleConsumer step = in ? axis::zoomIn : axis::zoomOut;
            double length = axis.getRange().upper - axis.getRange().lower;
            if (in ? length > 1e-9 * Math.abs(axis.getRange().upper) : length < 1e15) {
                step.accept(axis.getDataCoordinate(pixel));
            }
        });
        chart.redraw();
    }

    private static boolean isDrag(Point start, Event event) {
        return Math.hypot(event.x - start.x, event.y - start.y) > SLOP;
    }

    private void moved(Event event) {
        shown().ifPresent(now -> Dialogs.status(ChartCanvas.reading(now.x(), x().getDataCoordinate(event.x)) + ",  "
                + ChartCanvas.reading(now.y(), y().getDataCoordinate(event.y))));
        press.filter(start -> isDrag(start.getKey(), event)).ifPresent(start -> {
            Point size = chart.getPlotArea().getSize();
            double left = (double) (start.getKey().x - event.x) / size.x;
            double up = (double) (event.y - start.getKey().y) / size.y;
            view(
                    start.getValue().x().between(left, left + 1),
                    start.getValue().y().between(up, up + 1),
                    true);
        });
    }

    private void askRanges() {
        XyChart now = shown().orElseThrow();
        List<Axis> axes = List.of(now.x(), now.x(), now.y(), now.y());
        List<Parameter<Double>> ends = IntStream.range(0, 4)
                .mapToObj(i -> Parameter.number("end-" + i, axes.get(i).logarithmic() ? 1e-12 : -1e15, 1e15)
                        .withLabel(axes.get(i).label() + (i % 2 == 0 ? " from" : " to"))
                        .required())
                .toList();
        FormPrompt prompt = new FormPrompt("Axis Ranges", List.copyOf(ends));
        IntStream.range(0, 4)
                .forEach(i -> prompt.with(
                        ends.get(i),
                        Double.valueOf(Decimals.significant(axes.get(i).value(i % 2), 4))));
        prompt.ask(answers -> {
            double[] values = ends.stream().mapToDouble(answers::get).toArray();
            if (Double.compare(values[0], values[1]) == 0 || Double.compare(values[2], values[3]) == 0) {
                throw new InputException("the ends of an axis must differ");
            }
            view(Axis.linear("", values[0], values[1]), Axis.linear("", values[2], values[3]), true);
        });
    }

    /** Returns a mark that is a series as a line, whose pen has no width if there are only points. */
    private static Optional<Mark.Line> asLine(Mark mark) {
        return switch (mark) {
            case Mark.Line line -> Optional.of(line);
            case Mark.Dots dots -> Optional.of(new Mark.Line("", dots.xs(), dots.ys(), new Pen(dots.colour(), 0), 2));

            default -> Optional.empty();
        };
    }

    private Optional<ISeries<?>> add(Mark.Line line, XyChart description) {
        BiPredicate<Axis, Double> fits = (axis, value) -> Double.isFinite(value) && (value > 0 || !axis.logarithmic());
        int[] drawn = IntStream.range(0, line.xs().length)
                .filter(i -> fits.test(description.x(), line.xs()[i]) && fits.test(description.y(), line.ys()[i]))
                .toArray();
        if (drawn.length == 0) {
            return Optional.empty();
        }
        Color colour = Widgets.color(
                Colour.WHITE.mixed(line.pen().colour(), line.pen().colour().opacity()));
        ILineSeries<?> series = (ILineSeries<?>) chart.getSeriesSet()
                .createSeries(
                        ISeries.SeriesType.LINE,
                        "series " + chart.getSeriesSet().getSeries().length);
        series.setXSeries(Arrays.stream(drawn).mapToDouble(i -> line.xs()[i]).toArray());
        series.setYSeries(Arrays.stream(drawn).mapToDouble(i -> line.ys()[i]).toArray());
        series.setAntialias(SWT.ON);
        series.setLineColor(colour);
        series.setLineWidth((int) Math.max(1, Math.round(line.pen().width())));
        series.setLineStyle(
                line.pen().width() == 0 ? LineStyle.NONE : line.pen().dashed() ? LineStyle.DASH : LineStyle.SOLID);
        series.setSymbolType(line.radius() > 0 ? ILineSeries.PlotSymbolType.CIRCLE : ILineSeries.PlotSymbolType.NONE);
        series.setSymbolSize((int) Math.max(1, line.radius()));
        series.setSymbolColor(colour);
        return Optional.of(series);
    }

    private static void configure(IAxis axis, Axis description) {
        axis.enableLogScale(description.logarithmic());
        axis.setReversed(description.start() > description.end());
        axis.getTick()
                .setFormat(new TickFormat(description.whole(), description.logarithmic(), () -> axis.getRange().lower));
        axis.getTitle().setText(description.label());
        axis.getTitle().setForeground(INK);
        axis.getTitle().setFont(JFaceResources.getDialogFont());
        axis.getTick().setForeground(INK);
        axis.getTick().setTickMarkStepHint(description.whole() ? 20 : 40);
        axis.getGrid().setForeground(Widgets.color(Colour.GRID));
        axis.getGrid().setStyle(LineStyle.SOLID);
    }

    /** Draws the marks for which the library has no series: patches behind the series, and rules, discs and labels before them. */
    private final class Annotations implements ICustomPaintListener {
        private final boolean behind;

        Annotations(boolean behind) {
            this.behind = behind;
        }

        @Override
        public boolean drawBehindSeries() {
            return behind;
        }

        @Override
        public void paintControl(PaintEvent event) {
            Box area =
                    Box.of(chart.getPlotArea().getSize().x, chart.getPlotArea().getSize().y);
            shown().ifPresent(now -> now.marks().stream()
                    .filter(mark -> asLine(mark).isEmpty() && mark instanceof Mark.Patch == behind)
                    .forEach(mark -> mark.draw(new SwtCanvas(event.gc, lettering, patterns), now.x(), now.y(), area)));
            event.gc.setAlpha(255);
        }
    }

    /** Writes ticks as the exported figures do, in every locale. */
    private static final class TickFormat extends Format {
        private static final long serialVersionUID = 1L;

        /** The library writes dots for an empty label, but leaves out one that has no room, unless that is its first. */
        private static final String TOO_LARGE = "M".repeat(300) + "\nM".repeat(100);

        private final boolean whole;
        private final boolean logarithmic;
        private final transient DoubleSupplier start;

        TickFormat(boolean whole, boolean logarithmic, DoubleSupplier start) {
            this.start = start;
            this.whole = whole;
            this.logarithmic = logarithmic;
        }

        @Override
        public StringBuffer format(Object tick, StringBuffer out, FieldPosition position) {
            double value = ((Number) tick).doubleValue();
            String label = Axis.format(value);
            // The library drops a label that touches the one before it, so 90 would crowd out 100.
            boolean crowding = logarithmic && label.matches("[0.]*[46-9]0*");
            if (crowding && value - Math.pow(10, Math.floor(Math.log10(value))) > 1.001 * start.getAsDouble()) {
                return out.append(TOO_LARGE);
            }
            return whole && value % 1 != 0 ? out : out.append(label);
        }

        @Override
        public Object parseObject(String text, ParsePosition position) {
            position.setIndex(text.length());
            return text.isEmpty() || TOO_LARGE.equals(text) ? Double.NaN : Double.parseDouble(text);
        }
    }
}
