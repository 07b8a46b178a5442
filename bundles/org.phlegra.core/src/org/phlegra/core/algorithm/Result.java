package org.phlegra.core.algorithm;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.LasWriter;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.output.SideBySide;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.internal.output.Summaries;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Lists;

/**
 * What an analysis found: a few lines to read, a summary for programs, new curves, tables, and any other files. Figures
 * come in a report, which {@code org.phlegra.figure.report.Report} adds. Instances are immutable; start from {@link #of}
 * and add with the {@code with} methods.
 */
public final class Result {

    /** The content of a file, produced when it is saved. */
    @FunctionalInterface
    public interface Content {
        /** Writes the content, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private record NamedTable(String name, Table table) {}

    private record NewCurves(Well well) {}

    private record Source(Path file) {}

    private record Writers(int threads) {}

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

    /**
     * Returns this result with a table, which the workbench shows and a project stores.
     *
     * @param name its title, which in a safe spelling is also the name of its CSV file
     */
    public Result withTable(String name, Table table) {
        if (table.rows().stream()
                .anyMatch(row -> row.cells().size() != table.headings().size())) {
            throw new IllegalArgumentException("a row of the table " + name + " does not have a cell for each heading");
        }
        return withFile(FileNames.safe(name) + ".csv", table::writeCsv).withValue(new NamedTable(name, table));
    }

    /**
     * Returns this result with new curves for one of the run's wells. They are written as {@code WELL-curves.las}. A project
     * stores them and adds them to the well, where the tracks can show them and other runs can use them.
     *
     * @param well as the run was given it, with its name and the order of its rows
     * @param curves all the new ones of this well, each with a value for every row
     */
    public Result withCurves(Well well, List<Curve> curves) {
        Well added = Well.of(well.name(), Lists.joined(List.of(well.index()), curves))
                .withHeader(well.header());
        FileNames names = new FileNames();
        curves().forEach(earlier -> names.unique(earlier.name()));
        return withFile(
                        names.unique(well.name()) + "-curves.las",
                        out -> LasWriter.write(added, List.of("Computed by Phlegra; not measured."), out))
                .withValue(new NewCurves(added));
    }

    /** Returns this result as made from some files, which {@link #save} will not replace. The service adds those that it read. */
    public Result withSources(List<Path> read) {
        return new Result(
                lines,
                summary,
                files,
                Lists.joined(values, read.stream().map(Source::new).toList()));
    }

    /** Returns this result with leave to write its files side by side on some threads. None may then depend on the writing of another. */
    public Result writtenOn(int threads) {
        return withValue(new Writers(threads));
    }

    /** Returns this result with an object for callers to fetch by {@link #value}, such as a fitted model. */
    public Result withValue(Object value) {
        return new Result(lines, summary, files, Lists.joined(values, List.of(value)));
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
        return all(type).findFirst();
    }

    private <T> Stream<T> all(Class<T> type) {
        return values.stream().filter(type::isInstance).map(type::cast);
    }

    /** Returns the tables by name, in the order in which they were added. */
    public Map<String, Table> tables() {
        Map<String, Table> tables = new LinkedHashMap<>();
        all(NamedTable.class).forEach(one -> tables.put(one.name, one.table));
        return tables;
    }

    /** Returns each well that has new curves, with only its index and those. */
    public List<Well> curves() {
        return all(NewCurves.class).map(NewCurves::well).toList();
    }

    /** Returns the files that it was made from. */
    public List<Path> sources() {
        return all(Source.class).map(Source::file).distinct().toList();
    }

    /** Returns the names of the files that {@link #save} writes. */
    public List<String> fileNames() {
        return Stream.concat(files.keySet().stream(), Stream.of(Summaries.FILE)).toList();
    }

    /**
     * Writes the files into a folder, which is created if need be. Earlier files of the same names are replaced only
     * after all the new ones are complete. One that is not as an earlier run wrote it is kept as {@code edited-NAME}.
     *
     * @throws InputException if the folder cannot be written, or one of the {@link #sources} would be replaced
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
        save(folder, checkpoint, warning -> {});
    }

    /** Saves like {@link #save(Path, Runnable)}, and tells of the earlier files that were kept or left in the folder. */
    public void save(Path folder, Runnable checkpoint, Consumer<String> warnings) {
        fileNames().forEach(name -> Staging.refuseToReplace(folder.resolve(name), sources()));
        Summaries earlier = Summaries.in(folder);
        try (Staging staging = Staging.in(folder)) {
            int threads = value(Writers.class).map(Writers::threads).orElse(1);
            List<String> names = new ArrayList<>(files.keySet());
            if (threads > 1) {
                // A report takes longest, so it must not be begun last.
                names.sort(Comparator.comparing(name -> !name.startsWith("report.")));
            }
            List<String> sums = SideBySide.map(threads, names.size(), i -> {
                String checksum = staging.write(names.get(i), Objects.requireNonNull(files.get(names.get(i)))::writeTo);
                checkpoint.run();
                return checksum;
            });
            Map<String, String> checksums = new LinkedHashMap<>();
            files.keySet().forEach(name -> checksums.put(name, sums.get(names.indexOf(name))));
            staging.write(Summaries.FILE, Staging.text(earlier.next(summary, fileNames(), checksums)));
            staging.commit(earlier::wrote, warnings);
        }
        earlier.leftBeside(fileNames()).ifPresent(warnings);
    }
}
