package org.phlegra.ves.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.internal.output.Summaries;
import org.phlegra.core.internal.project.Comparison;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.TextMaps;
import org.phlegra.core.internal.project.WarningCollector;
import org.phlegra.core.service.Phlegra;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Memo;
import org.phlegra.ves.internal.analysis.VesAnalysis;
import org.phlegra.ves.internal.figure.Profile;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.Inversion;
import org.phlegra.ves.internal.search.LateralConstraints;

/** Reads and inverts the soundings of a project through the service. It remembers its latest inversions. */
public final class VesRunner {
    private final Memo<List<Object>, Interpretation> inversions = new Memo<>();

    /**
     * What follows from a project.
     *
     * @param problems what is wrong with the layers of some stations, by name
     * @param warnings about the profile as a whole
     */
    public record Results(Profile profile, Map<String, String> problems, List<String> warnings) {
        public static final Results NONE = new Results(new Profile(List.of(), Map.of()), Map.of(), List.of());

        public Optional<Interpretation> of(String name) {
            return profile.soundings().stream()
                    .filter(one -> one.sounding().name().equals(name))
                    .findFirst();
        }
    }

    public static List<Station> read(
            Path sheet, Map<String, String> options, ProjectContext context, Progress progress) {
        return context.service().read(Sounding.class, Request.of(sheet).with(options), progress).stream()
                .map(sounding ->
                        Station.of(new Sounding(sounding.name(), context.relativise(sheet), sounding.readings())))
                .toList();
    }

    /** Returns a station with the layers that some settings give it. */
    public Station invert(Station station, Map<String, String> settings, ProjectContext context, Progress progress) {
        Map<String, String> parameters = TextMaps.overlaid(settings, Profile.PARAMETERS, Map.of());
        LayeredEarth earth = interpret(station, parameters, context, progress).earth();
        return station.with(new Station.Model(
                earth, parameters, Station.fingerprintOf(station.sounding().readings())));
    }

    private synchronized Interpretation interpret(
            Station station, Map<String, String> parameters, ProjectContext context, Progress progress) {
        Request request = Request.of()
                .withValues(List.of(station.sounding()))
                .with(parameters)
                .withThreads(context.threads());
        return inversions.get(
                List.of(station.sounding(), parameters),
                () -> context.service()
                        .run(VesAnalysis.ID, request, new WarningCollector(progress))
                        .value(Profile.class)
                        .orElseThrow()
                        .soundings()
                        .getFirst());
    }

    /** Returns the layers as they are stored. Their ranges come from inverting again, and only if that gives the same layers. */
    public Results load(VesProject project, ProjectContext context, Progress progress) {
        return results(project, false, context, progress);
    }

    /** Returns what inverting again gives, and among the problems each station where that is not what is stored. */
    public Results repeat(VesProject project, ProjectContext context, Progress progress) {
        return results(project, true, context, progress);
    }

    private synchronized Results results(VesProject project, boolean anew, ProjectContext context, Progress progress) {
        List<Interpretation> found = new ArrayList<>();
        Map<String, String> problems = new LinkedHashMap<>();
        for (Station station : project.stations()) {
            try {
                station.model()
                        .ifPresent(model -> found.add(interpret(
                                station,
                                parametersFor(
                                        station,
                                        model,
                                        anew,
                                        context,
                                        progress,
                                        text -> problems.put(station.name(), text)),
                                context,
                                progress)));
            } catch (InputException e) {
                problems.put(station.name(), e.getMessage());
            }
        }
        inversions.forgetUnused();
        Context tying = context.service().context(new WarningCollector(progress));
        Profile profile = new Profile(
                        found, project.stations().stream().collect(Collectors.toMap(Station::name, Station::site)))
                .tied(project.find(LateralConstraints.LATERAL), tying);
        return new Results(profile, problems, tying.warnings());
    }

    /** Returns the settings of the inversion that gave a station's layers, or else those that take the layers as they are. */
    private Map<String, String> parametersFor(
            Station station,
            Station.Model model,
            boolean anew,
            ProjectContext context,
            Progress progress,
            Consumer<String> problem) {
        Map<String, String> asStored = Station.Model.given(model.earth()).parameters();
        if (model.parameters().equals(asStored)) {
            return asStored;
        }
        String shown = "the stored layers are shown, without ranges"
                + (Stream.of(Inversion.SHIFTS, Inversion.OUTLIERS)
                                .map(Parameter::name)
                                .anyMatch(model.parameters()::containsKey)
                        ? ", and against all the readings with no segment shifted"
                        : "");
        if (model.fingerprint()
                .changes(Station.fingerprintOf(station.sounding().readings()), context)
                .isPresent()) {
            problem.accept("the readings of " + station.name() + " have changed since it was inverted; " + shown);
            return asStored;
        }
        try {
            LayeredEarth again =
                    interpret(station, model.parameters(), context, progress).earth();
            if (Comparison.OF_MODELS.agree(model.earth().toFields(), again.toFields())) {
                return model.parameters();
            }
            problem.accept("inverting " + station.name()
                    + " again gives a result that differs from the layers stored in the project (" + again + " for "
                    + model.earth() + "); " + (anew ? "the new layers were written" : shown));
            return anew ? model.parameters() : asStored;
        } catch (InputException e) {
            problem.accept(station.name() + " cannot be inverted again as it was (" + e.getMessage() + "); " + shown);
            return asStored;
        }
    }

    /** Returns the same files as the command would write, for all stations that have layers. */
    public static Result toResult(Results results, VesProject project, Context context) {
        if (results.profile.soundings().isEmpty()) {
            throw new InputException(
                    results.problems.values().stream().findFirst().orElse("no sounding has been inverted yet"));
        }
        results.problems.values().forEach(context::warn);
        results.warnings.forEach(context::warn);
        Result result = results.profile.toResult(project.find(Profile.TITLE), context);
        return result.withSummary(Summaries.stamp(
                result.summary(),
                VesAnalysis.ID,
                Phlegra.version(),
                Request.DEFAULT_SEED,
                project.settings(),
                context.warnings()));
    }
}
