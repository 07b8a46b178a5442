package org.phlegra.io.internal.sounding;

import org.phlegra.core.util.Decimals;

/** A place on the map: an easting and a northing in metres, or a longitude and a latitude in degrees. */
public record Coordinates(double x, double y, boolean inDegrees) {

    private static final double METRES_PER_DEGREE = 111_195;

    /** Returns how many metres east of another place it is. */
    public double eastOf(Coordinates other) {
        return inDegrees
                ? METRES_PER_DEGREE * Math.cos(Math.toRadians((y + other.y) / 2)) * Math.IEEEremainder(x - other.x, 360)
                : x - other.x;
    }

    public double northOf(Coordinates other) {
        return (inDegrees ? METRES_PER_DEGREE : 1) * (y - other.y);
    }

    @Override
    public String toString() {
        return inDegrees
                ? Decimals.fixed(Math.abs(y), 5)
                        + (y < 0 ? "° S, " : "° N, ")
                        + Decimals.fixed(Math.abs(x), 5)
                        + (x < 0 ? "° W" : "° E")
                : Decimals.fixed(x, 0) + " m east, " + Decimals.fixed(y, 0) + " m north";
    }
}
