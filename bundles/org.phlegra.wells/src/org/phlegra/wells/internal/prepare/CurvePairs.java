package org.phlegra.wells.internal.prepare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.wells.internal.feature.UsualRanges;

/** Finds the curves of two runs that are one measurement, and brings the second to the unit of the first. */
final class CurvePairs {
    private CurvePairs() {}

    /** Returns, for each of some curves that has a twin among others, that twin. A mnemonic goes before an alias. */
    static Map<Curve, Curve> of(List<Curve> curves, List<Curve> others) {
        Map<Curve, Curve> pairs = new LinkedHashMap<>();
        for (BiPredicate<Curve, Curve> test : List.<BiPredicate<Curve, Curve>>of(
                (one, other) -> one.mnemonic().equalsIgnoreCase(other.mnemonic()), CurvePairs::areAliases)) {
            for (Curve curve : curves) {
                List<String> preferred = CurveFinder.aliasesOf(CurveFinder.bareName(curve));
                others.stream()
                        .filter(other -> !pairs.containsKey(curve)
                                && curve.isNumeric() == other.isNumeric()
                                && test.test(curve, other)
                                && !pairs.containsValue(other))
                        .min(Comparator.comparingInt(
                                other -> preferred.indexOf(other.mnemonic().toUpperCase(Locale.ROOT))))
                        .ifPresent(other -> pairs.put(curve, other));
            }
        }
        return pairs;
    }

    /** A gamma-ray log in counts is not one in API units, whatever it is called. */
    private static boolean areAliases(Curve one, Curve other) {
        return CurveFinder.aliasesOf(CurveFinder.bareName(one))
                        .contains(CurveFinder.bareName(other).toUpperCase(Locale.ROOT))
                && one.count() > 0
                && other.count() > 0
                && (!one.unit().isKnown()
                        || !other.unit().isKnown()
                        || other.unit().converterTo(one.unit()).isPresent());
    }

    /** Returns a curve of a run in the unit of its twin. A unit that is missing is told from the values where they allow it. */
    static Curve inUnitOf(Curve model, Curve curve, Well run, Consumer<String> warnings) {
        if (!curve.isNumeric()) {
            return curve;
        }
        String place = CurveFinder.place(run) + ": " + curve.mnemonic();
        if (curve.unit().isKnown()
                && model.unit().isKnown()
                && curve.unit().converterTo(model.unit()).isEmpty()) {
            throw new InputException(place + " is in " + curve.unit() + ", which cannot be converted to the "
                    + model.unit() + " of the other run");
        }
        Optional<DoubleUnaryOperator> inferred = unitOf(curve).converterTo(unitOf(model));
        if (curve.unit().converterTo(model.unit()).isEmpty()
                || unitOf(curve).isKnown()
                        && !curve.unit().isKnown()
                        && unitOf(model).isKnown()
                        && !unitOf(curve).equals(unitOf(model))) {
            warnings.accept(
                    place + " has " + wording(curve.unit()) + ", and in the other run " + wording(model.unit()) + "; "
                            + (inferred.isPresent()
                                    ? "by their values they were taken to be in "
                                            + unitOf(curve).symbol() + " and "
                                            + unitOf(model).symbol()
                                    : "they were taken to be in the same unit"));
        }
        DoubleUnaryOperator converter = inferred.orElse(DoubleUnaryOperator.identity());
        Curve converted = Curve.of(
                curve.mnemonic(),
                model.unit(),
                Arrays.stream(curve.values()).map(converter).toArray());
        double here = UsualRanges.median(converted);
        double there = UsualRanges.median(model);
        if (Log.isContinuous(converted) && UsualRanges.differAsUnitsDo(here, there, unitOf(model))) {
            warnings.accept(place + " is typically " + Decimals.significant(here, 3) + ", and in the other run "
                    + Decimals.significant(there, 3) + "; check their units");
        }
        return converted;
    }

    private static Unit unitOf(Curve curve) {
        return curve.unit().isKnown()
                ? curve.unit()
                : UsualRanges.likelyUnit(curve).orElse(curve.unit());
    }

    private static String wording(Unit unit) {
        return unit.symbol().isEmpty() ? "no unit" : "the unit " + unit.symbol();
    }
}
