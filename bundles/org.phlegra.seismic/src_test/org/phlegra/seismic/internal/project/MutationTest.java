package org.phlegra.seismic.internal.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.internal.project.ProjectFile;
import org.phlegra.testing.Checkout;
import org.phlegra.testing.Mutations;

/** No damage to a project file makes its reader hang, crash or run out of memory. */
class MutationTest {

    @Test
    void project(@TempDir Path folder) throws IOException {
        Mutations.survive(
                folder.resolve("p.seisproj"),
                Files.readAllBytes(Checkout.file("tests/formats/project-1.seisproj")),
                file -> ProjectFile.read(file, SeismicProject::from));
    }
}
