package org.phlegra.wells.internal.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Samples;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;

/**
 * The features of one well. Its rows are those of the well, sorted from the top down.
 *
 * @param order for each row here, the row of the well
 * @param values indexed {@code [feature][row]}; {@code NaN} where a curve is missing or the arithmetic is undefined
 * @param categories the text curves, row by row
 * @param usable the rows that have enough of the curves to be used
 * @param logged how many rows have any reading
 * @param matches what was taken for each curve the user named, where that is not plain
 */
public record FeatureLog(
        Well well,
        int[] order,
        Depths depths,
        double[][] values,
        List<Curve> categories,
        int[] usable,
        int logged,
        List<String> matches) {
    /** Ends the description of a curve that was normalised. */
    public static final String NORMALISED = "(normalised)";

    public FeatureLog {
        // In a whole log that was written from the top, the two are the same numbers.
        usable = Arrays.equals(order, usable) ? order : usable;
    }

    /** Evaluates the features on a well that must have all the curves. */
    public static FeatureLog of(Well well, FeatureSet features, Consumer<String> warnings) {
        return of(well, features, Coverage.ALL_CURVES, warnings);
    }

    /** Evaluates the features on a well. */
    public static FeatureLog of(Well well, FeatureSet features, Coverage coverage, Consumer<String> warnings) {
        return of(well, features, coverage, row -> true, warnings);
    }

    /** Evaluates the features on a whole well, and takes only some of its rows, counted from the top, as logged. */
    public static FeatureLog of(
            Well well, FeatureSet features, Coverage coverage, IntPredicate kept, Consumer<String> warnings) {
        int[] order = depthOrder(well);
        Plausibility.checkOrder(well, warnings);
        List<String> matches = new ArrayList<>();
        List<String> absent = coverage == Coverage.ALL_CURVES
                ? List.of()
                : Stream.concat(features.curveNames().stream(), features.categories().stream())
                        .filter(name -> !CurveChoice.has(well, name))
                        .toList();
        if (!absent.isEmpty() && !absent.containsAll(features.curveNames())) {
            warnings.accept(CurveFinder.place(well) + ": it has no " + String.join(" or ", absent)
                    + ", so only its other curves are used");
        }
        Map<String, double[]> curves = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : features.curveNames()) {
            if (absent.contains(name)) {
                curves.put(
                        name,
                        DoubleStream.generate(() -> Double.NaN)
                                .limit(order.length)
                                .toArray());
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
                    values[i], feature.expression().names().map(curves::get).toArray(double[][]::new));
            if (undefined > 0) {
                warnings.accept(CurveFinder.place(well) + ": " + feature.text() + " is undefined in "
                        + Decimals.count(undefined, "row")
                        + (feature.expression() instanceof Expression.Slope
                                ? " (near an end or a gap), "
                                : " (a zero or negative reading?), ")
                        + (coverage == Coverage.ANY_CURVE
                                        || coverage == Coverage.CURVES_OF_WELL
                                                && Arrays.stream(values[i]).noneMatch(Double::isFinite)
                                ? "so it counts as missing there"
                                : "left without a class"));
            }
        }
        List<Curve> categories = features.categories().stream()
                .map(name -> Curve.ofText(
                        name,
                        Unit.NONE,
                        absent.contains(name)
                                ? Collections.nCopies(order.length, "")
                                : Arrays.stream(order)
                                        .mapToObj(CurveFinder.require(well, name)::text)
                                        .toList()))
                .toList();
        // The depth may be a feature, but alone it says nothing of the rock.
        double[][] readings = IntStream.range(0, values.length)
                .filter(i -> values.length == 1
                        || !features.get(i)
                                .expression()
                                .names()
                                .allMatch(name -> CurveFinder.find(well, name).equals(Optional.of(well.index()))))
                .mapToObj(i -> values[i])
                .toArray(double[][]::new);
        int[] logged = Rows.where(Rows.all(order.length), row -> kept.test(row) && hasAny(readings, row));
        return new FeatureLog(
                        well,
                        order,
                        new Depths(well.index().select(order).values()),
                        values,
                        categories,
                        logged,
                        logged.length,
                        matches)
                .narrowedTo(coverage);
    }

    /** Returns the rows of a well without any feature, to lay descriptions on. */
    public static FeatureLog bare(Well well) {
        return new FeatureLog(
                well, depthOrder(well), depthsOf(well), new double[0][], List.of(), new int[0], 0, List.of());
    }

    private static boolean hasAny(double[][] columns, int row) {
        for (double[] column : columns) {
            if (!Double.isNaN(column[row])) {
                return true;
            }
        }
        return false;
    }

    /** Returns this log with only those of its usable rows that have enough of the curves. */
    public FeatureLog narrowedTo(Coverage coverage) {
        int[] rows = usable;
        for (int i = 0; i < values.length + categories.size() && coverage != Coverage.ANY_CURVE; i++) {
            int curve = i;
            if (coverage == Coverage.ALL_CURVES
                    || IntStream.range(0, order.length).anyMatch(row -> !isMissing(curve, row))) {
                rows = i < values.length
                        ? Rows.withReadings(rows, values[i])
                        : Rows.where(rows, row -> !isMissing(curve, row));
            }
        }
        return new FeatureLog(well, order, depths, values, categories, rows, logged, matches);
    }

    /** Returns this log as that of a well with the same rows. */
    public FeatureLog withWell(Well other) {
        return new FeatureLog(other, order, depths, values, categories, usable, logged, matches);
    }

    private boolean isMissing(int curve, int row) {
        return curve < values.length
                ? Double.isNaN(values[curve][row])
                : categories.get(curve - values.length).isMissing(row);
    }

    /** Returns what a row lacks: positions among the features, followed by the categories. */
    public BitSet missing(int row) {
        BitSet missing = new BitSet();
        for (int curve = 0; curve < values.length + categories.size(); curve++) {
            missing.set(curve, isMissing(curve, row));
        }
        return missing;
    }

    /** Returns the rows of a well from the top down. Rows at one depth keep their order. */
    public static int[] depthOrder(Well well) {
        double[] index = well.index().values();
        int[] order = new int[well.size()];
        boolean sorted = true;
        for (int row = 1; row < order.length; row++) {
            order[row] = row;
            sorted &= index[row - 1] <= index[row];
        }
        if (sorted) {
            return order;
        }
        return IntStream.range(0, well.size())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> index[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns the depths of all the rows of a well, from the top down. */
    public static Depths depthsOf(Well well) {
        return new Depths(well.index().select(depthOrder(well)).values());
    }

    private static int removeUndefined(double[] values, double[][] inputs) {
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

    private static boolean isComplete(double[][] columns, int row) {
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
            double[] values = gather(logs, log -> log.values[feature]);
            curves.add(Curve.of(features.get(i).text(), features.get(i).unit(), values));
        }
        double[] depths = gather(logs, log -> {
            double scale = log.depthScaleTo(Unit.METRE);
            double[] metres = new double[log.order.length];
            Arrays.setAll(metres, row -> scale * log.depths.at(row));
            return metres;
        });
        int[] wells = new int[depths.length];
        int start = 0;
        for (int well = 0; well < logs.size(); well++) {
            int end = start + logs.get(well).usable.length;
            Arrays.fill(wells, start, end, well);
            start = end;
        }
        List<Curve> categories = IntStream.range(0, features.categories().size())
                .mapToObj(i -> Curve.ofText(
                        features.categories().get(i),
                        Unit.NONE,
                        logs.stream()
                                .flatMap(log -> Arrays.stream(log.usable).mapToObj(log.categories.get(i)::text))
                                .toList()))
                .toList();
        return Samples.of(curves, wells, depths)
                .withWellNames(logs.stream().map(log -> log.well.name()).toList())
                .withCategories(categories);
    }

    private static double[] gather(List<FeatureLog> logs, Function<FeatureLog, double[]> column) {
        double[] all =
                new double[logs.stream().mapToInt(log -> log.usable.length).sum()];
        int at = 0;
        for (FeatureLog log : logs) {
            double[] own = column.apply(log);
            for (int row : log.usable) {
                all[at++] = own[row];
            }
        }
        return all;
    }

    /** Returns the factor from this well's depths to another unit; 1 if either unit is unknown. */
    public double depthScaleTo(Unit unit) {
        return well.index().unit().factorTo(unit);
    }

    /** Returns a sentence on the curves that were found under another name or in another unit, if any was. */
    public Optional<String> sentenceOnMatches() {
        return Optional.of("In " + well.name() + ", " + String.join("; ", matches) + ".")
                .filter(text -> !matches.isEmpty());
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
