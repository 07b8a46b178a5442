package org.phlegra.core.algorithm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.phlegra.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.Fields;
import org.phlegra.testing.Checkout;

class ResultTest {
    private static final Result EMPTY = Result.of(List.of(), Fields.EMPTY);

    @TempDir
    Path folder;

    @Test
    void savesItsFilesAndItsSummary() {
        EMPTY.withText("figures/a.txt", () -> "é").save(folder.resolve("new/out"));
        assertEquals(List.of("new/out/figures/a.txt", "new/out/summary.json"), Checkout.list(folder));
        assertEquals("é", Checkout.read(folder.resolve("new/out/figures/a.txt")));
    }

    @Test
    void aFailedSaveLeavesEarlierFilesWhole() {
        EMPTY.withText("a.txt", () -> "old").save(folder);
        Result failing = EMPTY.withText("a.txt", () -> "new").withFile("b.txt", out -> {
            out.write(1);
            throw new IOException("No space left on device");
        });
        assertRefused(() -> failing.save(folder), "b.txt", "No space left");
        assertEquals(List.of("a.txt", "summary.json"), Checkout.list(folder));
        assertEquals("old", Checkout.read(folder.resolve("a.txt")));
    }

    @Test
    void aCancelledSaveLeavesEarlierFilesWhole() {
        EMPTY.withText("a.txt", () -> "old").save(folder);
        assertThrows(
                CancellationException.class,
                () -> EMPTY.withText("a.txt", () -> "new").save(folder, () -> {
                    throw new CancellationException();
                }));
        assertEquals(List.of("a.txt", "summary.json"), Checkout.list(folder));
        assertEquals("old", Checkout.read(folder.resolve("a.txt")));
    }

    @Test
    void aFileInPlaceOfTheFolderIsNamed() {
        Path file = Checkout.write(folder.resolve("out"), "mine");
        assertRefused(() -> EMPTY.save(file), "out", "a file is in the way");
        assertEquals("mine", Checkout.read(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a", "/a", "a/../../b", "a\\b", "C:a", "", "Summary.JSON"})
    void aNameCannotLeaveTheFolderOrReplaceAnother(String name) {
        assertThrows(IllegalArgumentException.class, () -> EMPTY.withText(name, () -> ""));
    }
}
