package org.phlegra.ves.internal.search;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Labels;
import org.phlegra.io.internal.sounding.Coordinates;
import org.phlegra.io.internal.sounding.ProfileFile;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.io.internal.table.WellDirectory;
import org.phlegra.io.internal.table.WellIdentity;

/**
 * What the user knows of a sounding's place, in metres.
 *
 * @param distance along the profile; {@code NaN} if it is not known
 * @param borehole the rocks met in a borehole there, by depth
 */
public record Site(
        double distance,
        double elevation,
        Optional<Coordinates> coordinates,
        List<Interval> borehole,
        LayerNames layers) {
    public static final Site UNKNOWN = new Site(Double.NaN, 0, Optional.empty(), List.of(), LayerNames.NONE);

    public Site at(double newDistance, double newElevation) {
        return new Site(newDistance, newElevation, coordinates, borehole, layers);
    }

    public Site with(LayerNames names) {
        return new Site(distance, elevation, coordinates, borehole, names);
    }

    /** Reads a profile file, and returns what puts the site of a sounding, given by name, at its place. */
    public static BiFunction<String, Site, Site> placesIn(Path file, List<String> names, Context context) {
        Map<String, ProfileFile.Place> places = ProfileFile.read(file, context);
        Function<String, Optional<ProfileFile.Place>> placeOf = name -> Optional.ofNullable(places.get(name))
                .or(() -> places.entrySet().stream()
                        .filter(place -> key(place.getKey()).equals(key(name)) && !names.contains(place.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst());
        List<String> unplaced =
                names.stream().filter(name -> placeOf.apply(name).isEmpty()).toList();
        if (unplaced.size() == names.size()) {
            throw new InputException(file + ": it names " + String.join(", ", places.keySet())
                    + ", but the soundings are " + String.join(", ", names));
        }
        if (!unplaced.isEmpty()) {
            context.warn(file + ": it has no place for " + String.join(", ", unplaced) + "; it names "
                    + Labels.firstOf(List.copyOf(places.keySet()), 12));
        }
        return (name, site) -> placeOf.apply(name)
                .map(at -> new Site(at.distance(), at.elevation(), at.coordinates(), site.borehole, site.layers))
                .orElse(site);
    }

    /** Reads an index file, and returns what gives a site its borehole. Rows that name no sounding are for all. */
    public static BiFunction<String, Site, Site> boreholesIn(Path file, List<String> names, Context context) {
        List<IndexFile.Entry> entries = IndexFile.read(List.of(file), purposeOfBoreholes(names), context);
        return (name, site) -> {
            List<Interval> own = entries.stream()
                    .filter(entry -> entry.well().isEmpty() || key(entry.well()).equals(key(name)))
                    .map(entry -> Interval.of(
                            entry.interval().name(),
                            entry.interval().top() * entry.scale().unit().factorTo(Unit.METRE),
                            entry.interval().base() * entry.scale().unit().factorTo(Unit.METRE)))
                    .toList();
            return own.isEmpty() ? site : new Site(site.distance, site.elevation, site.coordinates, own, site.layers);
        };
    }

    /** Returns how a table of boreholes is read: with the soundings in place of wells. */
    public static IndexFile.Purpose purposeOfBoreholes(List<String> names) {
        return new IndexFile.Purpose(
                new WellDirectory(names.stream().map(WellIdentity::of).toList()),
                Optional.of(WellIdentity.of("")),
                false);
    }

    /** VES 2, ves-02 and VES2 are one sounding. */
    private static String key(String name) {
        return WellIdentity.key(name);
    }
}
