package org.phlegra.ui.seismic.internal.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.chart.ChartCanvas;
import org.phlegra.ui.internal.chart.PlainChart;
import org.phlegra.ui.internal.help.Help;
import org.phlegra.ui.seismic.internal.SeismicSession;
import org.phlegra.wavelet.internal.figure.Scalogram;
import org.phlegra.wavelet.internal.figure.StudyFigures;

/** One signal with its scalogram and its slopes, and the regression at the cursor. */
final class ScalogramPage extends WaveletPage {
    static final String ID = "scalogram";

    private double cursor = Double.NaN;

    ScalogramPage(FormEditor editor, SeismicSession session) {
        super(editor, session, ID, "Scalogram");
    }

    private SequencedMap<String, Supplier<Scalogram>> signals() {
        return study().map(StudyFigures::new).map(StudyFigures::scalograms).orElseGet(LinkedHashMap::new);
    }

    @Override
    protected Runnable create(Composite body) {
        Composite row = Widgets.row(body);
        Widgets.label(row, "Signal");
        Combo signals = Widgets.choice(
                row,
                index -> signals().values().stream()
                        .skip(index)
                        .findFirst()
                        .map(Supplier::get)
                        .ifPresent(session::showScalogram));
        addOptions(row);
        Widgets.button(
                row,
                "Export Table…",
                () -> session.scalogram().ifPresent(shown -> Exports.saveCsv("transform", shown::writeCsv)));
        Help.button(row, () -> "wavelet");
        Label note = Widgets.note(body, "");
        SashForm halves = Widgets.fill(new SashForm(body, SWT.VERTICAL));
        SashForm upper = new SashForm(halves, SWT.HORIZONTAL);
        List<ChartCanvas> panels = Stream.of("signal", "scalogram", "slopes")
                .map(name -> new ChartCanvas(upper, SWT.NONE, name))
                .toList();
        upper.setWeights(3, 4, 3);
        SashForm lower = new SashForm(halves, SWT.HORIZONTAL);
        PlainChart regression = new PlainChart(lower, "regression");
        PlainChart histogram = new PlainChart(lower, "histogram");
        halves.setWeights(5, 3);
        ChartCanvas.shareY(panels);
        panels.forEach(panel -> panel.onClick(spot -> {
            cursor = spot.y();
            refresh();
        }));
        return () -> {
            Optional<Scalogram> shown = session.scalogram();
            int chosen = study().flatMap(
                            study -> shown.map(one -> study.field().signals().indexOf(one.signal())))
                    .orElse(-1);
            List<String> names = new ArrayList<>(signals().keySet());
            if (chosen < 0 && shown.isPresent()) {
                chosen = names.size();
                names.add(shown.get().signal().name());
            }
            Widgets.setChoices(signals, names, chosen);
            int sample = shown.map(one -> Double.isNaN(cursor) ? one.atShare(0.5) : one.nearest(cursor))
                    .orElse(0);
            Optional<List<XyChart>> charts = shown.map(one -> one.panels(sample));
            IntStream.range(0, panels.size()).forEach(i -> panels.get(i).showChart(charts.map(all -> all.get(i))));
            regression.showChart(shown.map(one -> one.regression(sample)));
            histogram.showChart(shown.flatMap(Scalogram::histogram));
            Widgets.setNote(
                    note,
                    waitingOr(
                            shown.isPresent()
                                    ? "Click a depth or a time to see its regression."
                                    : "Give the project a stack or a cube on the Data page."));
        };
    }
}
