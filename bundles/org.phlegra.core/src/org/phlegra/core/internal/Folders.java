package org.phlegra.core.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.DataReader;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.internal.output.Summaries;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;

/** Lets a folder stand for the files of data in it. Folders within it are not searched. */
public final class Folders {
    private static final int LISTED = 4;

    private Folders() {}

    /**
     * Returns the files of a folder that some readers take, by name. Where some are known by their content, as LAS files
     * are, a table beside them is more likely core or tops, and is left out with a warning.
     *
     * @param others files that serve the run in another way
     */
    public static List<Path> dataIn(
            Path folder, List<DataReader<?>> readers, Collection<Path> others, Consumer<String> warnings) {
        List<Path> sources = sourcesIn(folder);
        // A folder of nothing but results, such as prepared logs, is meant for those.
        List<Path> files = (sources.isEmpty() ? filesIn(folder) : sources)
                .stream()
                        .filter(file -> others.stream().noneMatch(other -> Staging.isSame(file, other)))
                        .toList();
        Set<String> certain = new HashSet<>();
        List<Path> recognised = new ArrayList<>();
        for (Path file : files) {
            ReaderChoice.recogniser(readers, file).ifPresent(reader -> {
                recognised.add(file);
                certain.addAll(reader.extensions());
            });
        }
        List<Path> possible = files.stream()
                .filter(file -> recognised.contains(file)
                        || readers.stream()
                                .anyMatch(reader -> reader.extensions().contains(FileNames.extension(file))))
                .toList();
        // A damaged file of a known kind stays in, to be refused by name.
        List<Path> taken = possible.stream()
                .filter(file -> recognised.isEmpty()
                        || recognised.contains(file)
                        || certain.contains(FileNames.extension(file)))
                .toList();
        if (taken.isEmpty()) {
            throw new InputException(folder + ": the folder holds no file of a kind that fits here; expected "
                    + ReaderChoice.describe(readers));
        }
        List<String> left = possible.stream()
                .filter(file -> !taken.contains(file))
                .map(FileNames::name)
                .toList();
        if (!left.isEmpty()) {
            warnings.accept(folder + ": left out " + Labels.firstOf(left, LISTED)
                    + "; name such a file itself if it is to be read");
        }
        return taken;
    }

    /** Returns the files of a folder that are not the results of an earlier run. A class log is one even if no summary lists it. */
    private static List<Path> sourcesIn(Path folder) {
        List<String> results = Summaries.in(folder).files();
        return filesIn(folder).stream()
                .filter(file -> !results.contains(FileNames.name(file))
                        && !FileNames.name(file).endsWith("-classes.las")
                        && !results.contains(FileNames.name(file).replaceFirst("^edited-(\\d+-)?", "")))
                .toList();
    }

    /** Returns the files of a folder by name, without hidden ones, lock files and the notes that come with a data set. */
    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isRegularFile)
                    .filter(file -> !FileNames.name(file).matches("(?i)(\\.|~\\$|read_?me|licen[cs]e\\.).*"))
                    .sorted(Comparator.comparing(FileNames::name))
                    .toList();
        } catch (IOException e) {
            throw InputException.about(folder, e);
        }
    }
}
