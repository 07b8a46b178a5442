package org.phlegra.facies.internal.kmeans;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phlegra.numerics.internal.clustering.ClusterValidity;
import org.phlegra.numerics.internal.kernel.Metric;
import org.phlegra.numerics.internal.kernel.Whitening;

class ClassSweepTest {
    /** The last size is that of the extragrade class. */
    private static Solution solution(double separation, int... sizes) {
        ClassCentres centres = new ClassCentres(
                Whitening.of(new double[][] {{1, 2, 4}}, Metric.MAHALANOBIS), new double[sizes.length - 1][1]);
        return new Solution(
                new PartitionModel(centres, 1.25, 1), new ClusterValidity(1, 0, 0, separation, 0, 0), sizes);
    }

    @Test
    void aCountThatLeavesAClassEmptyIsChosenOnlyIfThereIsNoOther() {
        Solution fled = solution(0.01, 0, 0, 90, 30);
        assertEquals(
                2,
                new ClassSweep(List.of(solution(0.2, 50, 30, 40), fled))
                        .chosen()
                        .classes());
        assertContains(new ClassSweep(List.of(fled)).doubts(), "no sample falls in 2 of the 3 classes", "mean nothing");
    }
}
