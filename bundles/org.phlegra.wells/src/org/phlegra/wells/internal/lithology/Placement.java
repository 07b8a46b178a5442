package org.phlegra.wells.internal.lithology;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.table.Heading;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.wells.internal.feature.FeatureLog;

/** Puts the rows of an index file at the depths of one well's logs. */
public final class Placement {
    private static final List<String> VERTICAL = List.of("TVD", "TVDKB", "TVDRKB", "TVDRT");
    private static final List<String> SUBSEA = List.of("TVDSS", "SSTVD", "TVDMSL", "Z_LOC");

    private final Well well;
    private final Consumer<String> warnings;
    private final Map<Heading.Datum, DoubleUnaryOperator> converters = new EnumMap<>(Heading.Datum.class);
    private final DoubleSummaryStatistics logged;

    public Placement(Well well, Consumer<String> warnings) {
        this.well = well;
        this.warnings = warnings;
        this.logged = well.index().statistics();
    }

    /** Returns a row's interval in the unit and along the datum of the well's index. The deepest of some tops holds to the end of the log. */
    public Interval of(IndexFile.Entry entry) {

        Unit own = well.index().unit();
        Unit given = entry.scale().unit();
        if (given.isKnown() && given.converterTo(own).isEmpty()) {
            warnings.accept(entry.place() + ": its depths are in " + given.symbol() + ", and " + well.name() + "'s "
                    + (own.isKnown() ? "index is in " + own.symbol() : "have no unit")
                    + "; they were taken to be the same");
        }
        if (entry.interval().top() < 0 && entry.scale().open() && logged.getMin() >= 0) {
            throw InputException.at(
                    entry.place(),
                    entry.line(),
                    "all the tops are negative, like elevations; give measured depths, or head the column TVDSS");
        }
        DoubleUnaryOperator along =
                converters.computeIfAbsent(entry.scale().datum(), datum -> converter(datum, entry.place()));
        DoubleUnaryOperator place = depth -> Decimals.round(along.applyAsDouble(depth * given.factorTo(own)), 9);
        double top = place.applyAsDouble(entry.interval().top());
        return Interval.of(
                entry.interval().name(),
                top,
                Math.max(
                        top,
                        entry.scale().open()
                                ? logged.getMax()
                                : place.applyAsDouble(entry.interval().base())));
    }

    private DoubleUnaryOperator converter(Heading.Datum datum, String place) {
        Heading.Datum own = Heading.Datum.of(well.index().mnemonic());
        if (own == datum) {
            return DoubleUnaryOperator.identity();
        }
        Optional<Curve> curve = (datum == Heading.Datum.MEASURED
                        ? List.of("MD")
                        : datum == Heading.Datum.VERTICAL ? VERTICAL : SUBSEA)
                .stream()
                        .flatMap(name -> CurveFinder.find(well, name).stream())
                        .filter(one -> one.isNumeric() && one.count() > 1)
                        .findFirst();
        String finding = place + ": its depths are " + wording(datum) + ", and the logs of " + well.name() + " are on "
                + wording(own) + "; ";
        warnings.accept(finding
                + curve.map(one -> "they were converted by its curve " + one.mnemonic())
                        .orElse("it has no curve to convert by, so they were taken as they are"
                                + (datum == Heading.Datum.SUBSEA || own == Heading.Datum.SUBSEA
                                        ? ", which is wrong by the height of the datum"
                                        : ", which is right only if the well is vertical")));
        return curve.map(this::through).orElse(DoubleUnaryOperator.identity());
    }

    private static String wording(Heading.Datum datum) {
        return switch (datum) {
            case MEASURED -> "measured depth";
            case VERTICAL -> "true vertical depth (TVD)";
            case SUBSEA -> "true vertical depth below sea level (TVDSS)";
        };
    }

    /** Finds where the hole first reaches a depth. Beyond the curve it is taken to be vertical. */
    private DoubleUnaryOperator through(Curve curve) {
        int[] rows = Arrays.stream(FeatureLog.depthOrder(well))
                .filter(row -> !curve.isMissing(row))
                .toArray();
        double factor = (curve.value(rows[rows.length - 1]) < curve.value(rows[0]) ? -1 : 1)
                * curve.unit().factorTo(well.index().unit());
        double[] reached = Arrays.stream(rows)
                .mapToDouble(row -> factor * curve.value(row))
                .toArray();
        Arrays.parallelPrefix(reached, Math::max);
        Depths vertical = new Depths(reached);
        IntToDoubleFunction along = sample -> well.index().value(rows[sample]);
        return depth -> {
            int below = vertical.firstFrom(depth);
            int nearest = Math.min(below, rows.length - 1);
            double slope = below == 0 || below == rows.length
                    ? 1
                    : (along.applyAsDouble(below) - along.applyAsDouble(below - 1))
                            / (reached[below] - reached[below - 1]);
            return along.applyAsDouble(nearest) + slope * (depth - reached[nearest]);
        };
    }
}
