package org.phlegra.wells.internal.feature;

import java.util.Arrays;
import java.util.Optional;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Labels;

/**
 * One input of a classifier. People see the logarithm of a curve as the curve itself, on a logarithmic scale; the
 * methods with "shown" in their names give that view.
 *
 * @param text the expression as the user wrote it
 * @param curveUnit the unit of the curve, if the feature is a curve or its logarithm
 */
public record Feature(String text, Expression expression, Unit curveUnit) {

    /** Returns the curve, if the feature is a curve or its base-10 logarithm. */
    Optional<String> curve() {
        Expression inner =
                expression instanceof Expression.Call call && call.function().startsWith("log")
                        ? call.argument()
                        : expression;
        return inner instanceof Expression.Name name ? Optional.of(name.name()) : Optional.empty();
    }

    public boolean isLogarithm() {
        return expression instanceof Expression.Call && curve().isPresent();
    }

    /** Returns the unit of the feature's own values. */
    public Unit unit() {
        return isLogarithm() ? Unit.NONE : curveUnit;
    }

    public String shownName() {
        return curve().orElse(text);
    }

    /** Returns the name and the unit: {@code LLD (ohm·m)} for {@code log(LLD)}. */
    public String shownLabel() {
        return Labels.withUnit(shownName(), curveUnit.symbol());
    }

    public double shown(double value) {
        return isLogarithm() ? Math.pow(10, value) : value;
    }

    /** Is the inverse of {@link #shown(double)}. */
    public double fromShown(double value) {
        return isLogarithm() ? Math.log10(value) : value;
    }

    public double[] shown(double[] values) {
        return isLogarithm() ? Arrays.stream(values).map(this::shown).toArray() : values;
    }
}
