package org.phlegra.stratigraphy.internal.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The rows {@code from} up to {@code to} of a class log, all in one state. */
record Stretch(int from, int to, int state) {

    /** Returns the runs of equal states in a path whose steps begin at the given rows; the last is where it ends. */
    static List<Stretch> of(int[] path, IntUnaryOperator rowOfStep) {
        List<Stretch> stretches = new ArrayList<>();
        for (int first = 0, end = 1; first < path.length; first = end++) {
            while (end < path.length && path[end] == path[first]) {
                end++;
            }
            stretches.add(new Stretch(rowOfStep.applyAsInt(first), rowOfStep.applyAsInt(end), path[first]));
        }
        return stretches;
    }

    int size() {
        return to - from;
    }
}
