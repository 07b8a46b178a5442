package org.phlegra.wells.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.TextMaps;
import org.phlegra.core.internal.output.Labels;
import org.phlegra.wells.internal.analysis.ClassifierAnalysis;
import org.phlegra.wells.internal.feature.Gaps;

/**
 * One run of a classifier: what was asked, what was found, and what the user made of it. Models are kept as their
 * fields, so a run whose classifier is not installed is saved again unharmed.
 *
 * @param parameters as on the command line; a file is relative to the project's folder
 * @param fingerprint of the data it was fitted on, to tell when they have changed
 * @param fit the model's summary
 * @param solutions one for each number of classes that was tried
 * @param shown the position of the solution on show
 */
public record Run(
        String name,
        String classifier,
        List<String> wells,
        Map<String, String> parameters,
        long seed,
        String fingerprint,
        Fields fit,
        List<String> warnings,
        List<RunSolution> solutions,
        int shown) {

    static Run from(Fields fields) {
        List<RunSolution> solutions =
                fields.groups("solutions").stream().map(RunSolution::from).toList();
        int shown = fields.integer("shown");
        if (shown < 0 || shown >= solutions.size()) {
            throw new InputException("\"shown\" of run '" + fields.text("name") + "' is not one of its \"solutions\"");
        }
        return new Run(
                fields.text("name"),
                fields.text("classifier"),
                fields.texts("wells"),
                TextMaps.fromFields(fields.group("parameters")),
                fields.integer("seed"),
                fields.text("fingerprint"),
                fields.group("fit"),
                fields.texts("warnings"),
                solutions,
                shown);
    }

    Fields toFields() {
        return Fields.EMPTY
                .with("name", name)
                .with("classifier", classifier)
                .withTexts("wells", wells)
                .with("parameters", TextMaps.toFields(parameters))
                .with("seed", seed)
                .with("shown", shown)
                .with("fingerprint", fingerprint)
                .withTexts("warnings", warnings)
                .withGroups(
                        "solutions",
                        solutions.stream().map(RunSolution::toFields).toList())
                .with("fit", fit);
    }

    /** Returns the solution on show. */
    public RunSolution solution() {
        return solutions.get(shown);
    }

    int modelFormat() {
        return solution().format();
    }

    /** Tells whether it was fitted before its classifier learned to take gaps, and so by another method than today's. */
    boolean predates(ClassifierAnalysis analysis) {
        return modelFormat() == 1 && analysis.defaultGaps() != Gaps.SKIP;
    }

    /** Returns the parameters that repeat it. A model of format 1 skipped its gaps, whatever its classifier's default is now. */
    public Map<String, String> parametersFor(ClassifierAnalysis analysis) {
        Map<String, String> all = new TreeMap<>(parameters);
        analysis.gapsOption()
                .filter(option -> predates(analysis))
                .ifPresent(option -> all.putIfAbsent(option.name(), Labels.spelling(Gaps.SKIP)));
        return all;
    }

    public Run named(String newName) {
        if (newName.isBlank()) {
            throw new InputException("a run needs a name");
        }
        return new Run(newName, classifier, wells, parameters, seed, fingerprint, fit, warnings, solutions, shown);
    }

    Run withFit(Fields newFit) {
        return new Run(name, classifier, wells, parameters, seed, fingerprint, newFit, warnings, solutions, shown);
    }

    /** Returns the run with the solution at another position on show. */
    public Run showing(int position) {
        return with(wells, solutions, position);
    }

    /** Returns the run with the solution on show changed. */
    public Run withSolution(UnaryOperator<RunSolution> change) {
        List<RunSolution> changed = new ArrayList<>(solutions);
        changed.set(shown, change.apply(solution()));
        return with(wells, List.copyOf(changed), shown);
    }

    Run withWellRenamed(String old, String newName) {
        return with(
                wells.stream().map(well -> well.equals(old) ? newName : well).toList(),
                solutions.stream()
                        .map(solution -> solution.withWellRenamed(old, newName))
                        .toList(),
                shown);
    }

    private Run with(List<String> newWells, List<RunSolution> newSolutions, int newShown) {
        return new Run(
                name, classifier, newWells, parameters, seed, fingerprint, fit, warnings, newSolutions, newShown);
    }
}
