package org.phlegra.numerics.internal.tree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phlegra.numerics.internal.kernel.Workers;

class ExtraTreesTest {
    private static final Random RANDOM = new Random(1);
    private static final double[][] SEEN = {
        RANDOM.doubles(2000, -1, 1).toArray(), RANDOM.doubles(2000, -1, 1).toArray()
    };
    private static final double[][] CORNERS = {{-0.5, 0.5, -0.5, 0.5}, {-0.5, -0.5, 0.5, 0.5}};

    private static ExtraTrees chequerboard(Workers workers) {
        return ExtraTrees.grow(
                SEEN,
                IntStream.range(0, 2000)
                        .map(i -> SEEN[0][i] * SEEN[1][i] > 0 ? 1 : 0)
                        .toArray(),
                2,
                50,
                1,
                workers);
    }

    @Test
    void learnsWhatNoSingleCutCanAlikeOnAnyNumberOfThreads() {
        double[] shares = chequerboard(Workers.serial()).shares(CORNERS, Workers.serial())[1];
        assertArrayEquals(new double[] {1, 0, 0, 1}, shares, 0.05);
        try (Workers two = new Workers(2, reached -> {})) {
            assertArrayEquals(shares, chequerboard(two).shares(CORNERS, two)[1]);
        }
    }

    @Test
    void aPackedTreeReadsBackAndADamagedOneIsRefused() {
        Tree tree = chequerboard(Workers.serial()).trees().getFirst();
        int[] packed = tree.pack();
        Tree back = Tree.unpack(packed, 2, 2);
        assertArrayEquals(tree.links(), back.links());
        assertArrayEquals(tree.cuts(), back.cuts(), 1e-15);
        assertArrayEquals(tree.votes(), back.votes());
        assertThrows(IllegalArgumentException.class, () -> Tree.unpack(Arrays.copyOf(packed, packed.length - 3), 2, 2));
        assertThrows(IllegalArgumentException.class, () -> Tree.unpack(packed, 1, 2));
        assertThrows(IllegalArgumentException.class, () -> Tree.unpack(packed, 2, 1));
    }
}
