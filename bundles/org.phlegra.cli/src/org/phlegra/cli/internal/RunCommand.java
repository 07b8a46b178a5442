package org.phlegra.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.internal.Subject;
import org.phlegra.core.internal.output.FileNames;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Request;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Repeats what a project file records. */
final class RunCommand implements Subcommand {
    private static final Path DEFAULT_FOLDER = Path.of("phlegra-run");

    private final AlgorithmService service;
    private final Console console;

    RunCommand(AlgorithmService service, Console console) {
        this.service = service;
        this.console = console;
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Options.command("Repeats the runs of a project, with the interpretation saved in it.");
        Options.addFiles(spec, "PROJECT", false, "A project file saved by the workbench. It is not changed.");
        Options.addOutAndThreads(spec, DEFAULT_FOLDER);
        return spec;
    }

    @Override
    public void run(ParseResult arguments) {
        Path root = Options.value(arguments, Options.OUT).orElse(DEFAULT_FOLDER);
        Request request = Options.request(arguments, List.of());
        Path project = request.files().getFirst();
        List<Subject> subjects = RegistryService.subjectsOf(service);
        Subject subject = subjects.stream()
                .filter(candidate -> candidate.projectExtension().equals(Optional.of(FileNames.extension(project))))
                .findFirst()
                .orElseThrow(() -> new InputException(project + ": it is not a project; expected a file named "
                        + subjects.stream()
                                .flatMap(one -> one.projectExtension().stream())
                                .map(extension -> "." + extension)
                                .collect(Collectors.joining(" or "))));
        Subject.repeat(project, subject.runsOf(project, service, request.threads(), console), (name, result) -> {
            result.save(root.resolve(name));
            console.print(result.lines());
            console.print(List.of("", "Results are in " + root.resolve(name), ""));
        });
    }
}
