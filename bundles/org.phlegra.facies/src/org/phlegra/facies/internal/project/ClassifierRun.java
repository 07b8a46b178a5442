package org.phlegra.facies.internal.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.facies.internal.analysis.ClassifierAnalysis;
import org.phlegra.wells.internal.feature.Gaps;
import org.phlegra.wells.internal.lithology.Facies;
import org.phlegra.wells.internal.project.WellProject;

/**
 * The record of a classifier's run, read as such. Its result has a model for each number of classes that was tried. Its edits
 * say which of them is on show, and hold the user's classes and units for each.
 */
public record ClassifierRun(Run record) {
    /** Returns the runs of classifiers among those of a project. */
    public static List<ClassifierRun> allIn(WellProject project) {
        return project.runs().stream()
                .filter(ClassifierRun::isOne)
                .map(ClassifierRun::new)
                .toList();
    }

    public static boolean isOne(Run run) {
        return run.result().has("models");
    }

    /** Returns the run that a project has on show. */
    public static Optional<ClassifierRun> onShow(WellProject project) {
        return project.run(project.activeRun()).filter(ClassifierRun::isOne).map(ClassifierRun::new);
    }

    /** Returns a project with the run on show changed. */
    public static WellProject edit(WellProject project, UnaryOperator<ClassifierRun> change) {
        return project.withEachRun(run -> isOne(run) && run.name().equals(project.activeRun())
                ? change.apply(new ClassifierRun(run)).record
                : run);
    }

    /** Returns a project with the solution on show changed. */
    public static WellProject interpret(WellProject project, UnaryOperator<RunSolution> change) {
        return edit(project, run -> run.withSolution(change));
    }

    /** Returns a project without the run on show. The last of the others takes its place. */
    public static WellProject delete(WellProject project) {
        WellProject rest = project.withoutRun(project.activeRun());
        return rest.showing(allIn(rest).reversed().stream()
                .map(ClassifierRun::name)
                .findFirst()
                .orElse(""));
    }

    /** Returns a project with this run added and on show. Its rocks take the colours that they have in the other runs. */
    public WellProject addTo(WellProject project) {
        List<Facies> earlier = allIn(project).stream()
                .flatMap(other -> other.solution().classes().stream())
                .toList();
        WellProject more = project.withNewRun(withSolution(solution -> solution.colouredLike(earlier)).record);
        return more.showing(more.runNames().getLast());
    }

    public String name() {
        return record.name();
    }

    public RunSettings settings() {
        return record.settings();
    }

    /** Returns the model's summary. */
    public Fields fit() {
        return record.result().group("fit");
    }

    /** Returns the position of the solution on show. */
    public int shown() {
        return record.edits().integer("shown");
    }

    public List<RunSolution> solutions() {
        List<Fields> models = record.result().groups("models");
        List<Fields> edits = record.edits().groups("solutions");
        if (edits.size() != models.size() || shown() < 0 || shown() >= models.size()) {
            throw new InputException(
                    "\"shown\" and the \"solutions\" of run '" + name() + "' do not match its \"models\"");
        }
        return IntStream.range(0, models.size())
                .mapToObj(i ->
                        RunSolution.from(models.get(i), edits.get(i), settings().inputs()))
                .toList();
    }

    /** Returns the solution on show. */
    public RunSolution solution() {
        return solutions().get(shown());
    }

    /** Tells whether it was fitted before its classifier learned to take gaps, and so by another method than today's. */
    boolean predates(ClassifierAnalysis analysis) {
        return analysis.defaultGaps() != Gaps.SKIP && solution().model().integer("format") == 1;
    }

    /** Returns the settings that repeat it. A model of format 1 skipped its gaps, whatever its classifier's default is now. */
    public RunSettings settingsFor(ClassifierAnalysis analysis) {
        Map<String, String> all = new TreeMap<>(settings().parameters());
        analysis.gapsOption()
                .filter(option -> predates(analysis))
                .ifPresent(option -> all.putIfAbsent(option.name(), Labels.spelling(Gaps.SKIP)));
        return settings().withParameters(all);
    }

    ClassifierRun withFit(Fields fit) {
        return new ClassifierRun(record.with(record.result().with("fit", fit), record.edits()));
    }

    /** Returns the run with the solution at another position on show. */
    public ClassifierRun showing(int position) {
        return new ClassifierRun(record.with(record.result(), record.edits().with("shown", position)));
    }

    /** Returns the run with the solution on show changed. */
    public ClassifierRun withSolution(UnaryOperator<RunSolution> change) {
        return withSolutions(Lists.replaced(solutions(), shown(), change.apply(solution())));
    }

    ClassifierRun withSolutions(List<RunSolution> solutions) {
        List<Fields> models = solutions.stream().map(RunSolution::model).toList();
        // A result that stays the same object is compared at once after each edit, however large its models are.
        boolean same = isOne(record) && models.equals(record.result().groups("models"));
        return new ClassifierRun(record.with(
                same ? record.result() : record.result().withGroups("models", models),
                record.edits()
                        .withGroups(
                                "solutions",
                                solutions.stream()
                                        .map(one -> one.edits(settings().inputs()))
                                        .toList())));
    }
}
