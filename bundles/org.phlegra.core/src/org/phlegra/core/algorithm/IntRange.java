package org.phlegra.core.algorithm;

/**
 * The whole numbers from {@code first} to {@code last}, both included. Written {@code 2..8}, or {@code 5} when it holds
 * one number.
 */
public record IntRange(int first, int last) {

    /** Refuses a range that runs backwards. */
    public IntRange {
        if (first > last) {
            throw new IllegalArgumentException(first + ".." + last + " runs backwards");
        }
    }

    @Override
    public String toString() {
        return first == last ? Integer.toString(first) : first + ".." + last;
    }
}
