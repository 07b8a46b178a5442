package org.phlegra.wavelet.internal.signal;

import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;

/** A stretch of depth or time, written {@code 1.0..1.4}. */
public record Window(double start, double end) {
    public static Window parse(String text) {
        Parameter<Double> number = Parameter.number("end", -1e9, 1e9);
        String[] ends = text.split("\\.\\.|,");
        if (ends.length != 2 || number.parse(ends[0]) >= number.parse(ends[1])) {
            throw new InputException("'" + text + "' is not a start and a later end, such as 1.0..1.4");
        }
        return new Window(number.parse(ends[0]), number.parse(ends[1]));
    }

    @Override
    public String toString() {
        return Decimals.exact(start) + ".." + Decimals.exact(end);
    }
}
