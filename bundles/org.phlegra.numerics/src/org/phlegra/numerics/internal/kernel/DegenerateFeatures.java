package org.phlegra.numerics.internal.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Says that some features carry no information of their own: one is constant, or several are linearly dependent. */
public final class DegenerateFeatures extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int[] features;

    DegenerateFeatures(int... features) {
        super("degenerate features " + Arrays.toString(features));
        this.features = features;
    }

    /** Returns the positions of the features to blame. */
    public IntStream features() {
        return Arrays.stream(features);
    }
}
