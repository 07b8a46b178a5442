package org.phlegra.core.internal.output;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;

/** The {@code summary.json} of a folder of results: how they were made, and which files a run wrote there. */
public record Summaries(Path folder, Fields summary, List<String> files, Map<String, String> checksums) {
    public static final String FILE = "summary.json";

    /** Some file systems keep times no finer than this. */
    private static final long TIME_STEP_MILLIS = 2000;

    /** Reads what the last run wrote into a folder: nothing, if it holds no results. */
    public static Summaries in(Path folder) {
        try {
            Fields summary = Fields.parse(Files.readString(folder.resolve(FILE)));
            return new Summaries(
                    folder,
                    summary,
                    summary.texts("files"),
                    summary.has("checksums") ? summary.textMap("checksums") : Map.of());
        } catch (IOException | InputException noEarlierRun) {
            return new Summaries(folder, Fields.EMPTY, List.of(), Map.of());
        }
    }

    /** Returns a summary that also says how it was made. */
    public static Fields stamp(
            Fields summary,
            String analysis,
            String version,
            long seed,
            Map<String, String> parameters,
            List<String> warnings) {
        Fields made = Fields.EMPTY
                .with("analysis", analysis)
                .with("version", version)
                .with("seed", seed)
                .withTextMap("parameters", parameters);
        // The second time restores any of these keys that the analysis also used.
        return made.withAll(summary).withAll(made).withTexts("warnings", warnings);
    }

    /** Returns the text of the next summary. It keeps the checksums of files that stay from earlier runs, and has its own. */
    public String next(Fields findings, List<String> names, Map<String, String> written) {
        Fields listed = findings.withTexts("files", names);
        Map<String, String> all = new TreeMap<>(checksums);
        all.keySet().removeIf(name -> !new File(folder.toFile(), name).exists());
        all.putAll(written);
        all.put(FILE, checksumOf(Fields.parse(listed.toJson())));
        return listed.withTextMap("checksums", all).toJson();
    }

    private static String checksumOf(Fields findings) {
        return Checksums.of(Staging.text(findings.without("checksums").toJson()));
    }

    /** Tells whether a file is as the run wrote it. Without its checksum, it must be no younger than the summary. */
    public boolean wrote(String name) {
        Path file = folder.resolve(name);
        return checksums.containsKey(name)
                ? checksums.get(name).equals(name.equals(FILE) ? checksumOf(summary) : Checksums.of(file))
                : files.contains(name)
                        && file.toFile().lastModified()
                                <= folder.resolve(FILE).toFile().lastModified() + TIME_STEP_MILLIS;
    }

    /** Returns a warning of files that a later run did not write. They are not deleted, since the user may work from one. */
    public Optional<String> leftBeside(List<String> later) {
        List<String> left = files.stream()
                .filter(name -> !later.contains(name) && new File(folder.toFile(), name).exists())
                .toList();
        return left.stream()
                .findFirst()
                .map(first -> folder + " still holds " + Decimals.count(left.size(), "file")
                        + " of an earlier run, such as " + first);
    }
}
