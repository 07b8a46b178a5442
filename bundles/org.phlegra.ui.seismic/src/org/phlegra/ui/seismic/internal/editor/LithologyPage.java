package org.phlegra.ui.seismic.internal.editor;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Labels;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.chart.ChartCanvas;
import org.phlegra.ui.internal.chart.PlainChart;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ui.seismic.internal.SeismicSession;
import org.phlegra.wavelet.internal.field.LithologyStudy;
import org.phlegra.wavelet.internal.figure.StudyFigures;
import org.phlegra.wavelet.internal.figure.StudyTables;

/** The probability map with its wells, beside the densities and the tables that say how far to trust it. */
final class LithologyPage extends WaveletPage {
    static final String ID = "lithology";

    private Optional<LithologyStudy> mapped = Optional.empty();
    private List<XyChart> maps = List.of();

    LithologyPage(FormEditor editor, SeismicSession session) {
        super(editor, session, ID, "Lithology");
    }

    @Override
    protected Runnable create(Composite body) {
        Composite row = Widgets.row(body);
        Widgets.label(row, "Probability of");
        Combo lithologies = Widgets.choice(row, index -> refresh());
        Widgets.label(row, "Slopes of");
        Combo kinds = Widgets.choice(row, index -> refresh());
        addOptions(row);
        Runnable buttons = keepAndExport(row, "wavelet");
        Label warnings = Widgets.warning(body);
        Label note = Widgets.note(body, "");
        SashForm halves = Widgets.fill(new SashForm(body, SWT.VERTICAL));
        SashForm charts = new SashForm(halves, SWT.HORIZONTAL);
        ChartCanvas map = new ChartCanvas(charts, SWT.NONE, "probability-map");
        SashForm side = new SashForm(charts, SWT.VERTICAL);
        PlainChart densities = new PlainChart(side, "densities");
        SashForm below = new SashForm(halves, SWT.HORIZONTAL);
        List<TableControl> tables = List.of(
                new TableControl(below, SWT.BORDER).exportedAs("fits"),
                new TableControl(below, SWT.BORDER).exportedAs("models"),
                new TableControl(side, SWT.BORDER).exportedAs("errors"));
        charts.setWeights(13, 7);
        side.setWeights(13, 7);
        below.setWeights(4, 3);
        halves.setWeights(73, 27);
        map.onClick(spot -> study().flatMap(study -> new StudyFigures(study).scalogramAt(spot.x(), spot.y()))
                .ifPresent(scalogram -> {
                    session.showScalogram(scalogram);
                    getEditor().setActivePage(ScalogramPage.ID);
                }));
        return () -> {
            buttons.run();
            Optional<LithologyStudy> study = study();
            if (!study.equals(mapped)) {
                mapped = study;
                maps = study.map(StudyFigures::new).map(StudyFigures::maps).orElse(List.of());
            }
            map.showChart(
                    chosen(lithologies, study.map(LithologyStudy::lithologies).orElse(List.of()), 0, maps));
            List<String> signals = study.map(LithologyStudy::kinds).orElse(List.of());
            densities.showChart(chosen(
                    kinds,
                    signals,
                    signals.size() - 1,
                    study.map(StudyFigures::new).map(StudyFigures::densities).orElse(List.of())));
            List<Table> contents = study.map(StudyTables::new)
                    .map(one -> List.of(one.fits(), one.models(), one.errors()))
                    .orElse(Collections.nCopies(3, Table.EMPTY));
            IntStream.range(0, tables.size()).forEach(i -> tables.get(i).show(contents.get(i)));
            Widgets.setNote(
                    warnings,
                    attempt().warnings().reversed().stream()
                            .limit(3)
                            .map(session::reworded)
                            .map(Labels::sentence)
                            .collect(Collectors.joining("\n")));
            Widgets.setNote(
                    note,
                    waitingOr(
                            study.isPresent()
                                    ? ""
                                    : "A map needs a stack or a cube, and a list of wells with WELL, LITHOLOGY, X and Y. See the Data page."));
        };
    }

    /** Brings a list up to date, and returns the chart of its choice. */
    private static Optional<XyChart> chosen(Combo combo, List<String> names, int usual, List<XyChart> charts) {
        int index = Math.max(0, names.contains(combo.getText()) ? names.indexOf(combo.getText()) : usual);
        Widgets.setChoices(combo, names, index);
        return charts.stream().skip(index).findFirst();
    }
}
