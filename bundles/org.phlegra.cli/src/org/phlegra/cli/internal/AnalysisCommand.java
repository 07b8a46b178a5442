package org.phlegra.cli.internal;

import java.nio.file.Path;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.service.AlgorithmService;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command of any analysis. */
final class AnalysisCommand implements Subcommand {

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

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Options.command(analysis.description());
        analysis.inputs().forEach(input -> Options.addFiles(spec, input.label(), input.isMany(), input.help()));
        analysis.parameters().forEach(parameter -> Options.add(spec, parameter));
        Options.addRunOptions(spec, defaultFolder());
        service.parametersOf(analysis).forEach(parameter -> Options.add(spec, parameter));
        return spec;
    }

    @Override
    public void run(ParseResult arguments) {
        Path folder = Options.value(arguments, Options.OUT).orElse(defaultFolder());
        Result result = service.run(analysis.id(), Options.request(arguments, service.parametersOf(analysis)), console);
        console.deliver(result, folder);
    }
}
