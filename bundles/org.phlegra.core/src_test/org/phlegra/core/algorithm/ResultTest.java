package org.phlegra.core.algorithm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.project.ProjectFile;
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
    void whatTheUserChangedOrPutThereIsKeptEachTimeAndWhatARunWroteIsNot() {
        List<String> warnings = new ArrayList<>();
        Consumer<String> save =
                text -> EMPTY.withText("figures/a.txt", () -> text).save(folder, () -> {}, warnings::add);
        save.accept("first");
        save.accept("second");
        assertEquals(List.of(), warnings);
        for (String edit : List.of("mine", "mine again")) {
            Checkout.write(folder.resolve("figures/a.txt"), edit);
            save.accept("third");
        }
        assertEquals("mine", Checkout.read(folder.resolve("figures/edited-a.txt")));
        assertEquals("mine again", Checkout.read(folder.resolve("figures/edited-2-a.txt")));
        assertEquals(2, warnings.size());

        Checkout.write(folder.resolve("layers.csv"), "never a result");
        EMPTY.withText("layers.csv", () -> "result").save(folder);
        assertEquals("never a result", Checkout.read(folder.resolve("edited-layers.csv")));
    }

    @Test
    void analysesCanShareAFolderButAnEditedSummaryIsKept() {
        EMPTY.withText("a.txt", () -> "1")
                .withSummary(Fields.EMPTY.with("x", 1e-7).with("y", 2.0))
                .save(folder);
        EMPTY.withText("b.txt", () -> "1").save(folder);
        EMPTY.withText("a.txt", () -> "2").save(folder);
        assertEquals(List.of("a.txt", "b.txt", "summary.json"), Checkout.list(folder));
        Checkout.write(
                folder.resolve("summary.json"),
                Fields.parse(Checkout.read(folder.resolve("summary.json")))
                        .with("note", "mine")
                        .toJson());
        EMPTY.save(folder);
        assertContains(Checkout.read(folder.resolve("edited-summary.json")), "mine");
    }

    @Test
    void inAFolderOfTheFirstReleaseAnEditShowsByItsTime() {
        Checkout.write(folder.resolve("a.txt"), "old");
        Path edited = Checkout.write(folder.resolve("b.txt"), "mine");
        Checkout.write(folder.resolve("summary.json"), "{\"files\": [\"a.txt\", \"b.txt\", \"summary.json\"]}");
        assertTrue(edited.toFile().setLastModified(System.currentTimeMillis() + 60_000));
        EMPTY.withText("a.txt", () -> "new").withText("b.txt", () -> "new").save(folder);
        assertEquals(List.of("a.txt", "b.txt", "edited-b.txt", "summary.json"), Checkout.list(folder));
    }

    @Test
    void aSourceIsNeverReplacedNotEvenThroughALink() throws IOException {
        Path source = Checkout.write(folder.resolve("field.csv"), "readings");
        Files.createSymbolicLink(folder.resolve("curves.csv"), source);
        assertRefused(
                () -> EMPTY.withText("curves.csv", () -> "")
                        .withSources(List.of(source))
                        .save(folder),
                "curves.csv",
                "replace this input");
        assertEquals("readings", Checkout.read(source));
    }

    @Test
    void aSavedFileKeepsItsPermissionsAndItsLinkAndSoDoesItsBackup() throws IOException {
        Path real =
                Checkout.write(Files.createDirectory(folder.resolve("real")).resolve("p.wellproj"), "{\"format\": 1}");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.wellproj"), Path.of("real/p.wellproj"));
        ProjectFile.save(link, Fields.EMPTY.with("format", 2));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals(2, Fields.parse(Checkout.read(real)).integer("format"));
        for (Path file : List.of(real, ProjectFile.backup(link))) {
            assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        }
        assertEquals(List.of(".link.wellproj.bak", "link.wellproj", "real/p.wellproj"), Checkout.list(folder));
    }

    @Test
    void curvesAndTablesBecomeFiles() {
        Well well = Well.of("F/3", List.of(Curve.of("DEPT", Unit.METRE, 1, 2), Curve.of("GR", Unit.NONE, 5, 6)));
        EMPTY.withCurves(well, List.of(Curve.of("VSH", Unit.NONE, 0.25, Double.NaN)))
                .withTable("By zone", Table.of(List.of("Zone"), 1, Stream.of(List.of("=A"))))
                .save(folder);
        assertContains(Checkout.read(folder.resolve("F_3-curves.las")), "VSH", "0.25", "not measured");
        assertEquals("Zone\n'=A\n", Checkout.read(folder.resolve("By_zone.csv")));
        assertThrows(
                IllegalArgumentException.class,
                () -> EMPTY.withTable("t", Table.of(List.of("A", "B"), 1, Stream.of(List.of("a")))));
        assertThrows(
                IllegalArgumentException.class, () -> EMPTY.withCurves(well, List.of(Curve.of("VSH", Unit.NONE, 1))));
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
