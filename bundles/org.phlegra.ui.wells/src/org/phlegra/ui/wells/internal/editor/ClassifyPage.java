package org.phlegra.ui.wells.internal.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.output.Labels;
import org.phlegra.core.service.Request;
import org.phlegra.figure.internal.report.Report;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Jobs;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.form.FormPrompt;
import org.phlegra.ui.internal.form.ParameterForm;
import org.phlegra.ui.internal.help.Help;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.analysis.ClassifierAnalysis;
import org.phlegra.wells.internal.analysis.WellInput;
import org.phlegra.wells.internal.feature.Gaps;
import org.phlegra.wells.internal.project.LoadedWell;
import org.phlegra.wells.internal.project.Run;

/** Sets up and starts a run. The form is made from the chosen classifier's declaration. */
final class ClassifyPage extends WellPage {
    static final String ID = "classify";

    private static final String CURVES = ClassifierAnalysis.CURVES.name();
    private static final Parameter<Integer> SEED = Parameter.integer("seed", 0, Integer.MAX_VALUE)
            .withDefault((int) Request.DEFAULT_SEED)
            .withHelp("Fixes all randomness: the same seed gives the same result.");

    /** A project has its own core descriptions and positions, and its figures are exported from the views. */
    private static final List<Parameter<?>> NOT_ASKED = List.of(WellInput.CORE, WellInput.POSITIONS, Report.FIGURES);

    private Consumer<Run> fill = run -> {};

    ClassifyPage(FormEditor editor, WellSession session) {
        super(editor, session, ID, "Classify");
    }

    /** Shows the page with the settings of an earlier run. */
    void startFrom(Run run) {
        getEditor().setActivePage(ID);
        fill.accept(run);
    }

    @Override
    protected Runnable create(Composite body) {
        Controls controls = new Controls(body);
        fill = controls::fill;
        session.project().active().ifPresent(fill);
        return controls::update;
    }

    private final class Controls {
        private final List<ClassifierAnalysis> classifiers = Services.algorithms().analyses().stream()
                .filter(ClassifierAnalysis.class::isInstance)
                .map(ClassifierAnalysis.class::cast)
                .toList();
        private final Set<String> leftOut = new HashSet<>();
        private final Combo classifier;
        private final Button start;
        private final Label note;
        private final CheckboxTableViewer wells;
        private final CurvePicker picker;
        private final ParameterForm form;
        private Optional<Job> running = Optional.empty();
        private boolean suggested;

        Controls(Composite body) {
            Composite row = Widgets.row(body);
            classifier = Widgets.choice(row, index -> buildForm());
            start = Widgets.button(row, "Run", this::startOrCancel);
            start.setLayoutData(new RowData(90, SWT.DEFAULT));
            Help.button(row, () -> chosen().id());
            Widgets.setNote(
                    Widgets.warning(body),
                    String.join("\n", Services.algorithms().problems()));
            note = Widgets.note(body, "");
            SashForm halves = Widgets.fill(new SashForm(body, SWT.HORIZONTAL));
            Composite left = Widgets.grid(halves, 1);
            wells = CheckboxTableViewer.newCheckList(left, SWT.BORDER);
            wells.setContentProvider(ArrayContentProvider.getInstance());
            wells.getTable()
                    .setLayoutData(GridDataFactory.fillDefaults().hint(60, 66).create());
            wells.addCheckStateListener(event -> {
                leftOut.remove(event.getElement());
                if (!event.getChecked()) {
                    leftOut.add((String) event.getElement());
                }
                update();
            });
            picker = new CurvePicker(left, this::setCurves);
            form = new ParameterForm(Widgets.scrolling(halves), this::validate);
            halves.setWeights(1, 2);
            Widgets.setChoices(
                    classifier, classifiers.stream().map(Analysis::name).toList(), Math.max(0, indexOf("fuzzy")));
            buildForm();
        }

        private int indexOf(String id) {
            return classifiers.stream().map(Analysis::id).toList().indexOf(id);
        }

