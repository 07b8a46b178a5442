package org.phlegra.facies.internal.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.PredictedCurve;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Memo;
import org.phlegra.facies.internal.analysis.ClassificationResult;
import org.phlegra.wells.internal.feature.CurveChoice;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.figure.Legends;
import org.phlegra.wells.internal.lithology.Descriptions;
import org.phlegra.wells.internal.lithology.Facies;
import org.phlegra.wells.internal.plot.Interpretation;
import org.phlegra.wells.internal.plot.PlotContent;
import org.phlegra.wells.internal.plot.PlotMaker;
import org.phlegra.wells.internal.plot.PlotWell;
import org.phlegra.wells.internal.plot.WellPlot;
import org.phlegra.wells.internal.project.LoadedWell;
import org.phlegra.wells.internal.project.TrackLayout;

/** Makes the log plot of a project: its wells, with the classes of the run on show. It remembers what it made. Not for several threads. */
public final class ProjectPlots {
    private final PlotMaker maker = new PlotMaker();
    private final Memo<List<Object>, Well> normalised = new Memo<>();

    public WellPlot make(Snapshot snapshot) {
        return maker.make(contentOf(snapshot));
    }

    /** Returns the wells on show. Those of the section come first, in its order. */
    PlotContent contentOf(Snapshot snapshot) {
        TrackLayout layout = snapshot.project().layout();
        List<String> order =
                snapshot.project().section().order(snapshot.project().wellNames());
        List<LoadedWell> shown = snapshot.wells().stream()
                .filter(well -> well.prepared().filter(data -> data.size() > 0).isPresent()
                        && !layout.hiddenWells().contains(well.name()))
                .sorted(Comparator.comparingInt(well -> order.indexOf(well.name())))
                .toList();
        Map<String, PlotWell.Core> cores = cores(snapshot, shown);
        List<PlotWell> wells = shown.stream()
                .map(well -> new PlotWell(
                        asUsed(well.require(), snapshot),
                        well.withTops().tops(),
                        well.entry().plugs(),
                        Optional.ofNullable(cores.get(well.name())),
                        layout.openSuggestions(well.entry())))
                .toList();
        normalised.forgetUnused();
        // The parts of a predicted curve are drawn together, in a track of their own kind.
        List<String> computed = shown.stream()
                .flatMap(well -> well.computed().stream()
                        .filter(name ->
                                CurveFinder.require(well.require(), name).isNumeric()
                                        && !PredictedCurve.marks(CurveFinder.require(well.require(), name))))
                .map(name -> CurveChoice.expression(name, false))
                .distinct()
                .toList();
        List<String> remarks = Stream.concat(
                        Stream.of(snapshot.runProblem()),
                        snapshot.wells().stream()
                                .filter(well -> !well.problem().isEmpty()
                                        && !layout.hiddenWells().contains(well.name()))
                                .map(well -> well.name() + " is left out: " + well.problem()))
                .filter(remark -> !remark.isEmpty())
                .toList();
        return new PlotContent(
                wells,
                snapshot.outcome()
                        .<Interpretation>map(ClassificationResult::tracks)
                        .orElse(Interpretation.NONE),
                computed,
                layout.view(),
                remarks);
    }

    /** The curves are drawn as the run on show normalised them, so that they can be read beside its classes. */
    private Well asUsed(Well well, Snapshot snapshot) {
        return snapshot.outcome()
                .map(outcome -> outcome.field().ready())
                .filter(run -> !run.normalisations().isEmpty())
                .map(run -> normalised.get(List.of(well, run.normalisations()), () -> run.normalised(well)))
                .orElse(well);
    }

    /** A well shows the descriptions that the run on show had for it, and failing those the project's. */
    private static Map<String, PlotWell.Core> cores(Snapshot snapshot, List<LoadedWell> wells) {
        Map<String, PlotWell.Core> cores = new HashMap<>();
        List<Facies> coloured = new ArrayList<>();
        snapshot.outcome().ifPresent(outcome -> {
            coloured.addAll(outcome.classification().facies());
            outcome.core().ifPresent(given -> {
                collect(given, outcome.classification().featureLogs(), coloured, cores);
                Legends.of(given, coloured)
                        .entries()
                        .forEach(rock -> coloured.add(new Facies(rock.name(), rock.colour(), false)));
            });
        });
        List<FeatureLog> others = wells.stream()
                .filter(well -> !cores.containsKey(well.name())
                        && !well.entry().intervals().isEmpty())
                .map(well -> FeatureLog.bare(well.require()))
                .toList();
        RunDisplay.described(wells).on(others).ifPresent(own -> collect(own, others, coloured, cores));
        return cores;
    }

    private static void collect(
            Descriptions given, List<FeatureLog> logs, List<Facies> classes, Map<String, PlotWell.Core> cores) {
        IntStream.range(0, logs.size())
                .forEach(i -> PlotWell.Core.of(given, i, classes)
                        .ifPresent(core -> cores.put(logs.get(i).well().name(), core)));
    }
}
