package org.phlegra.wells.internal.unit;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.CurveFinder;
import org.phlegra.wells.internal.classes.ClassLog;
import org.phlegra.wells.internal.classes.Classification;

/** The slowness at the centre of each class: its mean over the class's samples, as in the class table. */
final class ClassSlowness {
    private static final Unit MICROSECONDS_PER_METRE = Unit.of("us/m");
    private static final Unit METRES_PER_SECOND = Unit.of("m/s");

    private ClassSlowness() {}

    /** Returns seconds per metre by class; {@code NaN} for a class without a sonic reading. */
    static double[] of(Classification classification, Optional<String> name, Consumer<String> warnings) {
        double[] sums = new double[classification.facies().size()];
        int[] counts = new int[sums.length];
        for (ClassLog log : classification.logs()) {
            Optional<Curve> sonic = name.map(given -> CurveFinder.require(log.well(), given))
                    .or(() -> CurveFinder.find(log.well(), "DT"))
                    .or(() -> CurveFinder.find(log.well(), "VP"))
                    .filter(curve -> curve.isNumeric() && curve.count() > 0);
            sonic.ifPresent(curve -> {
                DoubleUnaryOperator toSlowness = converter(curve, log.well(), warnings);
                log.classified().forEach(row -> {
                    double slowness =
                            toSlowness.applyAsDouble(curve.value(log.features().order()[row]));
                    if (slowness > 0 && Double.isFinite(slowness)) {
                        sums[log.classes()[row]] += slowness;
                        counts[log.classes()[row]]++;
                    }
                });
            });
        }
        return IntStream.range(0, sums.length)
                .mapToDouble(k -> sums[k] / counts[k])
                .toArray();
    }

    private static DoubleUnaryOperator converter(Curve curve, Well well, Consumer<String> warnings) {
        return curve.unit()
                .converterTo(MICROSECONDS_PER_METRE)
                .map(convert -> convert.andThen(slowness -> slowness * 1e-6))
                .or(() -> curve.unit()
                        .converterTo(METRES_PER_SECOND)
                        .map(convert -> convert.andThen(velocity -> 1 / velocity)))
                .orElseGet(() -> {
                    warnings.accept(CurveFinder.place(well) + ": " + curve.mnemonic() + " has no unit of slowness or"
                            + " velocity, such as us/ft, so it gives the log units no velocity");
                    return value -> Double.NaN;
                });
    }
}
