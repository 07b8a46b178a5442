package org.phlegra.ves.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.internal.project.Project;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.util.Labels;
import org.phlegra.ves.internal.search.Site;

/**
 * The content of a {@code .vesproj} file.
 *
 * @param settings for the next inversion, and for the profile: the text of each parameter that is not at its default
 * @param runs of other analyses; each station keeps the run that gave its own layers
 */
public record VesProject(List<Station> stations, Map<String, String> settings, List<Run> runs)
        implements Project<VesProject> {
    public static final String EXTENSION = "vesproj";
    public static final VesProject EMPTY = new VesProject(List.of(), Map.of(), List.of());
    private static final int FORMAT = 3;

    public static VesProject from(Fields fields) {
        List<Fields> runs = fields.requireFormat(FORMAT) < 2 ? List.of() : fields.groups("runs");
        return new VesProject(
                        List.of(),
                        fields.textMap("parameters"),
                        runs.stream().map(Run::from).toList())
                .withNew(fields.groups("soundings").stream().map(Station::from).toList());
    }

    @Override
    public VesProject withRuns(List<Run> others) {
        return new VesProject(stations, settings, others);
    }

    @Override
    public Fields toFields() {
        return Fields.EMPTY
                .with("format", FORMAT)
                .withTextMap("parameters", settings)
                .withGroups(
                        "soundings", stations.stream().map(Station::toFields).toList())
                .withGroups("runs", runs.stream().map(Run::toFields).toList());
    }

    /** Returns the value of a setting, if the user gave one. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        return Optional.ofNullable(settings.get(parameter.name())).map(parameter::parse);
    }

    public List<String> names() {
        return stations.stream().map(Station::name).toList();
    }

    public Optional<Station> station(String name) {
        return stations.stream().filter(station -> station.name().equals(name)).findFirst();
    }

    public VesProject withStations(List<Station> others) {
        return new VesProject(others, settings, runs);
    }

    public VesProject withSettings(Map<String, String> others) {
        return new VesProject(stations, others, runs);
    }

    /** Returns this project with more stations, under names that no other has. */
    public VesProject withNew(List<Station> more) {
        List<Station> all = new ArrayList<>(stations);
        more.forEach(one -> all.add(one.with(one.sounding()
                .named(Labels.unused(one.name(), all.stream().map(Station::name).toList())))));
        return withStations(all);
    }

    public VesProject withStation(String name, UnaryOperator<Station> change) {
        return withStations(stations.stream()
                .map(station -> station.name().equals(name) ? change.apply(station) : station)
                .toList());
    }

    public VesProject renamed(String name, String newName) {
        if (!newName.equalsIgnoreCase(name) && names().stream().anyMatch(newName::equalsIgnoreCase)) {
            throw new InputException("there is already a sounding " + newName);
        }
        return withStation(name, station -> station.with(station.sounding().named(newName)))
                .withEachRun(run -> run.withInputRenamed(name, newName));
    }

    public VesProject withSites(BiFunction<String, Site, Site> change) {
        return withStations(stations.stream()
                .map(station -> station.at(change.apply(station.name(), station.site())))
                .toList());
    }

    @Override
    public VesProject withPaths(UnaryOperator<String> change) {
        return withEachRun(run -> run.withPaths(change))
                .withStations(stations.stream()
                        .map(station -> station.with(new Sounding(
                                station.name(),
                                change.apply(station.sounding().source()),
                                station.sounding().readings())))
                        .toList());
    }
}
