package org.phlegra.wells.internal.geometry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.text.DecimalMark;

/** Where a well is on the map, in metres east and north. */
public record Position(double x, double y) {
    static final List<String> X_NAMES = List.of("X", "XCOORD", "X_COORD", "XWELL", "EASTING", "X_LOC");
    static final List<String> Y_NAMES = List.of("Y", "YCOORD", "Y_COORD", "YWELL", "NORTHING", "Y_LOC");

    /** Returns the position in a well's header, or else the shallowest in its curves. */
    public static Optional<Position> of(Well well) {
        double x = coordinate(well, X_NAMES);
        double y = coordinate(well, Y_NAMES);
        // Exports write zeros where they know no position.
        return Double.isNaN(x + y) || x == 0 && y == 0 && !well.header().containsKey("PLACED")
                ? Optional.empty()
                : Optional.of(new Position(x, y));
    }

    /** Returns the position in a well's header. */
    public static Optional<Position> inHeader(Well well) {
        return of(Well.of(well.name(), List.of(Curve.of("", Unit.NONE))).withHeader(well.header()));
    }

    static Optional<Curve> curve(Well well, List<String> names) {
        return names.stream()
                .flatMap(name -> well.curve(name).filter(curve -> curve.isNumeric() && curve.count() > 0).stream())
                .findFirst();
    }

    private static double coordinate(Well well, List<String> names) {
        DoubleStream inHeader = names.stream()
                .map(well.header()::get)
                .filter(Objects::nonNull)
                .mapToDouble(text -> {
                    String[] words = text.split(" ", 2);
                    return DecimalMark.parseEither(words[0])
                            * Unit.of(words.length > 1 ? words[1] : "").factorTo(Unit.METRE);
                });
        DoubleStream inCurves = curve(well, names).stream()
                .mapToDouble(curve ->
                        shallowest(curve, well.index().values()) * curve.unit().factorTo(Unit.METRE));
        return DoubleStream.concat(inHeader, inCurves)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static double shallowest(Curve curve, double[] depths) {
        int found = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < depths.length; row++) {
            if (depths[row] < least && !curve.isMissing(row)) {
                found = row;
                least = depths[row];
            }
        }
        return curve.value(found);
    }

    /** Returns the well with this position in its header. */
    public Well place(Well well) {
        Map<String, String> header = new LinkedHashMap<>(well.header());
        header.put("X", Decimals.exact(x) + " m");
        header.put("Y", Decimals.exact(y) + " m");
        if (x == 0 && y == 0) {
            header.put("PLACED", "at the origin of a local grid");
        }
        return well.withHeader(header);
    }

    public double distanceTo(Position other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
