package org.phlegra.io.internal.sounding;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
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
    /** Degrees, perhaps minutes and seconds, and perhaps a hemisphere: 7°30'10.5"N. */
    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "(-?)(\\d+(?:[.,]\\d+)?) ?[°º] ?(?:(\\d+(?:[.,]\\d+)?) ?['′’] ?)?(?:(\\d+(?:[.,]\\d+)?) ?(?:''|[\"″”]) ?)?([NSEW]?)");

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
        OptionalInt east = roles.find(Role.X);
        List<Coordinates> coordinates =
                distance.isPresent() ? coordinatesForTheMap(table, east, context) : coordinates(table, east, context);
        double[] distances = distance.isEmpty() && !coordinates.isEmpty()
                ? joined(coordinates, names, text -> context.warn(table.place() + ": " + text))
                : lengths(
                        table,
                        distance.orElseGet(
                                () -> east.orElseThrow(() -> roles.lacks("DISTANCE", Role.DISTANCE, Role.X))));
        OptionalInt elevation = roles.find(Role.ELEVATION);
        roles.report();
        Map<String, Place> places = new LinkedHashMap<>();
        for (int row = 0; row < names.size(); row++) {
            Place place = new Place(
                    distances[row],
                    elevation.isPresent() ? table.quantity(row, elevation.getAsInt(), Unit.METRE) : 0,
                    coordinates.stream().skip(row).findFirst());
            if (places.put(names.get(row), place) != null) {
                throw InputException.at(
                        table.place(), table.columns().line(row), names.get(row) + " already has a place");
            }
        }
        return places;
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
        if (xs.length > 0
                && isWithin(xs, 360)
                && isWithin(ys, 90)
                && !Role.DISTANCE.isMeasuredIn(table.headings().get(along).unit())) {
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
                .mapToDouble(row -> {
                    Matcher angle = SEXAGESIMAL.matcher(table.columns().text(row, column));
                    if (!angle.matches()) {
                        return table.columns()
                                .require(
                                        row,
                                        column,
                                        table.headings().get(column).name());
                    }
                    double degrees = IntStream.range(0, 3)
                            .mapToDouble(part ->
                                    Double.parseDouble(Objects.requireNonNullElse(angle.group(2 + part), "0")
                                                    .replace(',', '.'))
                                            / Math.pow(60, part))
                            .sum();
                    return angle.group().matches("-.*|.*[SW]") ? -degrees : degrees;
                })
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
