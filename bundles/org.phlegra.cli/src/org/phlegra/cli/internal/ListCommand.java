package org.phlegra.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.phlegra.core.algorithm.Algorithm;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.data.Table;
import org.phlegra.core.service.AlgorithmService;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Lists what is installed. */
final class ListCommand implements Subcommand {
    private final AlgorithmService service;
    private final Console console;

    ListCommand(AlgorithmService service, Console console) {
        this.service = service;
        this.console = console;
    }

    @Override
    public CommandSpec spec() {
        return Options.command("Lists the installed classifiers, analyses and file formats.");
    }

    @Override
    public void run(ParseResult arguments) {
        Set<String> classifiers =
                service.classifiers().stream().map(Classifier::id).collect(Collectors.toSet());
        List<Table.Row> rows = new ArrayList<>();
        service.classifiers().forEach(classifier -> rows.add(row("classifier", classifier)));
        service.analyses().stream()
                .filter(analysis -> !classifiers.contains(analysis.id()))
                .forEach(analysis -> rows.add(row("analysis", analysis)));
        service.readers().forEach(reader -> rows.add(row("reader", reader)));
        console.print(new Table(List.of("Kind", "Id", "Name", "What it does"), 4, rows).toLines());
    }

    private static Table.Row row(String kind, Algorithm algorithm) {
        return new Table.Row(List.of(kind, algorithm.id(), algorithm.name(), algorithm.description()));
    }
}
