package org.phlegra.ves.internal.fit;

import org.phlegra.core.util.Decimals;

/**
 * The values that a property takes among the equivalent models. An end is infinite, or 0, where the data set none.
 *
 * @param best its value in the best model
 */
public record Range(double best, double low, double high) {
    public boolean isResolved() {
        return low > 0 && Double.isFinite(high);
    }

    /** Returns the best value, unless it means nothing. */
    public double value() {
        return isResolved() ? best : Double.NaN;
    }

    /** Returns {@code 31.0 (28.2–35.5)}, or for a property that is not resolved what is still known: {@code > 350}. */
    @Override
    public String toString() {
        if (!isResolved()) {
            return "unresolved"
                    + (low > 0
                            ? ", > " + Decimals.significant(low, 2)
                            : Double.isFinite(high) ? ", < " + Decimals.significant(high, 2) : "");
        }
        String ends = Decimals.significant(low, 2) + "–" + Decimals.significant(high, 2);
        return Decimals.significant(best, 3) + (high > 1.002 * low ? " (" + ends + ")" : "");
    }
}
