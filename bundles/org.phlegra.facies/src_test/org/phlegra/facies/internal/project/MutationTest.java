package org.phlegra.facies.internal.project;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.model.SavedModel;
import org.phlegra.testing.Checkout;
import org.phlegra.testing.Mutations;
import org.phlegra.testing.Registries;

/** No damage to a project or a model makes its reader hang, crash or run out of memory. */
class MutationTest {

    private static final List<String> MODELS =
            List.of("1-fuzzy", "1-extragrades", "1-subtractive", "1-kohonen", "1-facies", "2-fuzzy", "2-facies");

    @TempDir
    Path folder;

    private static byte[] fixture(String name) {
        return Checkout.read(Checkout.file("tests/formats/" + name))
                .replaceAll("\n *", "")
                .getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"project-1.wellproj", "project-3.wellproj"})
    void project(String name) {
        byte[] sample = fixture(name);
        Mutations.survive(folder.resolve("p.wellproj"), sample, new WellProjects()::read);
    }

    @Test
    void model() {
        AlgorithmService service = new RegistryService(Registries.of("io", "facies"));
        List<byte[]> samples =
                MODELS.stream().map(id -> fixture("model-" + id + ".json")).toList();
        Mutations.survive(
                folder.resolve("model.json"),
                random -> Mutations.mutate(samples.get(random.nextInt(samples.size())), random),
                samples.getFirst(),
                file -> service.read(SavedModel.class, Request.of(file), Progress.NONE));
    }
}
