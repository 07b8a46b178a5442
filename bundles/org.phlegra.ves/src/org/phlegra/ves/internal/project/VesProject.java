package org.phlegra.ves.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.FormatNumber;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.Sounding;
import org.phlegra.core.internal.TextMaps;
import org.phlegra.core.internal.output.Labels;
import org.phlegra.ves.internal.figure.Site;

/**
 * The content of a {@code .vesproj} file.
 *
 * @param settings for the next inversion: the text of each parameter that is not at its default
 */
public record VesProject(List<Station> stations, Map<String, String> settings) {
    public static final String EXTENSION = "vesproj";
    public static final VesProject EMPTY = new VesProject(List.of(), Map.of());

    private static final int FORMAT = 1;

    public static VesProject from(Fields fields) {
        FormatNumber.check(fields, FORMAT);
        return new VesProject(List.of(), TextMaps.fromFields(fields.group("parameters")))
                .withNew(fields.groups("soundings").stream().map(Station::from).toList());
    }

    public Fields toFields() {
        return Fields.EMPTY
                .with("format", FORMAT)
                .with("parameters", TextMaps.toFields(settings))
                .withGroups(
                        "soundings", stations.stream().map(Station::toFields).toList());
    }

    public List<String> names() {
        return stations.stream().map(Station::name).toList();
    }

    public Optional<Station> station(String name) {
        return stations.stream().filter(station -> station.name().equals(name)).findFirst();
    }

    public VesProject withStations(List<Station> others) {
        return new VesProject(others, settings);
    }

    public VesProject withSettings(Map<String, String> others) {
        return new VesProject(stations, others);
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
        return withStation(name, station -> station.with(station.sounding().named(newName)));
    }

    public VesProject withSites(BiFunction<String, Site, Site> change) {
        return withStations(stations.stream()
                .map(station -> station.at(change.apply(station.name(), station.site())))
                .toList());
    }

    /** Returns this project with paths that lead from another file to the same sheets. */
    public VesProject movedTo(Path from, Path to) {
        return withStations(stations.stream()
                .map(station -> station.with(new Sounding(
                        station.name(),
                        ProjectFile.relativise(
                                to, ProjectFile.resolve(from, station.sounding().source())),
                        station.sounding().readings())))
                .toList());
    }
}
