package org.phlegra.ui.seismic.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.internal.project.Runner;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;
import org.phlegra.seismic.internal.figure.TraceImage;
import org.phlegra.seismic.internal.figure.TraceIndex;
import org.phlegra.seismic.internal.project.SeismicProject;
import org.phlegra.seismic.internal.project.SeismicResults;
import org.phlegra.seismic.internal.survey.Bin;
import org.phlegra.seismic.internal.survey.Survey;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.editor.SessionPage;
import org.phlegra.ui.internal.help.Help;
import org.phlegra.ui.seismic.internal.SeismicSession;

/** A page of the seismic project editor, with the choosers that several share. */
abstract class SeismicPage extends SessionPage<SeismicSession> {
    SeismicPage(FormEditor editor, SeismicSession session, String id, String title) {
        super(editor, session, id, title);
    }

    @Override
    protected String problem() {
        return Stream.concat(session.findings().problems().stream(), attempt().problem().stream())
                .distinct()
                .map(session::reworded)
                .map(Labels::sentence)
                .collect(Collectors.joining("\n"));
    }

    /** Returns the analysis that this page is about. */
    SeismicResults.Attempt attempt() {
        return session.findings().gathers();
    }

    /**
     * Adds the buttons that keep and export the page's result and explain its analysis, and returns what brings them up
     * to date.
     */
    final Runnable keepAndExport(Composite row, String analysis) {
        Button keep = Widgets.button(
                row,
                "Keep Result",
                () -> attempt().result().ifPresent(result -> {
                    Runner<SeismicProject> runner = session.runner();
                    Run run = Runner.planned(
                            "Result " + (runner.project().runs().size() + 1),
                            session.findings()
                                    .setup()
                                    .toSettings(result.summary().text("analysis")));
                    session.start("Keep Result", progress -> runner.record(run, result, progress), kept -> {
                        session.edit("Keep Result", project -> project.withNewRun(kept));
                        Dialogs.status(
                                "Kept on the Results page: " + result.lines().getFirst());
                    });
                }));
        Button export = Widgets.button(
                row,
                "Export All…",
                () -> attempt()
                        .result()
                        .ifPresent(result -> Exports.saveAll(result.summary().text("analysis"), progress -> result)));
        Help.button(row, () -> analysis);
        return () -> Stream.of(keep, export)
                .forEach(button -> button.setEnabled(
                        session.isCurrent() && attempt().result().isPresent()));
    }

    /** Returns a line of advice while there is nothing to show, unless that is only because the work is not done. */
    final String waitingOr(String advice) {
        return session.isCurrent() ? advice : session.isInterrupted() ? "" : "Analysing…";
    }

    /** Adds lists of the gathers and of the ways to draw them, and returns what brings those up to date. */
    final Runnable chooseGather(Composite row) {
        Supplier<List<String>> names = () -> session.findings().survey().map(Survey::bins).orElse(List.of()).stream()
                .map(Bin::name)
                .toList();
        Widgets.label(row, "Gather");
        Combo gathers =
                Widgets.choice(row, index -> session.chooseGather(names.get().get(index)));
        Combo styles = Widgets.choice(row, "as", TraceImage.Style.class, session::chooseStyle);
        return () -> {
            Widgets.setChoices(
                    gathers,
                    names.get(),
                    session.bin().map(Bin::name).map(names.get()::indexOf).orElse(-1));
            styles.select(session.style().ordinal());
        };
    }

    /** Adds a list of the layers, and returns what brings it up to date. */
    final Runnable chooseLayer(Composite row) {
        Widgets.label(row, "Layer");
        Combo layers = Widgets.choice(row, session::chooseLayer);
        return () -> Widgets.setChoices(
                layers,
                IntStream.rangeClosed(1, session.findings().layers())
                        .mapToObj(Integer::toString)
                        .toList(),
                session.layer());
    }

    /** A list of the project's files of traces. */
    final class FileChoice {
        private final Combo combo;

        FileChoice(Composite row) {
            Widgets.label(row, "File");
            combo = Widgets.choice(row, index -> refresh());
        }

        /** Brings the list up to date, and returns the chosen file. */
        Optional<TraceIndex> update() {
            List<TraceIndex> files = List.copyOf(session.findings().files().values());
            int chosen = Math.max(0, Math.min(combo.getSelectionIndex(), files.size() - 1));
            Widgets.setChoices(
                    combo,
                    files.stream()
                            .map(index -> FileNames.name(index.file().path()))
                            .toList(),
                    chosen);
            return files.stream().skip(chosen).findFirst();
        }
    }
}
