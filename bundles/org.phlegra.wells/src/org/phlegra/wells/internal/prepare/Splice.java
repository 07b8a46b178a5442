package org.phlegra.wells.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;

/**
 * Joins the logging runs of one well. Where two overlap, the upper gives the rows down to the splice depth and the lower
 * those below; where the run in use lacks a value, the other supplies it. So a run that lies within another, such as a
 * repeat or a second tool, only adds what is missing. Curves are matched by mnemonic, and units converted.
 */
public final class Splice {
    private Splice() {}

    /**
     * Joins runs whose rows run from the top down, in one depth unit.
     *
     * @param depths where to change runs; an overlap that holds none of them is cut in its middle
     */
    static Well of(List<Well> runs, List<Double> depths) {
        return runs.stream()
                .filter(run -> run.size() > 0)
                .sorted(Comparator.comparingDouble(Splice::top).thenComparing(run -> -base(run)))
                .reduce((upper, lower) -> join(upper, lower, depths))
                .map(joined -> runs.size() == 1 ? joined : Log.like(runs.getFirst(), joined.curves()))
                .orElse(runs.getFirst());
    }

    public static double top(Well run) {
        return run.index().value(0);
    }

    public static double base(Well run) {
        return run.index().value(run.size() - 1);
    }

    private static Well join(Well upper, Well lower, List<Double> wanted) {
        double cut = base(lower) <= base(upper)
                ? base(upper)
                : wanted.stream()
                        .filter(depth -> top(lower) <= depth && depth <= base(upper))
                        .findFirst()
                        .orElse((top(lower) + base(upper)) / 2);
        double[] above = Arrays.stream(upper.index().values())
                .filter(depth -> depth <= cut)
                .toArray();
        double[] depths = DoubleStream.concat(
                        Arrays.stream(above),
                        Arrays.stream(lower.index().values()).filter(depth -> depth > cut))
                .toArray();
        List<Curve> curves = new ArrayList<>();
        curves.add(Curve.of(upper.index().mnemonic(), upper.index().unit(), depths)
                .describedAs(upper.index().description()));
        List<Curve> unmatched =
                new ArrayList<>(lower.curves().subList(1, lower.curves().size()));
        for (Curve curve : upper.curves().subList(1, upper.curves().size())) {
            Curve first = Log.of(upper, curve).at(depths);
            Optional<Curve> twin =
                    unmatched.stream().filter(other -> matches(curve, other)).findFirst();
            twin.ifPresent(unmatched::remove);
            curves.add(twin.map(other -> merge(
                            first, Log.of(lower, inUnitOf(curve, other, lower)).at(depths), above.length))
                    .orElse(first));
        }
        unmatched.forEach(curve -> curves.add(Log.of(lower, curve).at(depths)));
        return Log.like(upper, curves);
    }

    static boolean matches(Curve one, Curve other) {
        return one.mnemonic().equalsIgnoreCase(other.mnemonic()) && one.isNumeric() == other.isNumeric();
    }

    static Curve inUnitOf(Curve model, Curve curve, Well run) {
        Optional<DoubleUnaryOperator> converter = curve.unit().converterTo(model.unit());
        if (converter.isEmpty() && curve.unit().isKnown() && model.unit().isKnown()) {
            throw new InputException(run.source() + ": " + curve.mnemonic() + " is in " + curve.unit()
                    + ", which cannot be converted to the " + model.unit() + " of the other run");
        }
        return curve.isNumeric() && converter.isPresent()
                ? Curve.of(
                        curve.mnemonic(),
                        model.unit(),
                        Arrays.stream(curve.values()).map(converter.get()).toArray())
                : curve;
    }

    private static Curve merge(Curve upper, Curve lower, int rowsAbove) {
        IntFunction<Curve> source =
                row -> (row < rowsAbove ? !upper.isMissing(row) : lower.isMissing(row)) ? upper : lower;
        IntStream rows = IntStream.range(0, upper.size());
        Curve merged = upper.isNumeric()
                ? Curve.of(
                        upper.mnemonic(),
                        upper.unit(),
                        rows.mapToDouble(row -> source.apply(row).value(row)).toArray())
                : Curve.ofText(
                        upper.mnemonic(),
                        upper.unit(),
                        rows.mapToObj(row -> source.apply(row).text(row)).toList());
        return merged.describedAs(upper.description());
    }
}
