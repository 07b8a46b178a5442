package org.phlegra.seismic.internal.survey;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.seismic.internal.geometry.Geometry;
import org.phlegra.seismic.internal.geometry.Point;

/** The rule by which traces form gathers. */
public record GatherSorting(By by, double cell, double conversionShare) {
    /** What the traces of a gather have in common. */
    public enum By {
        AUTO,
        CDP,
        MIDPOINT,
        CONVERSION,
        SOURCE,
        RECEIVER,
        ALL
    }

    static final Parameter<By> GATHERS = Parameter.choice("gathers", By.class)
            .withDefault(By.AUTO)
            .withLabel("Gather by")
            .withHelp("What the traces of a gather share. Auto takes midpoint if a cell size is given, otherwise the"
                    + " CDP number, otherwise the source or the receiver.");
    static final Parameter<Double> CELL = Parameter.number("cell", 0.01, 1e6)
            .withLabel("Bin size")
            .withUnit(Unit.METRE)
            .withHelp("Side of the square cells into which midpoints or conversion points are binned.");
    static final Parameter<Double> BIN_RATIO = Parameter.number("bin-ratio", 1, 20)
            .withDefault(2.0)
            .withLabel("Vp/Vs for binning")
            .withHelp("The Vp/Vs that places conversion points.");

    /** Tells one gather from another, and orders them. */
    record Cell(long row, long column) {
        static final Comparator<Cell> ORDER =
                Comparator.comparingLong(Cell::row).thenComparingLong(Cell::column);
    }

    /** Returns the rules to try in turn: one, unless the user leaves the choice open. */
    public static List<GatherSorting> candidates(Context context) {
        Optional<Double> cell = context.find(CELL);
        By by = context.get(GATHERS) == By.AUTO && cell.isPresent() ? By.MIDPOINT : context.get(GATHERS);
        if (cell.isPresent() != (by == By.MIDPOINT || by == By.CONVERSION)) {
            throw InputException.inUsage(
                    GATHERS + " " + Labels.spelling(by) + (cell.isEmpty() ? " needs " : " has no use for ") + CELL);
        }
        double ratio = context.get(BIN_RATIO);
        return (by == By.AUTO ? Stream.of(By.CDP, By.SOURCE, By.RECEIVER, By.ALL) : Stream.of(by))
                .map(one -> new GatherSorting(one, cell.orElse(0.0), ratio / (1 + ratio)))
                .toList();
    }

    /** Returns the rule for the P waves of the same gathers, which turn at the midpoint. */
    public GatherSorting forPp() {
        return by == By.CONVERSION ? new GatherSorting(By.MIDPOINT, cell, conversionShare) : this;
    }

    /** Returns where a trace's wave turned. The conversion point is the asymptotic one, that of a deep reflector. */
    Point place(Geometry geometry) {
        double share = switch (by) {
            case SOURCE -> 0;
            case RECEIVER -> 1;
            case CONVERSION -> conversionShare;
            default -> 0.5;
        };
        return geometry.source().towards(geometry.receiver(), share);
    }

    Cell cellOf(TraceHeader header, Geometry geometry) {
        Point place = place(geometry);
        return switch (by) {
            case CDP -> new Cell(0, (long) header.get(HeaderField.CDP));
            case MIDPOINT, CONVERSION ->
                new Cell((long) Math.floor(place.y() / cell), (long) Math.floor(place.x() / cell));
            case SOURCE, RECEIVER -> new Cell(Math.round(place.y()), Math.round(place.x()));
            default -> new Cell(0, 0);
        };
    }

    /** Returns a name that does not depend on which other gathers there are. */
    String name(Cell key) {
        return switch (by) {
            case CDP -> "CDP" + key.column;
            case ALL, AUTO -> "All";
            default -> "E" + key.column + "N" + key.row;
        };
    }

    Point centre(Cell key, Point mean) {
        return cell > 0 ? new Point((key.column + 0.5) * cell, (key.row + 0.5) * cell) : mean;
    }

    /** Returns the rule in words. */
    public String description() {
        return switch (by) {
            case CDP -> "by CDP number";
            case MIDPOINT -> "by midpoint, in cells of " + Decimals.exact(cell) + " m";
            case CONVERSION -> "by conversion point, in cells of " + Decimals.exact(cell) + " m";
            case SOURCE -> "by source";
            case RECEIVER -> "by receiver";
            default -> "all together";
        };
    }
}
