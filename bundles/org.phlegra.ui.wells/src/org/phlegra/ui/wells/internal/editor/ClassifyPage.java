package org.phlegra.ui.wells.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.service.Progress;
import org.phlegra.core.util.Labels;
import org.phlegra.facies.internal.analysis.ClassifierAnalysis;
import org.phlegra.facies.internal.analysis.WellInput;
import org.phlegra.facies.internal.project.ClassifierRun;
import org.phlegra.facies.internal.validation.Validation;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.editor.AnalysisForm;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.ui.wells.internal.view.ClassesView;
import org.phlegra.wells.internal.condition.BadHole;
import org.phlegra.wells.internal.condition.Conditioning;
import org.phlegra.wells.internal.condition.Normalisation;
import org.phlegra.wells.internal.feature.Gaps;

/** Sets up and starts a run of any classifier, with a list from which its curves are ticked. */
final class ClassifyPage extends WellPage implements AnalysisForm.Host {
    static final String ID = "classify";

    /** A classifier declares its chief settings first, and so many of them are in view. */
    private static final int CHIEF_SETTINGS = 2;

    private static final List<String> COMMON = Stream.of(
                    ClassifierAnalysis.CURVES,
                    Gaps.OPTION,
                    Conditioning.ZONES,
                    BadHole.OPTION,
                    WellInput.LABELS,
                    Validation.VALIDATE)
            .map(Parameter::name)
            .toList();

    private Consumer<ClassifierRun> fill = run -> {};
    private boolean hasCurves;

    ClassifyPage(FormEditor editor, WellSession session) {
        super(editor, session, ID, "Classify");
    }

    /** Shows the page with the settings of an earlier run. */
    void startFrom(ClassifierRun run) {
        getEditor().setActivePage(ID);
        fill.accept(run);
    }

    @Override
    protected Runnable create(Composite body) {
        List<Analysis> classifiers = Services.algorithms().classifiers().stream()
                .<Analysis>map(ClassifierAnalysis::new)
                .toList();
        AnalysisForm form = new AnalysisForm(body, session, classifiers, this);
        CurvePicker picker = new CurvePicker(form.addColumn(), list -> form.set(ClassifierAnalysis.CURVES, list));
        form.onChange(() -> {
            List<Well> wells = session.snapshot().preparedWells().stream()
                    .filter(well -> form.chosenInputs().contains(well.name()))
                    .toList();
            picker.offer(wells);
            picker.show(form.text(ClassifierAnalysis.CURVES));
            if (!hasCurves && !wells.isEmpty()) {
                hasCurves = true;
                ClassifierAnalysis chosen = analysis(form.chosen());
                form.set(
                        ClassifierAnalysis.CURVES,
                        chosen.standardLogs(wells, offeredGaps(chosen)).list());
            }
        });
        fill = run -> {
            hasCurves = true;
            form.choose(run.settings().analysis());
            form.fill(run.settingsFor(analysis(form.chosen())));
        };
        form.choose("fuzzy");
        ClassifierRun.onShow(session.project()).ifPresent(fill);
        return () -> {
            List.of(Conditioning.ZONES, Normalisation.ZONES).forEach(zones -> form.suggest(zones, session.topNames()));
            form.offer(
                    session.snapshot().preparedWells().stream().map(Well::name).toList());
        };
    }

    private static Classifier classifier(Analysis chosen) {
        return Services.algorithms()
                .context(Progress.NONE)
                .classifier(chosen.id())
                .orElseThrow();
    }

    private static ClassifierAnalysis analysis(Analysis chosen) {
        return new ClassifierAnalysis(classifier(chosen));
    }

    @Override
    public boolean isAdvanced(Analysis chosen, Parameter<?> parameter) {
        return !COMMON.contains(parameter.name())
                && classifier(chosen).parameters().stream()
                        .limit(CHIEF_SETTINGS)
                        .noneMatch(parameter::equals);
    }

    /** The form never starts from skipping gaps, which is the default only so that scripts keep their results. */
    private static Gaps offeredGaps(ClassifierAnalysis analysis) {
        return analysis.defaultGaps() == Gaps.SKIP ? Gaps.CLASSIFY : analysis.defaultGaps();
    }

    @Override
    public Map<String, String> presets(Analysis chosen) {
        ClassifierAnalysis analysis = analysis(chosen);
        return analysis.gapsOption()
                .map(option -> Map.of(option.name(), Labels.spelling(offeredGaps(analysis))))
                .orElse(Map.of());
    }

    @Override
    public boolean asks(Parameter<?> parameter) {
        return !WellInput.OF_A_PROJECT.contains(parameter);
    }

    @Override
    public Job start(Analysis classifier, RunSettings settings) {
        return session.fit(classifier, settings, () -> {
            getEditor().setActivePage(RunsPage.ID);
            uncoverClasses();
        });
    }

    /** The classes share a place with the list of projects, which has done its work by now. */
    private void uncoverClasses() {
        IWorkbenchPage page = getSite().getPage();
        Optional.ofNullable(page.findView(ClassesView.ID))
                .ifPresent(classes -> Stream.ofNullable(page.getViewStack(classes))
                        .flatMap(Stream::of)
                        .filter(view -> page.isPartVisible(view)
                                && view.getSite().getId().equals(IPageLayout.ID_PROJECT_EXPLORER))
                        .findAny()
                        .ifPresent(explorer -> page.bringToTop(classes)));
    }
}
