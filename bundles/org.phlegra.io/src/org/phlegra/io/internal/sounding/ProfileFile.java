package org.phlegra.io.internal.sounding;

import org.phlegra.io.internal.table.IndexFile;
import java.util.Optional;
import org.phlegra.io.internal.table.TablePreview;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.table.ColumnRoles;
import org.phlegra.io.internal.table.Role;
import org.phlegra.io.internal.table.TableKind;
import org.phlegra.io.internal.table.TextTable;

/**
 * Reads where soundings lie: {@code SOUNDING}; {@code DISTANCE}, or {@code X} and {@code Y}; and perhaps {@code
 * ELEVATION}.
 */
public final class ProfileFile {
    private static final TableKind KIND = new TableKind(
            List.of(List.of(Role.SOUNDING, Role.NAME), List.of(Role.DISTANCE, Role.X)),
            List.of(Role.Y, Role.ELEVATION));
    

    /** Coordinates that all lie within this of each other cannot be metres. */
    private static final double SHORTEST_LINE = 1;

    /** Where a sounding lies. Its distance along the line and its elevation are in metres. */
    public record Place(double distance, double elevation, Optional<Coordinates> coordinates) {}

    private ProfileFile() {}

    /** Returns the places by name. Without distances, the coordinates are joined in the file's order. */
    public static Map<String, Place> read(Path file, Context context) {
        return read(TextTable.read(file, KIND, context), context);
    }

    /**
     * Tries a file as places.
     *
     * @param wholeImport does all that the import would, for its warnings and its refusal
     */
    public static TablePreview preview(Path file, Runnable wholeImport, Context context) {
        return TablePreview.of(KIND, () -> List.of(TextTable.read(file, KIND, context)),
                table -> read(table, context).keySet().stream().map(name -> new IndexFile.Naming(name, 1, Optional.empty())).toList(),
                wholeImport);
    }

    private static Map<String, Place> read(TextTable table, Context context) {
        ColumnRoles roles = table.roles();
        List<String> names = table.columns().texts(roles.require(Role.SOUNDING, Role.NAME));
        OptionalInt distance = roles.given(Role.X).isPresent() && roles.given(Role.DISTANCE).isEmpty() ? OptionalInt.empty() : roles.find(Role.DISTANCE);
        OptionalInt east = roles.find(Role.X);
        List<Coordinates> coordinates = coordinates(table, east, context);
        double[] distances = distance.isEmpty() && !coordinates.isEmpty()
                ? joined(coordinates)
                : lengths(table, distance.orElseGet(() -> east.orElseThrow(() -> roles.lacks("DISTANCE", Role.DISTANCE, Role.X))));
        OptionalInt elevation = roles.find(Role.ELEVATION);
        roles.report();
        Map<String, Place> places = new LinkedHashMap<>();
        for (int row = 0; row < names.size(); row++) {
            Place place = new Place(distances[row], elevation.isPresent() ? table.quantity(row, elevation.getAsInt(), Unit.METRE) : 0,
                    coordinates.stream().skip(row).findFirst());
            if (places.put(names.get(row), place) != null) {
                throw InputException.at(table.place(), table.columns().line(row), names.get(row) + " already has a place");
            }
        }
        return places;
    }

    private static double[] lengths(TextTable table, int column) {
        return IntStream.range(0, table.columns().size())
                .mapToDouble(row -> table.quantity(row, column, Unit.METRE))
                .toArray();
    }

    /** Returns those of each row; none if the table has none. */
    private static List<Coordinates> coordinates(TextTable table, OptionalInt east, Context context) {
        OptionalInt north = table.roles().find(Role.Y);
        OptionalInt longitude = headed(table, "LONG?|LONGITUDE?|LNG");
        OptionalInt latitude = headed(table, "LAT|LATITUDE?");
        if (east.isEmpty() && longitude.isPresent() && latitude.isPresent()) {
            table.roles().take(longitude.getAsInt(), Role.X);
            table.roles().take(latitude.getAsInt(), Role.Y);
            return alongTheGlobe(table, numbers(table, longitude.getAsInt()), numbers(table, latitude.getAsInt()));
        }
        if (east.isEmpty() || north.isEmpty()) {
            return List.of();
        }
        int along = east.getAsInt();
        double[] xs = numbers(table, along);
        double[] ys = numbers(table, north.getAsInt());
        if (xs.length > 0 && isWithin(xs, 360)
                && isWithin(ys, 90)
                && !table.headings().get(along).unit().equals(Unit.METRE)) {
            context.warn(
                    table.place()
                            + ": X and Y were taken as longitude and latitude in degrees, since as metres the soundings would all lie within one");
            return alongTheGlobe(table, xs, ys);
        }
        return paired(lengths(table, along), lengths(table, north.getAsInt()), false);
    }

    private static OptionalInt headed(TextTable table, String stems) {
        return table.roles()
                .unused()
                .filter(column -> table.headings().get(column).stem().matches(stems))
                .findFirst();
    }

    private static double[] numbers(TextTable table, int column) {
        return IntStream.range(0, table.columns().size())
                .mapToDouble(row -> table.columns()
                        .require(row, column, table.headings().get(column).name()))
                .toArray();
    }

    private static boolean isWithin(double[] values, double limit) {
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        return range.getMax() - range.getMin() < SHORTEST_LINE && Math.abs(range.getAverage()) <= limit;
    }

    private static List<Coordinates> alongTheGlobe(TextTable table, double[] longitudes, double[] latitudes) {
        IntStream.range(0, latitudes.length)
                .filter(row -> Math.abs(latitudes[row]) > 90)
                .findFirst()
                .ifPresent(row -> {
                    throw InputException.at(
                            table.place(),
                            table.columns().line(row),
                            "the latitude is " + Decimals.exact(latitudes[row])
                                    + "; it must be in degrees, from -90 to 90");
                });
        return paired(longitudes, latitudes, true);
    }

    private static List<Coordinates> paired(double[] xs, double[] ys, boolean inDegrees) {
        return IntStream.range(0, xs.length).mapToObj(row -> new Coordinates(xs[row], ys[row], inDegrees)).toList();
    }

    private static double[] joined(List<Coordinates> places) {
        double[] travelled = new double[places.size()];
        for (int i = 1; i < travelled.length; i++) {
            travelled[i] = travelled[i - 1] + Math.hypot(places.get(i).eastOf(places.get(i - 1)), places.get(i).northOf(places.get(i - 1)));
        }
        return travelled;
    }
}
