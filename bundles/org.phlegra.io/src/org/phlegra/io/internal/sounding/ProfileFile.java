package org.phlegra.io.internal.sounding;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.table.ColumnRoles;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.io.internal.table.Role;
import org.phlegra.io.internal.table.TableKind;
import org.phlegra.io.internal.table.TablePreview;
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

    private static final double SHARPEST_TURN = Math.toRadians(135);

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
        return TablePreview.of(
                KIND,
                () -> List.of(TextTable.read(file, KIND, context)),
                table -> read(table, context).keySet().stream()
                        .map(name -> new IndexFile.Naming(name, 1, Optional.empty()))
                        .toList(),
                wholeImport);
    }

    private static Map<String, Place> read(TextTable table, Context context) {
        ColumnRoles roles = table.roles();
        List<String> names = table.columns().texts(roles.require(Role.SOUNDING, Role.NAME));
        OptionalInt distance =
                roles.given(Role.X).isPresent() && roles.given(Role.DISTANCE).isEmpty()
                        ? OptionalInt.empty()
                        : roles.find(Role.DISTANCE);
        OptionalInt east = gridColumn(table, Role.X, "E", "N");
        List<Coordinates> coordinates =
                distance.isPresent() ? coordinatesForTheMap(table, east, context) : coordinates(table, east, context);
        double[] distances = distance.isEmpty() && !coordinates.isEmpty()
                ? joined(coordinates, names, text -> context.warn(table.place() + ": " + text))
                : lengths(
                        table,
                        distance.orElseGet(
                                () -> east.orElseThrow(() -> roles.lacks("DISTANCE", Role.DISTANCE, Role.X))));
        OptionalInt elevation = roles.find(Role.ELEVATION);
        double[] elevations = elevation.isPresent()
                ? elevations(table, elevation.getAsInt(), distances, context)
                : new double[distances.length];
        roles.report();
        Map<String, Place> places = new LinkedHashMap<>();
        for (int row = 0; row < names.size(); row++) {
            Place place = new Place(
                    distances[row],
                    elevations[row],
                    coordinates.stream().skip(row).findFirst());
            if (places.put(names.get(row), place) != null) {
                throw InputException.at(
                        table.place(), table.columns().line(row), names.get(row) + " already has a place");
            }
        }
        return places;
    }

    /** E and N are an easting and a northing only together. */
    private static OptionalInt gridColumn(TextTable table, Role role, String letter, String partner) {
        OptionalInt column = table.roles().find(role);
        if (column.isEmpty()
                && table.headings().stream().anyMatch(other -> other.stem().equals(partner))) {
            column = headed(table, Pattern.compile(letter));
            column.ifPresent(found -> table.roles().take(found, role));
        }
        return column;
    }

    /** One that is missing is that of the nearest sounding. */
    private static double[] elevations(TextTable table, int column, double[] distances, Context context) {
        double[] given = table.quantities(column, Unit.METRE, 1);
        int[] known = IntStream.range(0, given.length)
                .filter(row -> !Double.isNaN(given[row]))
                .toArray();
        double[] elevations = new double[given.length];
        for (int row = 0; row < given.length && known.length > 0; row++) {
            elevations[row] = Double.isNaN(given[row]) ? given[nearest(known, distances, distances[row])] : given[row];
            if (Double.isNaN(given[row])) {
                context.warn(table.place() + ", line " + table.columns().line(row)
                        + ": it has no elevation, and was given the " + Decimals.rounded(elevations[row], 1)
                        + " m of its nearest neighbour");
            }
        }
        return elevations;
    }

    private static int nearest(int[] rows, double[] distances, double distance) {
        return IntStream.of(rows)
                .boxed()
                .min(Comparator.comparingDouble(row -> Math.abs(distances[row] - distance)))
                .orElseThrow();
    }

    private static double[] lengths(TextTable table, int column) {
        return IntStream.range(0, table.columns().size())
                .mapToDouble(row -> table.quantity(row, column, Unit.METRE))
                .toArray();
    }

    /** Beside distances, coordinates that cannot be read cost only the map. */
    private static List<Coordinates> coordinatesForTheMap(TextTable table, OptionalInt east, Context context) {
        try {
            return coordinates(table, east, context);
        } catch (InputException e) {
            context.warn(e.getMessage() + "; the distances were used, and there is no map");
            return List.of();
        }
    }

    /** Returns those of each row; none if the table has none. */
    private static List<Coordinates> coordinates(TextTable table, OptionalInt east, Context context) {
        OptionalInt north = gridColumn(table, Role.Y, "N", "E");
        OptionalInt longitude = headed(table, Degrees.LONGITUDE);
        OptionalInt latitude = headed(table, Degrees.LATITUDE);
        if (east.isEmpty() && longitude.isPresent() && latitude.isPresent()) {
            table.roles().take(longitude.getAsInt(), Role.X);
            table.roles().take(latitude.getAsInt(), Role.Y);
            return alongTheGlobe(
                    table, Degrees.in(table, longitude.getAsInt()), Degrees.in(table, latitude.getAsInt()));
        }
        if (east.isEmpty() || north.isEmpty()) {
            return List.of();
        }
        int along = east.getAsInt();
        double[] xs = Degrees.in(table, along);
        double[] ys = Degrees.in(table, north.getAsInt());
        boolean swapped = !isWithin(ys, 90);
        if (xs.length > 0
                && isWithin(swapped ? ys : xs, 360)
                && isWithin(swapped ? xs : ys, 90)
                && !Role.DISTANCE.isMeasuredIn(table.headings().get(along).unit())) {
            context.warn(table.place() + ": X and Y were taken as "
                    + (swapped ? "latitude and longitude" : "longitude and latitude")
                    + " in degrees, since as metres the soundings would all lie within one");
            return swapped ? alongTheGlobe(table, ys, xs) : alongTheGlobe(table, xs, ys);
        }
        return paired(lengths(table, along), lengths(table, north.getAsInt()), false);
    }

    private static OptionalInt headed(TextTable table, Pattern stems) {
        return table.roles()
                .unused()
                .filter(column ->
                        stems.matcher(table.headings().get(column).stem()).matches())
                .findFirst();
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
        return IntStream.range(0, xs.length)
                .mapToObj(row -> new Coordinates(xs[row], ys[row], inDegrees))
                .toList();
    }

    private static double[] joined(List<Coordinates> places, List<String> names, Consumer<String> warnings) {
        IntStream.range(1, places.size() - 1)
                .filter(i -> {
                    Coordinates here = places.get(i);
                    double turn = Math.atan2(
                                    places.get(i + 1).northOf(here),
                                    places.get(i + 1).eastOf(here))
                            - Math.atan2(here.northOf(places.get(i - 1)), here.eastOf(places.get(i - 1)));
                    return Math.cos(turn) < Math.cos(SHARPEST_TURN);
                })
                .findFirst()
                .ifPresent(i -> warnings.accept("the line doubles back at " + names.get(i)
                        + "; it joins the soundings in the order of the rows, unless they have a DISTANCE"));
        double[] travelled = new double[places.size()];
        for (int i = 1; i < travelled.length; i++) {
            travelled[i] = travelled[i - 1]
                    + Math.hypot(
                            places.get(i).eastOf(places.get(i - 1)),
                            places.get(i).northOf(places.get(i - 1)));
        }
        return travelled;
    }
}
