package org.phlegra.ui.wells.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.data.Interval;
import org.phlegra.core.internal.output.FileNames;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.ui.internal.LatestJob;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.editor.ProjectDocument;
import org.phlegra.ui.internal.editor.ProjectSession;
import org.phlegra.wells.internal.analysis.Outcome;
import org.phlegra.wells.internal.classes.Pick;
import org.phlegra.wells.internal.kohonen.MapSheet;
import org.phlegra.wells.internal.project.LoadedWell;
import org.phlegra.wells.internal.project.MapIndexing;
import org.phlegra.wells.internal.project.ProjectPlot;
import org.phlegra.wells.internal.project.ProjectRunner;
import org.phlegra.wells.internal.project.RunSolution;
import org.phlegra.wells.internal.project.Snapshot;
import org.phlegra.wells.internal.project.Source;
import org.phlegra.wells.internal.project.TrackLayout;
import org.phlegra.wells.internal.project.WellEntry;
import org.phlegra.wells.internal.project.WellProject;

/**
 * An open well project: its document, the data and results that follow from it, and what the user has picked. After each
 * edit a job works out the new {@link Snapshot}; until it is done the old one stays on show.
 */
public final class WellSession extends ProjectSession<WellProject> {
    private final ProjectPlot.Maker plotMaker = new ProjectPlot.Maker();

    private Path runnerFile;
    private ProjectRunner runner;
    private final LatestJob loading = new LatestJob();
    private Optional<Loaded> loaded = Optional.empty();

    private Pick pick = Pick.NONE;
    private String currentWell = "";
    private Optional<Interval> depthWindow = Optional.empty();

    private record Loaded(Snapshot snapshot, ProjectPlot plot) {}

    public WellSession(ProjectDocument<WellProject> document) {
        super(document);
        this.runnerFile = document.file();
        this.runner = new ProjectRunner(
                runnerFile, Services.algorithms(), Request.of().threads());
    }

    @Override
    public void reload() {
        if (!runnerFile.equals(file())) {
            runnerFile = file();
            runner = new ProjectRunner(
                    runnerFile, Services.algorithms(), Request.of().threads());
        }
        WellProject project = project();
        ProjectRunner current = runner;
        Function<Progress, Loaded> load = progress -> {
            // A cancelled load may still be running, and the caches take one thread at a time.
            synchronized (plotMaker) {
                Snapshot snapshot = current.load(project, progress);
                return new Loaded(snapshot, plotMaker.make(snapshot));
            }
        };
        boolean sameData =
                isLoaded() && project.wells().equals(snapshot().project().wells());
        loading.start("Loading " + FileNames.name(file()), !sameData, load, this::show);
    }

    private void show(Loaded result) {
        boolean sameMap = pick instanceof Pick.Nodes
                && snapshot()
                        .project()
                        .activeRun()
                        .equals(result.snapshot.project().activeRun())
                && result.snapshot.runProblem().isEmpty();
        if (!(pick instanceof Pick.DepthRange)
                && !sameMap
                && !solutionOf(snapshot()).equals(solutionOf(result.snapshot))) {
            pick = Pick.NONE;
        }
        loaded = Optional.of(result);
        changed();
    }

    /** Returns what a pick of classes or of a crossplot's region depends on. */
    private static List<Object> solutionOf(Snapshot snapshot) {
        return List.of(
                snapshot.project().active().map(run -> run.solution().model()),
                snapshot.outcome()
                        .map(outcome -> outcome.classification().facies().size()));
    }

    /** Fits a classifier in a job, and adds the run to the project. */
    public Job fit(
            Analysis classifier, List<LoadedWell> wells, Map<String, String> parameters, long seed, Runnable done) {
        ProjectRunner current = runner;
        return start(
                classifier.name(), progress -> current.fit(classifier.id(), wells, parameters, seed, progress), run -> {
                    edit("Run " + classifier.name(), project -> project.withNewRun(run));
                    done.run();
                });
    }

    @Override
    public void dispose() {
        loading.cancel();
        super.dispose();
    }

    @Override
    public void edit(String label, UnaryOperator<WellProject> change) {
        super.edit(label, before -> {
            WellProject after = change.apply(before);
            return map().map(sheet -> MapIndexing.follow(before, after, sheet)).orElse(after);
        });
    }

    /** Chooses depths to describe in a job, and shows them on the tracks. */
    public void suggest(List<LoadedWell> wells, Map<String, String> parameters) {
        ProjectRunner current = runner;
        start(
                "Suggesting depths",
                progress -> current.suggest(wells, parameters, progress),
                depths -> editLayout("Suggest Depths", layout -> layout.suggesting(depths)));
    }

    /** Returns the Kohonen map of the run on show, if it is one. */
    public Optional<MapSheet> map() {
        return outcome().flatMap(Outcome::map);
    }

    public void editWell(String label, String well, UnaryOperator<WellEntry> change) {
        edit(label, project -> project.withWell(well, change));
    }

    /** Edits the interpretation of the solution on show. */
    public void interpret(String label, UnaryOperator<RunSolution> change) {
        edit(label, project -> project.withActive(run -> run.withSolution(change)));
    }

    public void editLayout(String label, UnaryOperator<TrackLayout> change) {
        edit(label, project -> project.withLayout(change.apply(project.layout())));
    }

    @Override
    public boolean isLoaded() {
        return loaded.isPresent();
    }

    public Snapshot snapshot() {
        return loaded.map(Loaded::snapshot).orElse(Snapshot.EMPTY);
    }

    public Optional<ProjectPlot> plot() {
        return loaded.map(Loaded::plot);
    }

    public Optional<Outcome> outcome() {
        return snapshot().outcome();
    }

    /** Returns why there are no classes to show, or the empty string. */
    public String whyNoOutcome() {
        if (!isLoaded() || outcome().isPresent()) {
            return isLoaded() ? "" : "Reading the project…";
        }
        return snapshot().runProblem().isEmpty()
                ? "No classes yet. Run a classifier on the editor's Classify page."
                : snapshot().runProblem();
    }

    public Pick pick() {
        return pick;
    }

    public void pick(Pick newPick) {
        if (!newPick.equals(pick)) {
            pick = newPick;
            currentWell = newPick instanceof Pick.DepthRange(Interval range) ? range.name() : currentWell;
            changed();
        }
    }

    /** Picks a range of a well's own depths. */
    public void pickDepths(String well, double top, double base) {
        pick(new Pick.DepthRange(Interval.of(well, Math.min(top, base), Math.max(top, base))));
    }

    /** Returns the depths that are picked in a well. */
    public Optional<Interval> pickedIn(String well) {
        return pick instanceof Pick.DepthRange(Interval range) && range.name().equals(well)
                ? Optional.of(range)
                : Optional.empty();
    }

    /** Returns the well that pages and views of a single well show: the chosen one, or else the first. */
    public Optional<LoadedWell> currentWell() {
        return snapshot().well(currentWell).or(() -> snapshot().wells().stream().findFirst());
    }

    public void chooseWell(String name) {
        currentWell = name;
        changed();
    }

    /** Returns the depths that the user has zoomed the log tracks to. */
    public Optional<Interval> depthWindow() {
        return depthWindow;
    }

    public void setDepthWindow(Optional<Interval> window) {
        depthWindow = window;
    }

    @Override
    protected Stream<String> dataPaths() {
        return project().wells().stream()
                .flatMap(well -> well.sources().stream())
                .map(Source::file);
    }
}
