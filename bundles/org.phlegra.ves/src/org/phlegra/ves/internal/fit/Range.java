package org.phlegra.ves.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.phlegra.core.util.Decimals;

/**
 * The values that a property takes among the models that fit. An end is infinite, or 0, where the data set none.
 *
 * @param best its value in the best model
 */
public record Range(double best, double low, double high) {
    /** A value that is known no better than to this factor is not resolved. */
    private static final double WIDEST = 10;

    public boolean isBounded() {
        return low > 0 && Double.isFinite(high);
    }

    public boolean isResolved() {
        return isBounded() && high <= WIDEST * low;
    }

    public boolean holds(double value) {
        return low <= value && value <= high;
    }

    /** Returns this range, widened to hold another. */
    public Range joined(Range other) {
        return new Range(best, Math.min(low, other.low), Math.max(high, other.high));
    }

    /** Returns the best value, unless it means nothing. */
    public double value() {
        return isResolved() ? best : Double.NaN;
    }

    /** Returns what is known without the best value: {@code 28–36} or {@code > 350}; empty if that is nothing. */
    public String limits() {
        if (isBounded()) {
            // Two digits would make the ends of a narrow range look equal.
            int digits = high < 1.1 * low ? 3 : 2;
            return outwards(low, digits, RoundingMode.FLOOR) + "–" + outwards(high, digits, RoundingMode.CEILING);
        }
        return low > 0
                ? "> " + Decimals.significant(low, 2)
                : Double.isFinite(high) ? "< " + Decimals.significant(high, 2) : "";
    }

    /** Rounding to the nearest could leave the best value outside its range. */
    private static String outwards(double end, int digits, RoundingMode way) {
        BigDecimal plain = BigDecimal.valueOf(end).round(MathContext.DECIMAL32);
        return Decimals.significant(
                plain.setScale(Decimals.decimalsFor(end, digits), way).doubleValue(), digits);
    }

    /** Returns {@code 31.0 (28–36)}, or for a property that is not resolved what is still known. */
    @Override
    public String toString() {
        if (!isResolved()) {
            return "unresolved" + (limits().isEmpty() ? "" : ", " + limits());
        }
        return Decimals.significant(best, 3) + (high > 1.002 * low ? " (" + limits() + ")" : "");
    }
}