        private ClassifierAnalysis chosen() {
            return classifiers.get(classifier.getSelectionIndex());
        }

        private List<LoadedWell> chosenWells() {
            return session.snapshot().wells().stream()
                    .filter(well -> well.prepared().isPresent() && !leftOut.contains(well.name()))
                    .toList();
        }

        /** The form never starts from skipping gaps, which is the default only so that scripts keep their results. */
        private Gaps offeredGaps() {
            return chosen().defaultGaps() == Gaps.SKIP ? Gaps.CLASSIFY : chosen().defaultGaps();
        }

        /** Values that the new classifier also has are kept, but for what to do with gaps, in which classifiers differ. */
        private void buildForm() {
            Map<String, String> kept = form.values();
            kept.remove(Gaps.OPTION.name());
            chosen().gapsOption().ifPresent(option -> kept.put(option.name(), Labels.spelling(offeredGaps())));
            form.build(
                    Stream.concat(
                                    chosen().parameters().stream().filter(parameter -> !NOT_ASKED.contains(parameter)),
                                    Stream.of(SEED))
                            .toList(),
                    Map.of());
            form.setValues(kept);
            classifier.setToolTipText(Dialogs.literal(chosen().description()));
            Widgets.rescroll(form.getParent());
            validate();
        }

        private void setCurves(String list) {
            Map<String, String> values = form.values();
            values.put(CURVES, list);
            form.setValues(values);
        }

        void fill(Run run) {
            if (indexOf(run.classifier()) >= 0) {
                classifier.select(indexOf(run.classifier()));
                buildForm();
            }
            Map<String, String> values = new TreeMap<>(run.parametersFor(chosen()));
            values.put(SEED.name(), Long.toString(run.seed()));
            form.setValues(values);
            leftOut.clear();
            session.project().wellNames().stream()
                    .filter(name -> !run.wells().contains(name))
                    .forEach(leftOut::add);
            suggested = true;
            update();
        }

        void update() {
            List<String> names =
                    session.snapshot().preparedWells().stream().map(Well::name).toList();
            if (!names.equals(wells.getInput())) {
                wells.setInput(names);
                ((GridData) wells.getTable().getLayoutData()).heightHint =
                        Math.clamp(names.size(), 1, 4) * wells.getTable().getItemHeight();
                wells.getTable().requestLayout();
            }
            wells.setCheckedElements(
                    names.stream().filter(name -> !leftOut.contains(name)).toArray());
            List<Well> data = chosenWells().stream().map(LoadedWell::require).toList();
            picker.offer(data);
            if (!suggested && !data.isEmpty()) {
                suggested = true;
                setCurves(chosen().standardLogs(data, offeredGaps()).list());
            }
            validate();
        }

        private void validate() {
            picker.show(form.values().getOrDefault(CURVES, ""));
            Optional<String> problem =
                    chosenWells().isEmpty() ? Optional.of("Add a well, and tick it.") : form.problem();
            Widgets.setNote(note, running.isPresent() ? "Running…" : problem.orElse(chosen().description()));
            start.setText(running.isPresent() ? "Cancel" : "Run");
            start.setEnabled(running.isPresent() || problem.isEmpty());
        }

        private void startOrCancel() {
            if (running.isPresent()) {
                running.get().cancel();
                return;
            }
            Map<String, String> values = form.values();
            long seed = new FormPrompt.Answers(values).get(SEED);
            values.remove(SEED.name());
            chosen().parameters().stream()
                    .filter(parameter -> parameter.kind() == Parameter.Kind.FILE)
                    .forEach(parameter -> values.computeIfPresent(
                            parameter.name(),
                            (name, path) ->
                                    ProjectFile.relativise(session.file(), ProjectFile.resolve(session.file(), path))));
            Job job = session.fit(
                    chosen(), chosenWells(), values, seed, () -> getEditor().setActivePage(RunsPage.ID));
            running = Optional.of(job);
            validate();
            Jobs.whenOver(job, start, () -> {
                running = Optional.empty();
                validate();
            });
        }
    }
}
