package org.phlegra.ui.wells.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.WellLogs;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.PredictedCurve;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.prediction.analysis.PredictAnalysis;
import org.phlegra.facies.internal.project.ClassifierRun;
import org.phlegra.ui.internal.editor.AnalysePage;
import org.phlegra.ui.internal.editor.AnalysisForm;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.condition.BadHole;
import org.phlegra.wells.internal.condition.Conditioning;
import org.phlegra.wells.internal.condition.Normalisation;
import org.phlegra.wells.internal.feature.Coverage;
import org.phlegra.wells.internal.feature.CurveChoice;
import org.phlegra.wells.internal.feature.StandardLogs;
import org.phlegra.wells.internal.plug.PlugProperties;
import org.phlegra.wells.internal.plug.Plugs;
import org.phlegra.wells.internal.project.WellProject;

/** The Analyse page of a well project. An analysis that learns from logs has its curves ticked, and its plugs from the project. */
final class WellAnalysePage extends AnalysePage<WellProject> {
    /** The fields of a prediction that are in view. */
    private static final List<Parameter<?>> COMMON = List.of(
            PredictAnalysis.TARGET,
            WellLogs.CURVES,
            PredictAnalysis.SCALE,
            PredictAnalysis.METHOD,
            WellLogs.FACIES,
            Conditioning.ZONES,
            BadHole.OPTION);

    private final WellSession wells;

    WellAnalysePage(FormEditor editor, WellSession session) {
        super(editor, session);
        this.wells = session;
    }

    /** Shows the page set up to predict a property of the plugs in all wells: the permeability if there is one, or else another. */
    void startFromPlugs(String otherwise) {
        List<Plugs> plugs = List.copyOf(wells.project().plugs().values());
        String target = PlugProperties.names(plugs).stream()
                .filter(name -> PlugProperties.isPermeability(PlugProperties.pooled(name, plugs)))
                .findFirst()
                .orElse(otherwise);
        Map<String, String> texts = Map.of(
                PredictAnalysis.TARGET.name(),
                target,
                WellLogs.CURVES.name(),
                StandardLogs.of(wells.snapshot().preparedWells(), Coverage.ANY_CURVE, false)
                        .list());
        startFrom(RunSettings.of(
                PredictAnalysis.ID, wells.project().wellNames(), texts, Request.DEFAULT_SEED, wells.context()));
    }

    @Override
    protected Runnable extend(AnalysisForm form) {
        Composite column = form.addColumn();
        CurvePicker picker = new CurvePicker(column, list -> form.set(WellLogs.CURVES, list));
        form.onChange(() -> {
            boolean wanted = form.chosen().parameters().contains(WellLogs.CURVES);
            if (wanted != column.getVisible()) {
                column.setVisible(wanted);
                column.getParent().layout();
            }
            picker.offer(wells.snapshot().preparedWells().stream()
                    .filter(well -> form.chosenInputs().contains(well.name()))
                    .toList());
            picker.show(wanted ? form.text(WellLogs.CURVES) : "");
        });
        return () -> {
            List.of(Conditioning.ZONES, Normalisation.ZONES).forEach(zones -> form.suggest(zones, wells.topNames()));
            form.suggest(PredictAnalysis.TARGET, targets());
            form.suggest(
                    WellLogs.FACIES,
                    ClassifierRun.allIn(wells.project()).stream()
                            .map(ClassifierRun::name)
                            .toList());
        };
    }

    private List<String> targets() {
        Stream<String> curves = wells.snapshot().preparedWells().stream()
                .flatMap(well -> CurveChoice.measurements(well).stream()
                        .filter(name -> !PredictedCurve.marks(CurveFinder.require(well, name))));
        return Stream.concat(PlugProperties.names(wells.project().plugs().values()).stream(), curves)
                .distinct()
                .toList();
    }

    @Override
    public boolean asks(Parameter<?> parameter) {
        return parameter != WellLogs.PLUGS;
    }

    @Override
    public boolean isAdvanced(Analysis analysis, Parameter<?> parameter) {
        return analysis.id().equals(PredictAnalysis.ID)
                ? !COMMON.contains(parameter)
                : super.isAdvanced(analysis, parameter);
    }
}
