package org.phlegra.ui.wells.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.internal.output.FileNames;
import org.phlegra.figure.internal.report.Table;
import org.phlegra.ui.internal.Choosers;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.form.FormPrompt;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.analysis.ClassifierAnalysis;
import org.phlegra.wells.internal.analysis.Outcome;
import org.phlegra.wells.internal.classes.ClassLog;
import org.phlegra.wells.internal.project.ProjectRunner;
import org.phlegra.wells.internal.project.Run;
import org.phlegra.wells.internal.project.WellProject;

/** The runs of the project, what the one on show found, and its exports. */
final class RunsPage extends WellPage {
    static final String ID = "runs";

    private static final Parameter<String> NAME = Parameter.text("name").required();

    private final ClassifyPage classify;

    RunsPage(FormEditor editor, WellSession session, ClassifyPage classify) {
        super(editor, session, ID, "Runs");
        this.classify = classify;
    }

    @Override
    protected Runnable create(Composite body) {
        Composite row = Widgets.row(body);
        List<Button> forResults = List.of(
                Widgets.button(row, "Export LAS…", this::exportLas),
                Widgets.button(row, "Export All…", this::exportAll));
        forResults.getLast().setToolTipText("Save the report, the tables, the LAS files and the model in a folder");
        List<Button> forRuns = List.of(
                Widgets.button(
                        row, "Run Again…", () -> session.project().active().ifPresent(classify::startFrom)),
                Widgets.button(row, "Rename…", this::rename),
                Widgets.button(row, "Delete", () -> session.edit("Delete Run", WellProject::withoutActive)));
        SashForm halves = Widgets.fill(new SashForm(body, SWT.VERTICAL));
        TableControl runs = new TableControl(Widgets.grid(halves, 1), SWT.BORDER);
        Text findings = new Text(halves, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        halves.setSashWidth(8);
        halves.setWeights(9, 11);
        runs.onSelect(() -> runs.selected()
                .map(session.snapshot().project().runs()::get)
                .ifPresent(run -> session.edit("Show Run", project -> project.showing(run.name()))));
        runs.onDoubleClick(this::rename);
        Widgets.contextMenu(runs.widget(), menu -> menu.add(Exports.table("runs", () -> Optional.of(runs.content()))));
        return () -> {
            WellProject project = session.snapshot().project();
            runs.show(new Table(
                    List.of("Run", "Classes", "Wells", "Curves", "Settings"),
                    5,
                    project.runs().stream().map(RunsPage::row).toList()));
            runs.select(project.active().map(run -> project.runNames().indexOf(run.name())).stream()
                    .toList());
            forRuns.forEach(button -> button.setEnabled(project.active().isPresent()));
            forResults.forEach(button -> button.setEnabled(session.outcome().isPresent()));
            String text = session.outcome().map(this::findings).orElse(session.whyNoOutcome());
            if (!text.equals(findings.getText())) {
                findings.setText(text);
            }
        };
    }

    private static Table.Row row(Run run) {
        Map<String, String> others = new TreeMap<>(run.parameters());
        String curves = Objects.requireNonNullElse(others.remove(ClassifierAnalysis.CURVES.name()), "");
        String settings = Stream.concat(
                        Stream.of(run.classifier()),
                        others.entrySet().stream().map(one -> one.getKey() + " " + one.getValue()))
                .collect(Collectors.joining(", "));
        String wells =
                run.wells().size() == 1 ? run.wells().getFirst() : run.wells().size() + " wells";
        return new Table.Row(List.of(run.name(), Integer.toString(run.solution().count()), wells, curves, settings));
    }

    private String findings(Outcome outcome) {
        return Stream.of(
                        Stream.of(session.snapshot().runProblem(), outcome.headline()),
                        outcome.findings().stream(),
                        outcome.matches().stream(),
                        outcome.provenance().warnings().stream().map(warning -> "Warning: " + warning + "."))
                .flatMap(lines -> lines)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining(Text.DELIMITER));
    }

    private void rename() {
        session.project()
                .active()
                .ifPresent(run -> new FormPrompt("Rename Run", List.of(NAME))
                        .with(NAME, run.name())
                        .ask(answers -> session.edit(
                                "Rename Run",
                                project -> project.withActive(active -> active.named(answers.get(NAME))))));
    }

    private void exportLas() {
        Outcome outcome = session.outcome().orElseThrow();
        List<ClassLog> logs = outcome.classification().logs();
        if (logs.size() == 1) {
            String stem = FileNames.safe(logs.getFirst().well().name()) + "-classes";
            Choosers.get()
                    .save("Export LAS", stem, List.of(new Choosers.FileType("LAS file", "las")))
                    .ifPresent(file -> {
                        session.guardOfData().accept(file);
                        Exports.write(file, out -> outcome.writeLas(logs.getFirst(), out));
                    });
            return;
        }
        Choosers.get().folder("Export a LAS File for Each Well").ifPresent(folder -> {
            FileNames names = new FileNames();
            Map<Path, ClassLog> files = new LinkedHashMap<>();
            logs.forEach(log -> files.put(folder.resolve(names.unique(log.well().name()) + "-classes.las"), log));
            if (mayReplace(folder, List.copyOf(files.keySet()))) {
                files.forEach((file, log) -> Exports.write(file, out -> outcome.writeLas(log, out)));
            }
        });
    }

    private void exportAll() {
        Run run = session.snapshot().project().active().orElseThrow();
        Result result = ProjectRunner.toResult(run, session.outcome().orElseThrow());
        Exports.saveAll(session, run.name(), progress -> result);
    }

    private boolean mayReplace(Path folder, List<Path> files) {
        files.forEach(session.guardOfData());
        return files.stream().noneMatch(Files::exists)
                || Dialogs.confirm(folder + " holds earlier results. Replace them?", "Replace");
    }
}
