package org.phlegra.wells.internal.geometry;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Well;
import org.phlegra.io.internal.text.DecimalMark;

/** The latitude and longitude in a well's header, in degrees north and east. */
public record Geographic(double latitude, double longitude) {
    public static final List<String> LATITUDES = List.of("LATI", "LAT", "LATITUDE");
    public static final List<String> LONGITUDES = List.of("LONG", "LON", "LONGITUDE");

    private static final double EARTH_RADIUS = 6_371_000;
    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");

    /** Reads decimal degrees, or degrees, minutes and seconds. */
    public static Optional<Geographic> of(Well well) {
        Geographic at = new Geographic(angle(well, LATITUDES), angle(well, LONGITUDES));
        return Optional.of(at)
                .filter(place -> Math.abs(at.latitude) <= 90
                        && Math.abs(at.longitude) <= 360
                        && (at.latitude != 0 || at.longitude != 0));
    }

    private static double angle(Well well, List<String> keys) {
        String text = keys.stream()
                .flatMap(key -> Stream.ofNullable(well.header().get(key)))
                .findFirst()
                .orElse("");
        double[] parts = NUMBER.matcher(text)
                .results()
                .limit(3)
                .mapToDouble(part -> DecimalMark.parseEither(part.group()))
                .toArray();
        double size = IntStream.range(0, parts.length)
                .mapToDouble(i -> parts[i] / Math.pow(60, i))
                .sum();
        return parts.length == 0 ? Double.NaN : text.matches("-.*|[SW].*|.*[SW]") ? -size : size;
    }

    /** Returns metres. Headers often leave out the sign of a western longitude, so only its size counts. */
    public double distanceTo(Geographic other) {
        double east = (Math.abs(longitude) - Math.abs(other.longitude)) * Math.cos(Math.toRadians(latitude));
        return EARTH_RADIUS * Math.toRadians(Math.hypot(east, latitude - other.latitude));
    }
}
