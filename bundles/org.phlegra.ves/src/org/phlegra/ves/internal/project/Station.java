package org.phlegra.ves.internal.project;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Electrodes;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.internal.project.Fingerprint;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.internal.project.StoredResult;
import org.phlegra.core.service.Request;
import org.phlegra.io.internal.sounding.Coordinates;
import org.phlegra.ves.internal.analysis.VesAnalysis;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.search.Inversion;
import org.phlegra.ves.internal.search.LayerNames;
import org.phlegra.ves.internal.search.Site;

/**
 * One sounding of a project. Its readings are a copy that the user may correct; the sheet is never changed.
 *
 * @param sounding whose source is the sheet's path from the project file
 * @param original the readings as the sheet had them
 */
public record Station(Sounding sounding, List<Sounding.Reading> original, Site site, Optional<Model> model) {
    /** Some layers, the settings that gave them, and the fingerprint of the readings that they were fitted to. */
    public record Model(LayeredEarth earth, Map<String, String> parameters, Fingerprint fingerprint) {
        /** Returns layers that stand as they are. */
        public static Model given(LayeredEarth earth) {
            return new Model(
                    earth,
                    Map.of(Inversion.START.name(), earth.toString(), Inversion.UNREFINED.name(), "true"),
                    Fingerprint.NONE);
        }

        static Model of(Run run) {
            return new Model(
                    LayeredEarth.from(new StoredResult(run.result()).summary()),
                    run.settings().parameters(),
                    run.fingerprint());
        }

        Run toRun(String name) {
            RunSettings settings =
                    new RunSettings(VesAnalysis.ID, List.of(name), parameters, Map.of(), Request.DEFAULT_SEED);
            return new Run(
                    name,
                    settings,
                    fingerprint,
                    StoredResult.of(List.of(), earth.toFields()).fields(),
                    Fields.EMPTY);
        }
    }

    static Fingerprint fingerprintOf(List<Sounding.Reading> readings) {
        return Fingerprint.NONE.withValues("readings", readings);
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

    /** Returns this station with other readings. Its layers stay. */
    public Station withReadings(List<Sounding.Reading> readings) {
        return with(sounding.with(readings));
    }

    /** Tells whether a reading's numbers are not those of the sheet. */
    public boolean isEdited(Sounding.Reading reading) {
        return !original.contains(reading.as(Sounding.Use.USED));
    }

    static Station from(Fields fields) {
        List<Interval> borehole =
                fields.groups("borehole").stream().map(Station::bed).toList();

        Set<Integer> excluded =
                IntStream.of(fields.integers("excluded")).boxed().collect(Collectors.toSet());
        List<Sounding.Reading> readings = readings(fields, "readings").stream()
                .map(reading -> excluded.contains(reading.line()) ? reading.as(Sounding.Use.EXCLUDED) : reading)
                .toList();
        // Format 1 has a "model", which was always fitted to the readings beside it.
        Optional<Model> model = Optional.of("run")
                .filter(fields::has)
                .map(key -> Model.of(Run.from(fields.group(key))))
                .or(() -> Optional.of("model")
                        .filter(fields::has)
                        .map(fields::group)
                        .map(stored -> new Model(
                                LayeredEarth.from(stored), stored.textMap("parameters"), fingerprintOf(readings))));
        return new Station(
                new Sounding(fields.text("name"), fields.text("file"), readings),
                readings(fields, fields.has("original") ? "original" : "readings"),
                new Site(
                        fields.number("distance"),
                        fields.number("elevation"),
                        Optional.of("coordinates")
                                .filter(fields::has)
                                .map(fields::group)
                                .map(Station::coordinates),
                        borehole,
                        fields.has("layers") ? LayerNames.from(fields.group("layers")) : LayerNames.NONE),
                model);
    }

    private static Coordinates coordinates(Fields place) {
        if (!Double.isFinite(place.number("x") + place.number("y"))) {
            throw new InputException("\"coordinates\" needs a number for each of x and y");
        }
        return new Coordinates(place.number("x"), place.number("y"), place.flag("degrees"));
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
                    if (row.length == 8) {
                        // JSON has no infinity, so the distance to a remote electrode is stored as null.
                        double[] apart = DoubleStream.of(row)
                                .skip(4)
                                .map(value -> Double.isNaN(value) ? Double.POSITIVE_INFINITY : value)
                                .toArray();
                        return new Sounding.Reading(
                                row[1],
                                row[2],
                                row[3],
                                (int) row[0],
                                Sounding.Use.USED,
                                Optional.of(new Electrodes(apart[0], apart[1], apart[2], apart[3])));
                    }
                    if (row.length != 4) {
                        throw new InputException("each row of \"" + key
                                + "\" should be a line, AB/2, MN/2 and a resistivity, and perhaps AM, AN, BM and BN");
                    }
                    return new Sounding.Reading(row[1], row[2], row[3], (int) row[0]);
                })
                .toList();
    }

    private static double[][] rows(List<Sounding.Reading> readings) {
        return readings.stream()
                .map(one -> DoubleStream.concat(
                                DoubleStream.of(one.line(), one.halfAb(), one.halfMn(), one.resistivity()),
                                one.electrodes().stream().flatMapToDouble(at -> DoubleStream.of(at.distances())))
                        .toArray())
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
        if (!Arrays.deepEquals(rows(original), rows(sounding.readings()))) {
            fields = fields.with("original", rows(original));
        }
        if (site.coordinates().isPresent()) {
            Coordinates place = site.coordinates().get();
            fields = fields.with(
                    "coordinates",
                    Fields.EMPTY.with("x", place.x()).with("y", place.y()).with("degrees", place.inDegrees()));
        }
        if (!site.layers().isBlank()) {
            fields = fields.with("layers", site.layers().toFields());
        }
        return model.isPresent() ? fields.with("run", model.get().toRun(name()).toFields()) : fields;
    }
}
