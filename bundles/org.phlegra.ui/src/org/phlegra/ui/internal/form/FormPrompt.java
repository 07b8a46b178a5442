package org.phlegra.ui.internal.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.phlegra.core.algorithm.Algorithm;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Labels;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.help.Help;

/** A dialog that asks for a few values, and stays open until they are accepted. */
public final class FormPrompt extends StatusDialog {
    private final List<Parameter<?>> parameters;
    private final Map<String, String> initial = new HashMap<>();
    private final Map<String, List<String>> suggestions = new HashMap<>();
    private Optional<String> explained = Optional.empty();
    private Consumer<Answers> action = answers -> {};
    private Supplier<Map<String, String>> values = Map::of;

    /** What the user filled in. */
    public record Answers(Map<String, String> texts) {
        public <T> Optional<T> find(Parameter<T> parameter) {
            return Optional.ofNullable(texts.get(parameter.name()))
                    .or(parameter::defaultText)
                    .map(parameter::parse);
        }

        public <T> T get(Parameter<T> parameter) {
            return find(parameter).orElseThrow();
        }
    }

    public FormPrompt(String title, List<Parameter<?>> parameters) {
        super(Dialogs.shell());
        this.parameters = parameters;
        setTitle(title);
        setHelpAvailable(false);
        setStatusLineAboveButtons(true);
    }

    /** Fills in a value to start from. */
    public <T> FormPrompt with(Parameter<T> parameter, T value) {
        initial.put(parameter.name(), Labels.spelling(value));
        return this;
    }

    /** Fills in texts to start from, by the names of their parameters. */
    public FormPrompt with(Map<String, String> texts) {
        initial.putAll(texts);
        return this;
    }

    /** Offers texts in a drop-down list. */
    public FormPrompt suggesting(Parameter<?> parameter, List<String> texts) {
        suggestions.put(parameter.name(), texts);
        return this;
    }

    /** Adds a button for the help on an analysis. */
    public FormPrompt explaining(Algorithm analysis) {
        explained = Optional.of(analysis.id());
        return this;
    }

    /** Opens the dialog. On OK the action runs; if it refuses with an {@link InputException}, the user can try again. */
    public void ask(Consumer<Answers> onAccept) {
        action = onAccept;
        open();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        AtomicReference<ParameterForm> form = new AtomicReference<>();
        Runnable validate = () -> updateStatus(
                form.get().problem().map(Status::error).orElse(new Status(Status.OK, FormPrompt.class, "")));
        form.set(new ParameterForm(area, validate));
        ((GridData) form.get().getLayoutData()).widthHint = 440;
        form.get().build(parameters, suggestions);
        form.get().setValues(initial);
        values = form.get()::values;
        explained.ifPresent(id -> Help.button(area, () -> id));
        validate.run();
        // GTK gives a drop-down list no focus of itself, and what the user types would be lost.
        area.getDisplay().asyncExec(() -> {
            if (!area.isDisposed()) {
                form.get().setFocus();
            }
        });
        return area;
    }

    @Override
    protected void okPressed() {
        try {
            action.accept(new Answers(values.get()));
            super.okPressed();
        } catch (InputException e) {
            updateStatus(Status.error(Labels.sentence(e.getMessage())));
        }
    }
}
