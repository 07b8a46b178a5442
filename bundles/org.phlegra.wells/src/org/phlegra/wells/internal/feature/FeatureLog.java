package org.phlegra.wells.internal.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Samples;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.CurveFinder;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.figure.internal.track.Depths;

/**
 * The features of one well. Its rows are those of the well, sorted from the top down.
 *
 * @param order for each row here, the row of the well
 * @param values indexed {@code [feature][row]}; {@code NaN} where a curve is missing or the arithmetic is undefined
 * @param usable the rows that have every feature, or if the well may lack curves every feature that it has at all
 * @param matches what was taken for each curve the user named, where that is not plain
 */
public record FeatureLog(Well well, int[] order, Depths depths, double[][] values, int[] usable, List<String> matches) {

    /** Evaluates the features on a well. */
    public static FeatureLog of(Well well, FeatureSet features, Consumer<String> warnings) {
        return of(well, features, false, warnings);
    }

    /** Evaluates the features on a well that may, if it is {@code partial}, lack some of the curves. */
    public static FeatureLog of(Well well, FeatureSet features, boolean partial, Consumer<String> warnings) {
        int[] order = depthOrder(well);
        Plausibility.checkOrder(well, warnings);
        List<String> matches = new ArrayList<>();
        Map<String, double[]> curves = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : features.curveNames()) {
            if (partial
                    && CurveFinder.find(well, name)
                            .filter(curve -> curve.count() > 0)
                            .isEmpty()) {
                curves.put(
                        name,
                        DoubleStream.generate(() -> Double.NaN)
                                .limit(order.length)
                                .toArray());
                warnings.accept(CurveFinder.place(well) + ": it has no " + name
                        + "; that is estimated from whichever other curves it has");
                continue;
            }
            CurveMatch match = new CurveMatch(well, name, features.unitOf(name));
            curves.put(name, match.values(order, warnings));
            match.describe().ifPresent(matches::add);
        }
        double[][] values = new double[features.size()][];
        for (int i = 0; i < values.length; i++) {
            Feature feature = features.get(i);
            values[i] = feature.expression().evaluate(name -> Objects.requireNonNull(curves.get(name)), order.length);
            int undefined = removeUndefined(
                    values[i], feature.expression().names().map(curves::get).toList());
            if (undefined > 0) {
                warnings.accept(CurveFinder.place(well) + ": " + feature.text() + " is undefined in "
                        + Decimals.count(undefined, "row")
                        + (feature.expression() instanceof Expression.Slope
                                ? " (near an end or a gap), "
                                : " (a zero or negative reading?), ")
                        + (partial && Arrays.stream(values[i]).noneMatch(Double::isFinite)
                                ? "so it is estimated"
                                : "left without a class"));
            }
        }
        List<double[]> needed = Stream.of(values)
                .filter(column -> !partial || Arrays.stream(column).anyMatch(Double::isFinite))
                .toList();
        int[] usable = IntStream.range(0, order.length)
                .filter(row -> !needed.isEmpty() && isComplete(needed, row))
                .toArray();
        return new FeatureLog(well, order, new Depths(well.index().select(order).values()), values, usable, matches);
    }

    /** Returns the rows of a well from the top down. Rows at one depth keep their order. */
    public static int[] depthOrder(Well well) {
        Curve index = well.index();
        if (IntStream.range(1, well.size()).allMatch(row -> index.value(row - 1) <= index.value(row))) {
            return IntStream.range(0, well.size()).toArray();
        }
        return IntStream.range(0, well.size())
                .boxed()
                .sorted(Comparator.comparingDouble(well.index()::value))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static int removeUndefined(double[] values, List<double[]> inputs) {
        int undefined = 0;
        for (int row = 0; row < values.length; row++) {
            boolean hasInputs = isComplete(inputs, row);
            if (!hasInputs || !Double.isFinite(values[row])) {
                undefined += hasInputs ? 1 : 0;
                values[row] = Double.NaN;
            }
        }
        return undefined;
    }

    private static boolean isComplete(List<double[]> columns, int row) {
        for (double[] column : columns) {
            if (Double.isNaN(column[row])) {
                return false;
            }
        }
        return true;
    }

    /** Returns the usable rows of several wells, one well after another. */
    public static Samples samples(List<FeatureLog> logs, FeatureSet features) {
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < features.size(); i++) {
            int feature = i;
            double[] values = gather(logs, log -> row -> log.values[feature][row]);
            curves.add(Curve.of(features.get(i).text(), features.get(i).unit(), values));
        }
        int[] wells = IntStream.range(0, logs.size())
                .flatMap(well -> Arrays.stream(logs.get(well).usable).map(row -> well))
                .toArray();
        return Samples.of(curves, wells, gather(logs, log -> {
            double scale = log.depthScaleTo(Unit.METRE);
            return row -> scale * log.depths.at(row);
        }));
    }

    private static double[] gather(List<FeatureLog> logs, Function<FeatureLog, IntToDoubleFunction> value) {
        return logs.stream()
                .flatMapToDouble(log -> Arrays.stream(log.usable).mapToDouble(value.apply(log)))
                .toArray();
    }

    /** Returns the factor from this well's depths to another unit; 1 if either unit is unknown. */
    public double depthScaleTo(Unit unit) {
        return well.index().unit().factorTo(unit);
    }

    /** Returns why no row is usable. */
    public String whyUnusable(FeatureSet features) {
        String empty = IntStream.range(0, values.length)
                .filter(feature -> Arrays.stream(values[feature]).allMatch(Double::isNaN))
                .mapToObj(feature -> features.get(feature).text())
                .collect(Collectors.joining(", "));
        String cause = well.size() == 0
                ? "it has no rows of data; the file may be truncated"
                : empty.isEmpty() ? "no row has all of " + features : "no row has a value for " + empty;
        return CurveFinder.place(well) + ": " + cause;
    }
}
