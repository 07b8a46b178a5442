package org.phlegra.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.internal.project.TextMaps;
import org.phlegra.ui.internal.Widgets;

/** Groups of parameters in columns. What is typed takes effect, as one edit, when the user applies it. */
public final class SettingsForm {
    private final Map<ParameterForm, List<Parameter<?>>> forms = new LinkedHashMap<>();
    private final Label problem;
    private final Button apply;
    private Map<String, String> shown = Map.of();

    /**
     * Creates it in a grid of one column.
     *
     * @param columns the groups of each column, by their headings
     * @param applied is given all settings; those that the form has no field for are kept
     */
    public SettingsForm(
            Composite parent,
            List<List<Map.Entry<String, List<Parameter<?>>>>> columns,
            String verb,
            Consumer<Map<String, String>> applied) {
        Composite content = Widgets.scrolling(Widgets.grid(parent, 1));
        Widgets.fill(content.getParent());
        GridLayoutFactory.fillDefaults()
                .numColumns(columns.size())
                .equalWidth(true)
                .spacing(18, 0)
                .extendedMargins(0, 12, 0, 0)
                .applyTo(content);
        for (List<Map.Entry<String, List<Parameter<?>>>> groups : columns) {
            Composite column = Widgets.grid(content, 1);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(60, SWT.DEFAULT)
                    .applyTo(column);
            for (Map.Entry<String, List<Parameter<?>>> group : groups) {
                Widgets.heading(column, group.getKey());
                ParameterForm form = new ParameterForm(column, this::validate);
                form.build(group.getValue(), Map.of());
                forms.put(form, group.getValue());
            }
        }
        problem = Widgets.warning(parent);
        Composite buttons = Widgets.row(parent);
        apply = Widgets.button(buttons, verb, () -> applied.accept(values()));
        Widgets.button(buttons, "Defaults", () -> forms.keySet().forEach(form -> form.setValues(Map.of())));
        Widgets.rescroll(content);
        validate();
    }

    private Map<String, String> values() {
        Map<String, String> values = shown;
        for (Map.Entry<ParameterForm, List<Parameter<?>>> form : forms.entrySet()) {
            values = TextMaps.overlaid(values, form.getValue(), form.getKey().values());
        }
        return values;
    }

    private void validate() {
        Optional<String> first =
                forms.keySet().stream().flatMap(form -> form.problem().stream()).findFirst();
        Widgets.setNote(problem, first.orElse(""));
        apply.setEnabled(first.isEmpty() && !values().equals(shown));
    }

    /** Shows the settings in force. Unless they have changed, what the user is typing stays. */
    public void show(Map<String, String> settings) {
        if (!settings.equals(shown)) {
            shown = settings;
            forms.keySet().forEach(form -> form.setValues(settings));
            validate();
        }
    }
}
