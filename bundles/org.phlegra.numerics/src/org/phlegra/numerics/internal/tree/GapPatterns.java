package org.phlegra.numerics.internal.tree;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Sorts samples by which curves they lack. */
public final class GapPatterns {
    /** Says where values are missing. */
    @FunctionalInterface
    public interface Missing {
        boolean at(int curve, int sample);
    }

    private GapPatterns() {}

    /** Returns, for each set of curves that is missing somewhere, the samples that lack just those. The set may be empty. */
    public static Map<BitSet, int[]> of(int curves, int samples, Missing missing) {
        Map<BitSet, IntStream.Builder> builders = new LinkedHashMap<>();
        BitSet pattern = new BitSet();
        for (int sample = 0; sample < samples; sample++) {
            for (int curve = 0; curve < curves; curve++) {
                pattern.set(curve, missing.at(curve, sample));
            }
            IntStream.Builder builder = builders.get(pattern);
            if (builder == null) {
                builder = IntStream.builder();
                builders.put((BitSet) pattern.clone(), builder);
            }
            builder.add(sample);
        }
        Map<BitSet, int[]> groups = new LinkedHashMap<>();
        builders.forEach((key, builder) -> groups.put(key, builder.build().toArray()));
        return groups;
    }
}
