package org.phlegra.ui.seismic.internal.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.seismic.internal.figure.TraceImage;
import org.phlegra.seismic.internal.figure.TraceIndex;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.chart.ChartCanvas;
import org.phlegra.ui.seismic.internal.SeismicSession;

/** The traces of a file as they are stored: all in a row, or one line of a cube. */
final class TracesPage extends SeismicPage {
    static final String ID = "traces";

    private TraceIndex.Direction direction = TraceIndex.Direction.INLINE;
    private TraceImage.Style style = TraceImage.Style.DENSITY;
    private List<Object> shown = List.of();

    TracesPage(FormEditor editor, SeismicSession session) {
        super(editor, session, ID, "Traces");
    }

    @Override
    protected Runnable create(Composite body) {
        Composite row = Widgets.row(body);
        FileChoice files = new FileChoice(row);
        Widgets.choice(row, "as", TraceImage.Style.class, chosen -> {
                    style = chosen;
                    refresh();
                })
                .select(style.ordinal());
        Scale gain = slider(row, "Gain");
        gain.setSelection(50);
        Composite cube = Widgets.row(body);
        Widgets.choice(cube, "Show", TraceIndex.Direction.class, chosen -> {
                    direction = chosen;
                    refresh();
                })
                .select(direction.ordinal());
        Scale line = slider(cube, "Line");
        ChartCanvas canvas = new ChartCanvas(body, SWT.H_SCROLL | SWT.V_SCROLL, "section");
        Widgets.button(row, "Zoom In", () -> canvas.zoom(2));
        Widgets.button(row, "Zoom Out", () -> canvas.zoom(0.5));
        Widgets.button(row, "Show All", () -> canvas.zoom(0));
        return () -> {
            Optional<TraceIndex> index = files.update();
            Widgets.setShown(cube, index.filter(TraceIndex::isCube).isPresent());
            int[] lines = index.map(one -> one.lines(direction)).orElse(new int[0]);
            line.setEnabled(lines.length > 1);
            line.setMaximum(Math.max(1, lines.length - 1));
            int number = lines.length == 0 ? 0 : lines[Math.min(line.getSelection(), lines.length - 1)];
            List<Object> wanted = List.of(index, direction, number);
            if (!wanted.equals(shown)) {
                shown = wanted;
                session.showSection(index.map(
                        one -> one.section(lines.length == 0 ? TraceIndex.Direction.FILE_ORDER : direction, number)));
            }
            canvas.showChart(session.section()
                    .map(section -> section.chart(style, Math.pow(10, gain.getSelection() / 25.0 - 2))));
        };
    }

    private Scale slider(Composite row, String label) {
        Widgets.label(row, label);
        Scale scale = new Scale(row, SWT.HORIZONTAL);
        scale.setLayoutData(new RowData(140, SWT.DEFAULT));
        scale.addListener(SWT.Selection, event -> refresh());
        return scale;
    }
}
