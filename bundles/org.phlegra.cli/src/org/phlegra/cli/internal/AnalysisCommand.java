package org.phlegra.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.Folders;
import org.phlegra.core.internal.Summaries;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.core.internal.output.Failures;
import org.phlegra.core.internal.output.FileNames;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Request;
import org.phlegra.figure.internal.report.Report;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command of any analysis. */
final class AnalysisCommand implements Subcommand {

    /** Some file systems keep times no finer than this. */
    private static final long EDIT_MILLIS = 2000;

    private final Analysis analysis;
    private final AlgorithmService service;
    private final Console console;

    AnalysisCommand(Analysis analysis, AlgorithmService service, Console console) {
        this.analysis = analysis;
        this.service = service;
        this.console = console;
    }

    private Path defaultFolder() {
        return Path.of("phlegra-" + analysis.id());
    }

    private List<Parameter<?>> parameters() {
        List<Parameter<?>> parameters = new ArrayList<>(analysis.parameters());
        analysis.inputs().forEach(input -> parameters.addAll(service.readerParameters(input.type())));
        return parameters;
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Options.command(analysis.description());
        analysis.inputs().forEach(input -> Options.addFiles(spec, input.label(), input.isMany(), input.help()));
        analysis.parameters().forEach(parameter -> Options.add(spec, parameter));
        Options.addRunOptions(spec, defaultFolder());
        parameters().forEach(parameter -> Options.add(spec, parameter));
        return spec;
    }

    @Override
    public void run(ParseResult arguments) {
        Path folder = Options.value(arguments, Options.OUT).orElse(defaultFolder());
        Request request = Options.request(arguments, parameters());
        Result result = service.run(analysis.id(), request, console);

        List<Path> inputs = new ArrayList<>(request.files());
        request.files().stream().filter(Files::isDirectory).forEach(given -> inputs.addAll(Folders.sourcesIn(given)));
        parameters()
                .forEach(parameter -> Options.value(arguments, parameter)
                        .filter(Path.class::isInstance)
                        .ifPresent(file -> inputs.add((Path) file)));
        result.fileNames().forEach(name -> refuseToReplace(folder.resolve(name), inputs));

        List<String> leftOver = leftOver(folder, result);
        result.fileNames().forEach(name -> keepIfEdited(folder.resolve(name)));
        AtomicInteger written = new AtomicInteger();
        result.save(
                folder,
                () -> console.update(
                        "Writing",
                        (double) written.incrementAndGet() / result.fileNames().size()));
        if (!leftOver.isEmpty()) {
            console.warn(folder + " still holds " + Decimals.count(leftOver.size(), "file")
                    + " of an earlier run, such as " + leftOver.getFirst());
        }

        console.print(result.lines());
        boolean hasReport = result.fileNames().contains(Report.FILE);
        console.print(
                List.of("", "Results are in " + folder + (hasReport ? "; open " + folder.resolve(Report.FILE) : "")));
    }

    /** A run writes its summary last, so a file that is younger than that is the user's work, such as filled-in suggestions. */
    private void keepIfEdited(Path file) {
        long run = file.resolveSibling("summary.json").toFile().lastModified();
        if (run > 0 && file.toFile().lastModified() > run + EDIT_MILLIS) {
            Path copy = file.resolveSibling("edited-" + FileNames.name(file));
            Staging.replace(copy, out -> Files.copy(file, out));
            console.warn(file + " was changed after the last run, and is kept as " + copy);
        }
    }

    /** They are not deleted, because one of them may be what the user is working from. */
    private static List<String> leftOver(Path folder, Result result) {
        try {
            return Summaries.filesIn(folder).stream()
                    .filter(name -> !result.fileNames().contains(name) && Files.exists(folder.resolve(name)))
                    .toList();
        } catch (InvalidPathException notOurSummary) {
            return List.of();
        }
    }

    private static void refuseToReplace(Path output, List<Path> inputs) {
        try {
            for (Path input : Files.exists(output) ? inputs : List.<Path>of()) {
                if (Files.exists(input) && Files.isSameFile(output, input)) {
                    throw new InputException(
                            input + ": the results would replace this input; give another " + Options.OUT);
                }
            }
        } catch (IOException e) {
            throw new InputException(output + ": " + Failures.describe(e), e);
        }
    }
}
