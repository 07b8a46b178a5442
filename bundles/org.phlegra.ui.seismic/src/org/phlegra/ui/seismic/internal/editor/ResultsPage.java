package org.phlegra.ui.seismic.internal.editor;

import java.util.List;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.internal.Lists;
import org.phlegra.figure.internal.report.Table;
import org.phlegra.seismic.internal.project.KeptRun;
import org.phlegra.seismic.internal.project.SeismicRunner;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.form.FormPrompt;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ui.seismic.internal.SeismicSession;

/** The results that the user has kept. Each can be taken up again, with the files and settings that gave it. */
final class ResultsPage extends SeismicPage {
    private static final Parameter<String> NAME = Parameter.text("name").required();

    ResultsPage(FormEditor editor, SeismicSession session) {
        super(editor, session, "results", "Results");
    }

    @Override
    protected Runnable create(Composite body) {
        Composite row = Widgets.row(body);

        TableControl table = new TableControl(body, SWT.BORDER).exportedAs("results");
        Label details = Widgets.note(body, "");
        BiFunction<String, ObjIntConsumer<KeptRun>, Button> forRun = (text, action) -> Widgets.button(
                row,
                text,
                () -> table.selected()
                        .ifPresent(
                                index -> action.accept(session.project().runs().get(index), index)));
        List<Button> buttons = List.of(
                forRun.apply(
                        "Take Up", (run, index) -> session.editSetup("Take Up " + run.name(), setup -> run.setup())),
                forRun.apply("Rename…", this::rename),
                forRun.apply(
                        "Remove",
                        (run, index) -> session.edit(
                                "Remove Result", project -> project.withRuns(Lists.without(project.runs(), index)))),
                forRun.apply("Export All…", (run, index) -> {
                    SeismicRunner runner = session.runner();
                    Exports.saveAll(session, run.name(), progress -> runner.run(run.analysis(), run.setup(), progress));
                }));
        table.onSelect(this::refresh);
        return () -> {
            List<KeptRun> runs = session.project().runs();
            table.show(Table.of(
                    List.of("Name", "Result", "Settings"),
                    3,
                    runs.stream()
                            .map(run -> List.of(
                                    run.name(),
                                    run.headline(),
                                    run.setup().equals(session.project().setup()) ? "as now" : "other"))));

            buttons.forEach(button -> button.setEnabled(table.selected().isPresent()));
            Widgets.setNote(
                    details,
                    table.selected()
                            .map(runs::get)
                            .map(ResultsPage::describe)
                            .orElse(
                                    "Keep Result, on the other pages, puts a result here. It is saved with the project, and 'phlegra run' repeats it."));
        };
    }

    private static String describe(KeptRun run) {
        return Stream.concat(
                        run.setup().files().values().stream().sorted(),
                        new TreeMap<>(run.setup().settings())
                                .entrySet().stream().map(setting -> "--" + setting.getKey() + " " + setting.getValue()))
                .collect(Collectors.joining("   "));
    }

    private void rename(KeptRun run, int index) {
        new FormPrompt("Rename Result", List.of(NAME))
                .with(NAME, run.name())
                .ask(answers -> session.edit(
                        "Rename Result",
                        project ->
                                project.withRuns(Lists.replaced(project.runs(), index, run.named(answers.get(NAME))))));
    }
}
