package org.phlegra.ui.wells.internal.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.form.FormPrompt;
import org.phlegra.wells.internal.feature.CurveChoice;
import org.phlegra.wells.internal.feature.Feature;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.project.TrackLayout;

/** Builds the list of curve expressions by mouse: tick curves, and add ratios or logarithms. */
final class CurvePicker {
    private static final Parameter<String> CURVE = Parameter.text("curve").required();
    private static final Parameter<String> DIVISOR = Parameter.text("divided-by");
    private static final Parameter<Boolean> LOGARITHM = Parameter.flag("logarithm");

    private final CheckboxTableViewer viewer;
    private final Consumer<String> changed;
    private List<String> names = List.of();
    private List<String> offered = List.of();
    private List<String> ticked = List.of();

    /** Creates it in a grid. The listener is told the new list after each change by the user. */
    CurvePicker(Composite parent, Consumer<String> changed) {
        this.changed = changed;
        viewer = CheckboxTableViewer.newCheckList(parent, SWT.BORDER);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        Widgets.fill(viewer.getTable());
        viewer.addCheckStateListener(event -> tell(TrackLayout.toggled(ticked, (String) event.getElement())));
        Widgets.wide(Widgets.button(parent, "Ratio or Log…", this::ask));
    }

    private void tell(List<String> expressions) {
        changed.accept(String.join(",", expressions));
    }

    /** Offers the curves of some wells, each resistivity as its logarithm. */
    void offer(List<Well> wells) {
        Map<String, String> expressions = new LinkedHashMap<>();
        wells.forEach(well -> CurveChoice.measurements(well)
                .forEach(name -> expressions.putIfAbsent(
                        name,
                        CurveChoice.expression(
                                name, CurveFinder.require(well, name).unit().isResistivity()))));
        names = List.copyOf(expressions.keySet());
        offered = List.copyOf(expressions.values());
    }

    /** Ticks the expressions of a list. One that is still being typed leaves the ticks as they are. */
    void show(String list) {
        try {
            ticked = list.isBlank()
                    ? List.of()
                    : FeatureSet.parse(list).features().stream()
                            .map(Feature::text)
                            .toList();
        } catch (InputException unfinished) {
            return;
        }
        List<String> items = Stream.concat(ticked.stream().filter(one -> !offered.contains(one)), offered.stream())
                .distinct()
                .toList();
        if (!items.equals(viewer.getInput())) {
            viewer.setInput(items);
        }
        viewer.setCheckedElements(ticked.toArray());
    }

    private void ask() {
        new FormPrompt("Add a Ratio or a Logarithm", List.of(CURVE, DIVISOR, LOGARITHM))
                .suggesting(CURVE, names)
                .suggesting(DIVISOR, names)
                .ask(answers -> {
                    String value = CurveChoice.expression(answers.get(CURVE), false)
                            + answers.find(DIVISOR)
                                    .map(name -> "/" + CurveChoice.expression(name, false))
                                    .orElse("");
                    tell(Stream.concat(
                                    ticked.stream(), Stream.of(answers.get(LOGARITHM) ? "log(" + value + ")" : value))
                            .distinct()
                            .toList());
                });
    }
}
