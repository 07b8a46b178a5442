package org.phlegra.wells.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.PredictedCurve;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.figure.Axis;
import org.phlegra.wells.internal.condition.BitSize;
import org.phlegra.wells.internal.feature.CurveMatch;
import org.phlegra.wells.internal.feature.Feature;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.feature.Rows;
import org.phlegra.wells.internal.feature.UsualRanges;

/**
 * What one well has for a curve of a template, from the top down.
 *
 * @param name the well's own for it
 * @param unit what its header says of the unit; a question mark follows one that was guessed
 * @param ownScale if the readings cannot be brought to the template's unit, a scale that covers them as they are
 */
record CurveReadings(String name, String unit, double[] values, Optional<Axis> ownScale, List<String> warnings) {
    /** Returns the readings of a well, if it has any. The curves of an expression enter it in the units of the first of all wells. */
    static Optional<CurveReadings> of(Well well, CurveStyle style, List<Well> all) {
        Feature feature = style.feature();
        Optional<Curve> logged = CurveFinder.find(well, feature.shownName()).filter(curve -> curve.count() > 0);
        if (logged.isPresent()) {
            return logged.filter(Curve::isNumeric).map(curve -> of(well, curve, style));
        }
        if (CurveFinder.aliasesOf(feature.shownName()).contains("BS")) {
            Unit inch = Unit.of("in");
            return BitSize.stated(well)
                    .flatMap(sizes -> inch.converterTo(style.unit())
                            .map(converter -> new CurveReadings(
                                    "BS of header",
                                    style.unit().symbol(),
                                    Arrays.stream(sizes).map(converter).toArray(),
                                    Optional.empty(),
                                    List.of())));
        }
        List<String> warnings = new ArrayList<>();
        return evaluate(well, inUnits(style, all), warnings::add)
                .map(values -> new CurveReadings(
                        feature.shownName(), style.unit().symbol(), values, Optional.empty(), warnings));
    }

    private static CurveReadings of(Well well, Curve curve, CurveStyle style) {
        double[] values = curve.select(FeatureLog.depthOrder(well)).values();
        String name = CurveFinder.bareName(curve) + (PredictedCurve.marks(curve) ? " (predicted)" : "");
        String place = CurveFinder.place(well) + ": " + curve.mnemonic();
        String found = curve.unit().symbol().isEmpty()
                ? " has no unit"
                : " is in " + curve.unit().symbol();
        List<String> warnings = new ArrayList<>();
        UsualRanges.check(well, curve, warnings::add);
        Optional<double[]> converted = converter(curve, style.unit()).map(to -> Rows.mapped(values, to));

        // A curve that is unlike rock in the unit that it claims is not shaded against another as if that unit were
        // right.
        if (converted.isPresent() && warnings.isEmpty()) {
            boolean guessed = curve.unit().converterTo(style.unit()).isEmpty();
            (guessed ? UsualRanges.likelyUnit(curve) : Optional.<Unit>empty())
                    .ifPresent(likely ->
                            warnings.add(place + found + "; its values were taken to be in " + likely.symbol()));
            return new CurveReadings(
                    name, style.unit().symbol() + (guessed ? "?" : ""), converted.get(), Optional.empty(), warnings);
        }
        if (style.unit().symbol().isEmpty()
                || !curve.unit().isKnown() && CustomaryStyles.share(values, style.axis()) > 0.5) {
            return new CurveReadings(name, curve.unit().symbol(), values, Optional.empty(), warnings);
        }
        warnings.add(place
                + (converted.isPresent()
                        ? " has a doubtful unit"
                        : found + " and cannot be brought to " + style.unit().symbol())
                + ", so it has a scale of its own and no fills");
        Axis own = Axis.spanning("", style.axis().logarithmic(), values);
        return new CurveReadings(
                name,
                curve.unit().symbol(),
                values,
                Optional.of(style.axis().start() > style.axis().end() ? own.reversed() : own),
                warnings);
    }

    /** Returns what brings a curve to a unit from its own, or if that is not known from the one that its values suggest. */
    static Optional<DoubleUnaryOperator> converter(Curve curve, Unit unit) {
        return curve.unit()
                .converterTo(unit)
                .or(() -> UsualRanges.likelyUnit(curve)
                        .filter(likely -> !curve.unit().isKnown())
                        .flatMap(likely -> likely.converterTo(unit)));
    }

    /** Returns the curve of a style in its unit, or its expression on the units of some wells. */
    static FeatureSet inUnits(CurveStyle style, List<Well> wells) {
        FeatureSet parsed = FeatureSet.parse(style.curve()).inUnitsOf(wells);
        String name = parsed.get(0).shownName();
        return parsed.curveNames().equals(List.of(name)) && style.unit().isKnown()
                ? parsed.inUnits(Map.of(name.toUpperCase(Locale.ROOT), style.unit()))
                : parsed;
    }

    /** Returns the values of an expression as people see them, unless the well lacks what it needs. */
    static Optional<double[]> evaluate(Well well, FeatureSet curve, Consumer<String> warnings) {
        Feature feature = curve.get(0);
        int[] order = FeatureLog.depthOrder(well);
        try {
            double[] values = feature.expression()
                    .evaluate(
                            name -> new CurveMatch(well, name, curve.unitOf(name)).values(order, warnings),
                            order.length);
            return Optional.of(Arrays.stream(feature.shown(values))
                            .map(value -> Double.isFinite(value) ? value : Double.NaN)
                            .toArray())
                    .filter(finite -> Arrays.stream(finite).anyMatch(Double::isFinite));
        } catch (InputException lacking) {
            return Optional.empty();
        }
    }
}
