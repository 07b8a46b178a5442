package org.phlegra.demo.internal.ves;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.internal.project.Example;
import org.phlegra.core.service.Progress;
import org.phlegra.demo.internal.Examples;
import org.phlegra.ves.internal.project.VesProjects;

class ValleyTest {
    @Test
    void theGraniteIsFoundWithAnyNumberOfThreadsAndTheProjectRepeats(@TempDir Path folder) {
        Example valley = new Valley();
        Result alone = Examples.run(
                "ves", valley.create(folder, Progress.NONE).getFirst().request().withThreads(1));
        double[] granite = alone.summary().groups("soundings").stream()
                .mapToDouble(one -> Arrays.stream(one.numbers("thicknesses")).sum())
                .toArray();
        assertArrayEquals(new double[] {13, 21, 42, 27, 15}, granite, 2);
        Result again = Examples.repeat(new VesProjects(), valley.createProject(folder, Examples.SERVICE, Progress.NONE))
                .getFirst();
        assertEquals(alone.summary().groups("soundings"), again.summary().groups("soundings"));
        assertEquals(alone.summary().texts("warnings"), again.summary().texts("warnings"));
    }
}
