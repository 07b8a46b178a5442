package org.phlegra.ui.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.project.Project;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.internal.project.Runner;
import org.phlegra.core.service.Progress;
import org.phlegra.core.util.Labels;
import org.phlegra.figure.report.Report;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.LatestJob;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.form.FormPrompt;

/**
 * Shows the stored runs of any analysis. Their lines and tables are what was stored. Their figures are drawn by making the run
 * again, and only while that gives the stored result.
 *
 * @param <P> the content of the project file
 */
final class ResultsPage<P extends Project<P>> extends SessionPage<ProjectSession<P>> {
    private static final Parameter<String> NAME = Parameter.text("name").required();

    private final Consumer<RunSettings> toForm;
    private final LatestJob checking = new LatestJob();
    /** The figures of the latest run to be drawn, by its stored result. */
    private Map<Fields, List<Report.CaptionedFigure>> drawn = Map.of();

    private Map<Fields, Result> fresh = Map.of();
    private String chosen = "";

    /** Why a run is not as it was stored, or the empty string; and its figures. */
    private record Check(String problem, List<Report.CaptionedFigure> figures) {}

    ResultsPage(FormEditor editor, ProjectSession<P> session, Consumer<RunSettings> toForm) {
        super(editor, session, "results", "Results");
        this.toForm = toForm;
    }

    /** Turns to a run that has just given a result. */
    void showNew(Run run, Result result) {
        chosen = run.name();
        fresh = Map.of(run.result(), result);
        getEditor().setActivePage(getId());
    }

    private List<Run> runs() {
        return session.project().runs().stream().filter(session::isGeneral).toList();
    }

    private Optional<Run> run() {
        return session.project().run(chosen).or(() -> runs().reversed().stream().findFirst());
    }

    @Override
    protected Runnable create(Composite body) {
        Composite row = Widgets.row(body);
        Combo runs = Widgets.choice(row, index -> {
            chosen = runs().get(index).name();
            refresh();
        });
        BiFunction<String, Consumer<Run>, Button> forRun =
                (text, action) -> Widgets.button(row, text, () -> run().ifPresent(action));
        List<Control> controls = List.of(
                runs,
                forRun.apply("Restore Settings", run -> {
                    if (!session.restore(run)) {
                        toForm.accept(run.settings());
                    }
                }),
                forRun.apply("Rename…", this::rename),
                forRun.apply("Delete", run -> session.edit("Delete Run", project -> project.withoutRun(run.name()))),
                forRun.apply("Export All…", run -> {
                    Runner<P> runner = session.runner();
                    Exports.saveAll(run.name(), progress -> runner.repeat(run, progress));
                }));
        Label problem = Widgets.warning(body);
        ResultViewer viewer = new ResultViewer(body);
        body.addListener(SWT.Dispose, event -> checking.cancel());
        return () -> {
            Optional<Run> shown = run();
            Widgets.setChoices(
                    runs,
                    runs().stream().map(Run::name).toList(),
                    shown.map(runs()::indexOf).orElse(-1));
            controls.forEach(control -> control.setEnabled(shown.isPresent()));
            checking.cancel();
            Widgets.setNote(problem, "");
            viewer.show(
                    shown,
                    shown.map(run -> drawn.getOrDefault(run.result(), List.of()))
                            .orElse(List.of()));
            shown.ifPresent(run -> check(run, check -> {
                Widgets.setNote(problem, check.problem);
                viewer.show(shown, check.figures);
            }));
        };
    }

    private void check(Run run, Consumer<Check> done) {
        Runner<P> runner = session.runner();
        Optional<List<Report.CaptionedFigure>> known = Optional.ofNullable(drawn.get(run.result()));
        Optional<Result> result = Optional.ofNullable(fresh.get(run.result()));
        checking.start(
                "Drawing " + run.name(),
                known.isEmpty(),
                progress -> check(runner, run, known, result, progress),
                check -> {
                    drawn = check.problem.isEmpty() ? Map.of(run.result(), check.figures) : drawn;
                    done.accept(check);
                });
    }

    private static Check check(
            Runner<?> runner,
            Run run,
            Optional<List<Report.CaptionedFigure>> known,
            Optional<Result> fresh,
            Progress progress) {
        Function<String, Check> asStored = problem -> new Check(
                Labels.sentence(problem) + " This is the stored result"
                        + (known.isPresent() ? "." : ", without its figures."),
                known.orElse(List.of()));
        try {
            Optional<Check> early =
                    runner.changes(run, progress).map(asStored).or(() -> known.map(figures -> new Check("", figures)));
            if (early.isPresent()) {
                return early.get();
            }
            Result result = fresh.orElseGet(() -> runner.run(run, progress));
            return fresh.isPresent() || Runner.isStored(run, result)
                    ? new Check("", Report.of(result).map(Report::figures).orElse(List.of()))
                    : asStored.apply("making this run again gives another result");
        } catch (InputException e) {
            return asStored.apply("this run cannot be made again: " + e.getMessage());
        }
    }

    private void rename(Run run) {
        new FormPrompt("Rename Run", List.of(NAME)).with(NAME, run.name()).ask(answers -> {
            session.edit("Rename Run", project -> project.withRunRenamed(run.name(), answers.get(NAME)));
            chosen = answers.get(NAME);
            refresh();
        });
    }
}
