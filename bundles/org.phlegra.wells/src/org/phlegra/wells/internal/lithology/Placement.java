package org.phlegra.wells.internal.lithology;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.table.Heading;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.wells.internal.geometry.DepthConverter;
import org.phlegra.wells.internal.geometry.DepthReference;
import org.phlegra.wells.internal.geometry.WellDepths;

/** Puts the rows of an index file at the depths of one well's logs. */
public final class Placement {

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
        DepthReference own = DepthReference.of(well);
        DepthReference given = DepthReference.of(datum);
        if (own == given) {
            return DoubleUnaryOperator.identity();
        }
        WellDepths depths = WellDepths.of(well);
        DepthConverter converter = depths.to(given);
        String finding = place + ": its depths are " + given.wording() + ", and the logs of " + well.name() + " are on "
                + own.wording() + "; ";
        boolean subsea = given == DepthReference.TVDSS || own == DepthReference.TVDSS;
        if (converter.reference() != given || !subsea && converter.curveName().isEmpty()) {
            warnings.accept(finding + "it has no curve to convert by, so they were taken as they are"
                    + (subsea
                            ? ", which is wrong by the height of the datum"
                            : ", which is right only if the well is vertical"));
            return DoubleUnaryOperator.identity();
        }
        warnings.accept(finding + "they were converted by its "
                + converter.curveName().map(name -> "curve " + name).orElse("datum")
                + (converter.caveat().isEmpty() ? "" : ", which is right only if the well is vertical"));
        return converter::own;
    }
}
