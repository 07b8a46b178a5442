package org.phlegra.core.algorithm;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.output.Staging;

/**
 * What an analysis found: a few lines to read, a summary for programs, and the files it can write. Instances are
 * immutable; start from {@link #of} and add with the {@code with} methods.
 */
public final class Result {
    private static final String SUMMARY_FILE = "summary.json";

    /** The content of a file, produced when it is saved. */
    @FunctionalInterface
    public interface Content {
        /** Writes the content, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private final List<String> lines;
    private final Fields summary;
    private final Map<String, Content> files;
    private final List<Object> values;

    private Result(List<String> lines, Fields summary, Map<String, Content> files, List<Object> values) {
        this.lines = lines;
        this.summary = summary;
        this.files = files;
        this.values = values;
    }

    /**
     * Returns a result.
     *
     * @param lines the findings in a few lines, printed by the command
     * @param summary the findings for programs, saved as {@code summary.json}
     */
    public static Result of(List<String> lines, Fields summary) {
        return new Result(List.copyOf(lines), summary, Map.of(), List.of());
    }

    /** Returns this result with another summary. */
    public Result withSummary(Fields newSummary) {
        return new Result(lines, newSummary, files, values);
    }

    /**
     * Returns this result with one more file.
     *
     * @param name a path within the output folder, with forward slashes, that no other file has in any letter case
     */
    public Result withFile(String name, Content content) {
        if (!name.matches("[^./\\\\:][^/\\\\:]*(/[^./\\\\:][^/\\\\:]*)*")) {
            throw new IllegalArgumentException("'" + name + "' is not a path within the output folder");
        }
        if (fileNames().stream().anyMatch(name::equalsIgnoreCase)) {
            throw new IllegalArgumentException("the result already has a file " + name);
        }
        Map<String, Content> more = new LinkedHashMap<>(files);
        more.put(name, content);
        return new Result(lines, summary, more, values);
    }

    /** Returns this result with one more file, of UTF-8 text. */
    public Result withText(String name, Supplier<String> text) {
        return withFile(name, out -> out.write(text.get().getBytes(StandardCharsets.UTF_8)));
    }

    /** Returns this result with an object for callers to fetch by {@link #value}, such as a fitted model. */
    public Result withValue(Object value) {
        List<Object> more = new ArrayList<>(values);
        more.add(value);
        return new Result(lines, summary, files, more);
    }

    /** Returns the findings in a few lines. */
    public List<String> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** Returns the findings for programs. */
    public Fields summary() {
        return summary;
    }

    /** Returns the first attached object of a type. A classifier's result has its {@link Model}. */
    public <T> Optional<T> value(Class<T> type) {
        return values.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** Returns the names of the files that {@link #save} writes. */
    public List<String> fileNames() {
        return Stream.concat(files.keySet().stream(), Stream.of(SUMMARY_FILE)).toList();
    }

    /**
     * Writes the files into a folder, which is created if need be. Earlier files of the same names are replaced only
     * after all the new ones are complete.
     *
     * @throws InputException if the folder cannot be written
     */
    public void save(Path folder) {
        save(folder, () -> {});
    }

    /**
     * Saves like {@link #save(Path)}, and can be stopped.
     *
     * @param checkpoint runs after each file is made; if it throws, the folder stays as it was
     */
    public void save(Path folder, Runnable checkpoint) {
        try (Staging staging = Staging.in(folder)) {
            files.forEach((name, content) -> {
                staging.write(name, content::writeTo);
                checkpoint.run();
            });
            staging.write(
                    SUMMARY_FILE,
                    out -> out.write(
                            summary.withTexts("files", fileNames()).toJson().getBytes(StandardCharsets.UTF_8)));
            staging.commit();
        }
    }
}
