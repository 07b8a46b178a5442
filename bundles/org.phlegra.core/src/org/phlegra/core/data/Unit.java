package org.phlegra.core.data;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measure. It keeps its spelling from the file, and knows the common spellings of the units of well logs, so
 * that {@code US/F} converts to {@code us/m}. Any other spelling is kept too, and converts only to itself.
 */
public final class Unit {
    /** The unit of a value whose file names none. */
    public static final Unit NONE = new Unit("");

    /** The metre. */
    public static final Unit METRE = new Unit("m");

    private final String text;
    private final @Nullable Measure measure;

    private Unit(String text) {
        this.text = text;
        this.measure = Measures.find(text).orElse(null);
    }

    /** Returns the unit that a file spells so. */
    public static Unit of(String text) {
        return new Unit(text.strip());
    }

    /** Returns the spelling this unit was made from. */
    public String text() {
        return text;
    }

    /** Returns the spelling for a reader: {@code µs/ft} for {@code US/F}. An unknown unit keeps its own. */
    public String symbol() {
        Measure known = measure;
        return known == null ? Measures.isPlaceholder(text) ? "" : text : known.symbol();
    }

    /** Tells whether the quantity and the size of this unit are known. */
    public boolean isKnown() {
        return measure != null;
    }

    /** Returns the function that turns a value in this unit into one in {@code target}, if there is one. */
    public Optional<DoubleUnaryOperator> converterTo(Unit target) {
        Measure from = measure;
        Measure to = target.measure;
        if (from == null || to == null) {
            return symbol().equalsIgnoreCase(target.symbol())
                    ? Optional.of(DoubleUnaryOperator.identity())
                    : Optional.empty();
        }
        return from.converterTo(to);
    }

    /** Returns the factor that turns a length, or a difference, in this unit into one in {@code target}; 1 if unknown. */
    public double factorTo(Unit target) {
        return converterTo(target)
                .map(convert -> convert.applyAsDouble(1) - convert.applyAsDouble(0))
                .orElse(1.0);
    }

    /** Two units are equal when they are spelled alike; {@link #converterTo} compares their meaning. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit && text.equals(unit.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }

    /** Tells whether it is a unit of resistivity, whose logs people read on a logarithmic scale. */
    public boolean isResistivity() {
        return converterTo(of("ohm.m")).isPresent();
    }
}
