package org.phlegra.demo.internal.wells;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.demo.internal.Examples;

class UntidyFieldTest {
    @Test
    void theWrongGainEarnsAWarningUntilItIsNormalised(@TempDir Path folder) {
        new UntidyField().create(folder, Progress.NONE);
        Request request = Request.of(folder.resolve("logs"), folder.resolve("logs/A-3.csv"))
                .with("classes", "3");
        assertContains(Examples.run("kmeans", request).summary().texts("warnings"), "GR stands apart in A-3");

        Result normalised = Examples.run("kmeans", request.with("normalise", "GR"));
        assertFalse(normalised.summary().texts("warnings").toString().contains("stands apart"));
        assertContains(normalised.lines(), "GR normalised (gAPI)", "DT (µs/ft)");
    }
}
