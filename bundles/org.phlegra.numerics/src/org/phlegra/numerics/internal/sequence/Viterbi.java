package org.phlegra.numerics.internal.sequence;

import java.util.Arrays;
import java.util.BitSet;

/** Finds the cheapest sequence of states when each step has a cost in each state and every change costs the same. */
public final class Viterbi {

    /** The cost of being in a state at a step. */
    @FunctionalInterface
    public interface Cost {
        double of(int step, int state);
    }

    private Viterbi() {}

    /** Returns the state at each step. It takes time in proportion to steps × states. */
    public static int[] cheapest(int steps, int states, double change, Cost cost) {
        double[] totals = new double[states];
        int[] bestBefore = new int[steps];
        BitSet[] changed = new BitSet[states];
        Arrays.setAll(changed, state -> new BitSet());
        int best = 0;
        for (int step = 0; step < steps; step++) {
            bestBefore[step] = best;
            double afterChange = totals[best] + change;
            best = 0;
            for (int state = 0; state < states; state++) {
                if (afterChange < totals[state]) {
                    changed[state].set(step);
                    totals[state] = afterChange;
                }
                totals[state] += cost.of(step, state);
                best = totals[state] < totals[best] ? state : best;
            }
        }
        int[] path = new int[steps];
        for (int step = steps - 1; step >= 0; step--) {
            path[step] = best;
            best = changed[best].get(step) ? bestBefore[step] : best;
        }
        return path;
    }
}
