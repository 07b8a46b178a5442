package org.phlegra.ves.internal.project;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.internal.Sounding;
import org.phlegra.core.internal.TextMaps;
import org.phlegra.ves.internal.figure.Site;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.search.Inversion;

/**
 * One sounding of a project. Its readings are a copy that the user may correct; the sheet is never changed.
 *
 * @param sounding whose source is the sheet's path from the project file
 * @param original the readings as the sheet had them
 */
public record Station(Sounding sounding, List<Sounding.Reading> original, Site site, Optional<Model> model) {
    /** Some layers, and the settings under which an inversion of the present readings gives them. */
    public record Model(LayeredEarth earth, Map<String, String> parameters) {
        /** Returns layers that stand as they are. */
        public static Model given(LayeredEarth earth) {
            return new Model(
                    earth, Map.of(Inversion.START.name(), earth.toString(), Inversion.UNREFINED.name(), "true"));
        }
    }

    static Station of(Sounding sounding) {
        return new Station(sounding, sounding.readings(), Site.UNKNOWN, Optional.empty());
    }

    public String name() {
        return sounding.name();
    }

    public Station with(Model other) {
        return new Station(sounding, original, site, Optional.of(other));
    }

    public Station at(Site other) {
        return new Station(sounding, original, other, model);
    }

    Station with(Sounding other) {
        return new Station(other, original, site, model);
    }

    /** Returns this station with other readings. Its layers stay, but are no longer the result of an inversion. */
    public Station withReadings(List<Sounding.Reading> readings) {
        return readings.equals(sounding.readings())
                ? this
                : new Station(
                        sounding.with(readings),
                        original,
                        site,
                        model.map(Model::earth).map(Model::given));
    }

    /** Tells whether a reading's numbers are not those of the sheet. */
    public boolean isEdited(Sounding.Reading reading) {
        return !original.contains(reading.as(Sounding.Use.USED));
    }

    static Station from(Fields fields) {
        List<Interval> borehole =
                fields.groups("borehole").stream().map(Station::bed).toList();
        Optional<Model> model = Optional.of("model")
                .filter(fields::has)
                .map(fields::group)
                .map(stored -> new Model(LayeredEarth.from(stored), TextMaps.fromFields(stored.group("parameters"))));
        Set<Integer> excluded =
                IntStream.of(fields.integers("excluded")).boxed().collect(Collectors.toSet());
        List<Sounding.Reading> readings = readings(fields, "readings").stream()
                .map(reading -> excluded.contains(reading.line()) ? reading.as(Sounding.Use.EXCLUDED) : reading)
                .toList();
        return new Station(
                new Sounding(fields.text("name"), fields.text("file"), readings),
                readings(fields, fields.has("original") ? "original" : "readings"),
                new Site(fields.number("distance"), fields.number("elevation"), borehole),
                model);
    }

    private static Interval bed(Fields bed) {
        if (!(bed.number("top") <= bed.number("base") && Double.isFinite(bed.number("base") - bed.number("top")))) {
            throw new InputException("the bed " + bed.text("name") + " has its top below its base");
        }
        return Interval.of(bed.text("name"), bed.number("top"), bed.number("base"));
    }

    private static List<Sounding.Reading> readings(Fields fields, String key) {
        return Stream.of(fields.rows(key))
                .map(row -> {
                    if (row.length != 4) {
                        throw new InputException(
                                "each row of \"" + key + "\" should be a line, AB/2, MN/2 and a resistivity");
                    }
                    return new Sounding.Reading(row[1], row[2], row[3], (int) row[0]);
                })
                .toList();
    }

    private static double[][] rows(List<Sounding.Reading> readings) {
        return readings.stream()
                .map(one -> new double[] {one.line(), one.halfAb(), one.halfMn(), one.resistivity()})
                .toArray(double[][]::new);
    }

    Fields toFields() {
        Fields fields = Fields.EMPTY
                .with("name", name())
                .with("file", sounding.source())
                .with("distance", site.distance())
                .with("elevation", site.elevation())
                .with("readings", rows(sounding.readings()))
                .with(
                        "excluded",
                        sounding.readings().stream()
                                .filter(one -> !one.isUsed())
                                .mapToInt(Sounding.Reading::line)
                                .toArray())
                .withGroups(
                        "borehole",
                        site.borehole().stream()
                                .map(bed -> Fields.EMPTY
                                        .with("name", bed.name())
                                        .with("top", bed.top())
                                        .with("base", bed.base()))
                                .toList());
        Fields whole = Arrays.deepEquals(rows(original), rows(sounding.readings()))
                ? fields
                : fields.with("original", rows(original));
        return model.map(one ->
                        whole.with("model", one.earth.toFields().with("parameters", TextMaps.toFields(one.parameters))))
                .orElse(whole);
    }
}
