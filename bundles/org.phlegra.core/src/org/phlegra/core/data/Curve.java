package org.phlegra.core.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phlegra.core.util.Decimals;

/** One column of a well: a value for each row, either all numbers or all text. */
public final class Curve {
    private static final PackedNumbers NO_NUMBERS = PackedNumbers.unpacked(new double[0]);

    private final String mnemonic;
    private final Unit unit;
    private final String description;
    private final PackedNumbers numbers;
    private final @Nullable List<String> texts;
    private final int count;

    private Curve(String mnemonic, Unit unit, String description, PackedNumbers numbers, @Nullable List<String> texts) {
        this.mnemonic = Objects.requireNonNull(mnemonic);
        this.unit = Objects.requireNonNull(unit);
        this.description = Objects.requireNonNull(description);
        this.numbers = numbers;
        this.texts = texts;
        this.count = texts == null ? numbers.count() : texts.size() - Collections.frequency(texts, "");
    }

    /**
     * Returns a numeric curve.
     *
     * @param values one per row, copied; {@code NaN} and infinite values are missing
     */
    public static Curve of(String mnemonic, Unit unit, double... values) {
        return new Curve(mnemonic, unit, "", PackedNumbers.of(values), null);
    }

    /**
     * Returns a text curve, such as a lithology's name.
     *
     * @param values one per row; the empty string is missing
     */
    public static Curve ofText(String mnemonic, Unit unit, List<String> values) {
        return new Curve(mnemonic, unit, "", NO_NUMBERS, List.copyOf(values));
    }

    /** Returns this curve with another description. */
    public Curve describedAs(String text) {
        return new Curve(mnemonic, unit, text, numbers, texts);
    }

    /** Returns the curve's name as its file writes it. It may be empty, and need not be unique in the well. */
    public String mnemonic() {
        return mnemonic;
    }

    /** Returns the unit of the values. */
    public Unit unit() {
        return unit;
    }

    /** Returns what the file says the curve is, or the empty string. */
    public String description() {
        return description;
    }

    /** Returns the number of rows, missing ones included. */
    public int size() {
        List<String> words = texts;
        return words == null ? numbers.size() : words.size();
    }

    /** Returns the number of rows that are not missing. */
    public int count() {
        return count;
    }

    /** Tells numbers from text. */
    public boolean isNumeric() {
        return texts == null;
    }

    /** Tells whether the curve has no value in this row. */
    public boolean isMissing(int row) {
        List<String> words = texts;
        return words == null ? Double.isNaN(numbers.get(row)) : words.get(row).isEmpty();
    }

    /**
     * Returns the number in a row, or {@code NaN}.
     *
     * @throws IllegalStateException if the curve holds text
     */
    public double value(int row) {
        return requireNumbers().get(row);
    }

    /**
     * Returns a copy of the numbers.
     *
     * @throws IllegalStateException if the curve holds text
     */
    public double[] values() {
        return requireNumbers().toArray();
    }

    /** Returns a row as text: empty if missing, and a number in the shortest plain form that reads back the same. */
    public String text(int row) {
        List<String> words = texts;
        return words == null ? Decimals.exact(numbers.get(row)) : words.get(row);
    }

    /**
     * Returns the count, extremes, sum and mean of the numbers that are not missing.
     *
     * @throws IllegalStateException if the curve holds text
     */
    public DoubleSummaryStatistics statistics() {
        DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        PackedNumbers values = requireNumbers();
        for (int row = 0; row < values.size(); row++) {
            double value = values.get(row);
            if (!Double.isNaN(value)) {
                statistics.accept(value);
            }
        }
        return statistics;
    }

    /** Returns a curve of the given rows, in the given order. */
    public Curve select(int... rows) {
        List<String> words = texts;
        if (words != null) {
            List<String> selected = Arrays.stream(rows).mapToObj(words::get).toList();
            return new Curve(mnemonic, unit, description, NO_NUMBERS, selected);
        }
        return new Curve(mnemonic, unit, description, numbers.select(rows), null);
    }

    private PackedNumbers requireNumbers() {
        if (!isNumeric()) {
            throw new IllegalStateException(mnemonic + " holds text");
        }
        return numbers;
    }

    @Override
    public String toString() {
        return unit.text().isEmpty() ? mnemonic : mnemonic + " (" + unit + ")";
    }
}
