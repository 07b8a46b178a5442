package org.phlegra.wavelet.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.testing.Checkout;
import org.phlegra.testing.Registries;

/** The method on real gamma-ray logs, whatever it gives. {@code ./build accuracy} prints the result. */
class GammaRayAccuracyTest {
    @Test
    void validatesStretchesOfTheForceWells(@TempDir Path folder) {
        Path force = Checkout.referenceData("wells/force2020");
        Request request = Request.of(Checkout.list(force).stream()
                        .filter(name -> name.endsWith(".las"))
                        .map(force::resolve)
                        .toArray(Path[]::new))
                .with("labels", "FORCE_2020_LITHOFACIES_LITHOLOGY")
                .with("names", force.resolve("lithology_codes.csv").toString());
        StringBuilder text = new StringBuilder();
        for (String lithologies : List.of("Sandstone,Shale", "")) {
            Result result = new RegistryService(Registries.of("io", "wavelet"))
                    .run(
                            "wavelet",
                            lithologies.isEmpty() ? request : request.with("lithologies", lithologies),
                            Progress.NONE);
            assertTrue(result.summary().groups("validation").getFirst().integer("count") > 100);
            assertContains(result.summary().texts("warnings"), "skill");
            result.save(folder);
            text.append("\nWavelet lithology from GR: ")
                    .append(String.join("\n", result.lines()))
                    .append('\n');
        }
        Checkout.write(Checkout.file("bundles/org.phlegra.wavelet/target/accuracy.txt"), text.toString());
    }
}
