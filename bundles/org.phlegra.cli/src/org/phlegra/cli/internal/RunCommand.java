package org.phlegra.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.Installation;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.ProjectType;
import org.phlegra.core.internal.project.Runner;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.FileNames;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Repeats what a project file records. */
final class RunCommand implements Subcommand {
    private static final Path DEFAULT_FOLDER = Path.of("phlegra-run");

    private final Installation service;
    private final Console console;

    RunCommand(Installation service, Console console) {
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
        ProjectType<?> type = service.projectTypes().stream()
                .filter(candidate -> candidate.extension().equals(FileNames.extension(project)))
                .findFirst()
                .orElseThrow(() -> new InputException(project + ": it is not a project; expected a file named "
                        + service.projectTypes().stream()
                                .map(one -> "." + one.extension())
                                .collect(Collectors.joining(" or "))));
        Runner.of(type, new ProjectContext(project, service, request.threads())).repeatAll(console, (name, result) -> {
            console.deliver(result, root.resolve(name));
            console.print("");
        });
    }
}
