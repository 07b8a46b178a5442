package org.phlegra.ui.internal.chart;

/** The part of an axis that is in view, as fractions of the whole. */
record Span(double from, double to) {
    static final Span WHOLE = new Span(0, 1);

    private static final double NARROWEST = 1e-6;

    double length() {
        return to - from;
    }

    /** Returns the span that starts at a place, or as near to it as stays within the whole. */
    Span startingAt(double start) {
        return of(start, length());
    }

    /** Returns the span magnified about a point, given as a share of this span. */
    Span zoomed(double factor, double about) {
        double length = Math.clamp(length() / factor, NARROWEST, 1);
        return of(from + about * (length() - length), length);
    }

    private static Span of(double start, double length) {
        double within = Math.clamp(start, 0, Math.max(0, 1 - length));
        return new Span(within, within + length);
    }
}
