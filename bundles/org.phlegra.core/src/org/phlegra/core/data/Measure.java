package org.phlegra.core.data;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A known unit: a value in it is {@code value * scale + offset} in the reference unit of its quantity. */
record Measure(String quantity, String symbol, double scale, double offset) {

    Optional<DoubleUnaryOperator> converterTo(Measure target) {
        if (!quantity.equals(target.quantity)) {
            return Optional.empty();
        }
        double factor = scale / target.scale;
        double shift = (offset - target.offset) / target.scale;
        return Optional.of(value -> value * factor + shift);
    }
}
