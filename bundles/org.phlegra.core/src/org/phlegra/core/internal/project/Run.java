package org.phlegra.core.internal.project;

import java.util.function.UnaryOperator;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;

/**
 * The record of one run, in the form that every kind of project stores. It is plain data, so a run whose analysis is not
 * installed is saved again unharmed. Whatever belongs to one input is stored by its position, and so survives a new name.
 *
 * @param result what the analysis found; see {@link StoredResult}
 * @param edits what the user made of that
 */
public record Run(String name, RunSettings settings, Fingerprint fingerprint, Fields result, Fields edits) {
    public Run {
        if (name.isBlank()) {
            throw new InputException("a run needs a name");
        }
    }

    public static Run from(Fields fields) {
        return new Run(
                fields.text("name"),
                RunSettings.from(fields),
                Fingerprint.from(fields.group("fingerprint")),
                fields.group("result"),
                fields.group("edits"));
    }

    public Fields toFields() {
        return Fields.EMPTY
                .with("name", name)
                .withAll(settings.toFields())
                .with("fingerprint", fingerprint.toFields())
                .with("edits", edits)
                .with("result", result);
    }

    public Run named(String newName) {
        return new Run(newName, settings, fingerprint, result, edits);
    }

    public Run with(RunSettings newSettings) {
        return new Run(name, newSettings, fingerprint, result, edits);
    }

    public Run with(Fingerprint newFingerprint) {
        return new Run(name, settings, newFingerprint, result, edits);
    }

    public Run with(Fields newResult, Fields newEdits) {
        return new Run(name, settings, fingerprint, newResult, newEdits);
    }

    public Run withInputRenamed(String old, String newName) {
        return with(settings.withInputs(settings.inputs().stream()
                .map(input -> input.equals(old) ? newName : input)
                .toList()));
    }

    public Run withPaths(UnaryOperator<String> change) {
        return with(settings.withPaths(change)).with(fingerprint.withPaths(change));
    }
}
