package org.phlegra.stratigraphy.internal.unit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phlegra.core.util.CsvOutput;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.classlog.DepthUnitColumn;
import org.phlegra.wells.internal.geometry.DepthConverter;
import org.phlegra.wells.internal.geometry.DepthReference;
import org.phlegra.wells.internal.geometry.WellDepths;

/** The columns of true vertical depths that a table of intervals gains if any well knows its path. A cell is empty where its well does not.
 * One more gives the unit, if the wells differ in that. */
final class VerticalColumns {
    private final List<Optional<DepthConverter>> vertical;
    private final List<Optional<DepthConverter>> subsea;
    private final boolean present;
    private final DepthUnitColumn units;
    private final List<ClassLog> logs;

    VerticalColumns(Classification classification) {
        List<WellDepths> wells = classification.logs().stream()
                .map(log -> WellDepths.of(log.well()))
                .toList();
        Function<DepthReference, List<Optional<DepthConverter>>> known = reference -> wells.stream()
                .map(well -> Optional.of(well.to(reference))
                        .filter(converter -> converter.reference() == reference
                                && converter.caveat().isEmpty()))
                .toList();
        vertical = known.apply(DepthReference.TVD);
        subsea = known.apply(DepthReference.TVDSS);
        present = wells.stream().anyMatch(WellDepths::hasPath);
        units = new DepthUnitColumn(classification);
        logs = classification.logs();
    }

    List<String> headings() {
        return Lists.joined(
                present ? List.of("TOP_TVD", "BASE_TVD", "TOP_TVDSS", "BASE_TVDSS", "THICKNESS_TVD") : List.of(),
                units.headings());
    }

    /** Adds the cells of an interval, given at the depths of a well's logs. */
    CsvOutput write(CsvOutput csv, int well, double top, double base) {
        if (present) {
            Stream.of(vertical.get(well), subsea.get(well))
                    .forEach(converter -> DoubleStream.of(top, base)
                            .forEach(depth -> csv.number(Decimals.round(
                                    converter
                                            .filter(one -> one.covers(depth))
                                            .map(one -> one.exact(depth))
                                            .orElse(Double.NaN),
                                    4))));
            csv.number(Decimals.round(
                    vertical.get(well)
                            .or(() -> subsea.get(well))
                            .filter(one -> one.covers(top) && one.covers(base))
                            .map(one -> one.thickness(top, base))
                            .orElse(Double.NaN),
                    4));
        }
        return units.write(csv, logs.get(well));
    }
}
