package org.phlegra.wells.internal.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.PredictedCurve;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.io.internal.text.MissingValues;

/** The curve of one well that stands for a name in an expression, brought to the unit that all wells share. */
public final class CurveMatch {
    private final Well well;
    private final String name;
    private final Unit unit;
    private final Curve curve;

    public CurveMatch(Well well, String name, Unit unit) {
        this.well = well;
        this.name = name;
        this.unit = unit;
        this.curve = CurveFinder.require(well, name);
    }

    /** Refuses a curve that none of some wells has, with the error that the first of them gives. */
    public static void requireInAny(List<Well> wells, String name) {
        if (wells.stream().allMatch(well -> CurveFinder.find(well, name).isEmpty())) {
            CurveFinder.require(wells.getFirst(), name);
        }
    }

    /** Returns the values of some rows. */
    public double[] values(int[] rows, Consumer<String> warnings) {
        if (!curve.isNumeric()) {
            throw holdsText();
        }
        long namesakes = CurveFinder.named(well, curve.mnemonic()).size();
        if (namesakes > 1 && !name.contains(":")) {
            warnings.accept(CurveFinder.place(well) + ": " + namesakes + " curves are called " + curve.mnemonic()
                    + "; the first with values was taken, and " + curve.mnemonic() + ":2 names the second");
        }
        if (PredictedCurve.marks(curve)) {
            warnings.accept(CurveFinder.place(well) + ": " + curve.mnemonic() + " is predicted, not measured, in "
                    + Decimals.count(PredictedCurve.rowsOf(curve, well).cardinality(), "row")
                    + ", and its error is not counted in what is made from it");
        }
        Plausibility.checkReadings(well, curve, warnings);
        DoubleUnaryOperator converter = curve.unit().converterTo(unit).orElseGet(() -> assumeSameUnit(warnings));
        return Rows.mapped(curve.select(rows).values(), converter);
    }

    private DoubleUnaryOperator assumeSameUnit(Consumer<String> warnings) {
        String found = CurveFinder.place(well) + ": " + curve.mnemonic()
                + (curve.unit().symbol().isEmpty() ? " has no unit" : " is in " + curve.unit());
        if (curve.unit().isKnown() && unit.isKnown()) {
            throw new InputException(found + ", which cannot be converted to " + unit);
        }
        Optional<Unit> likely = UsualRanges.likelyUnit(curve)
                .filter(own -> !curve.unit().isKnown() && own.converterTo(unit).isPresent());
        if (likely.isPresent()) {
            warnings.accept(
                    found + "; its values were taken to be in " + likely.get().symbol());
            return likely.get().converterTo(unit).orElseThrow();
        }
        warnings.accept(found
                + (unit.symbol().isEmpty()
                        ? ", but the model was fitted without a unit; its values were taken as they are"
                        : "; its values were taken to be in " + unit));
        return DoubleUnaryOperator.identity();
    }

    private InputException holdsText() {
        int row = IntStream.range(0, curve.size())
                .filter(at -> !curve.isMissing(at) && Double.isNaN(DecimalMark.parseEither(curve.text(at))))
                .findFirst()
                .orElse(0);
        return InputException.at(
                well.source(),
                well.line(row),
                curve.mnemonic() + " holds text ('" + curve.text(row)
                        + "'), not numbers; correct that cell, or if it means missing, give it to "
                        + MissingValues.NULL);
    }

    /** Returns a line such as "DT is DTC, converted from µs/m to µs/ft", unless there is nothing to tell. */
    Optional<String> describe() {
        boolean converted = curve.unit().isKnown()
                && unit.isKnown()
                && !curve.unit().symbol().equals(unit.symbol());
        List<String> parts = new ArrayList<>();
        if (!curve.mnemonic().equals(name)) {
            parts.add(curve.mnemonic());
        }
        if (converted) {
            parts.add("converted from " + curve.unit().symbol() + " to " + unit.symbol());
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(name + " is " + String.join(", ", parts));
    }
}
