package org.phlegra.cli.internal;

import java.util.List;
import org.phlegra.core.data.Described;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.Installation;
import org.phlegra.core.service.Request;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Tells what a file holds. */
final class InfoCommand implements Subcommand {
    private final Installation service;
    private final Console console;

    InfoCommand(Installation service, Console console) {
        this.service = service;
        this.console = console;
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Options.command("Tells what a file holds.");
        Options.addFiles(spec, "FILE", false, "Any file that an installed reader knows.");
        spec.addOption(OptionSpec.builder("--json")
                .type(boolean.class)
                .description("Print JSON, for programs.")
                .build());
        service.readerParameters(Object.class).forEach(parameter -> Options.add(spec, parameter));
        return spec;
    }

    @Override
    public void run(ParseResult arguments) {
        Request request = Options.request(arguments, service.readerParameters(Object.class));
        List<Object> values = service.read(Object.class, request, console);
        service.check(values, console::warn);
        Described content = switch (values.getFirst()) {
            case Described described -> described;
            case Well first ->
                new WellInfo(values.stream().map(Well.class::cast).toList());
            case Sounding first ->
                new SoundingInfo(values.stream().map(Sounding.class::cast).toList());
            case TraceFile traces -> SeismicInfo.of(traces, console);
            default -> new OwnWords(values.stream().map(String::valueOf).toList());
        };
        if (arguments.hasMatchedOption("--json")) {
            List<String> notes = console.takeNotes();
            Fields facts = notes.isEmpty() ? content.facts() : content.facts().withTexts("notes", notes);
            console.print(facts.toJson().lines().toList());
        } else {
            console.printWithNotes(content.lines());
        }
    }

    /** Describes values of a type that Phlegra does not know by their own text. */
    private record OwnWords(List<String> lines) implements Described {
        @Override
        public Fields facts() {
            return Fields.EMPTY.withTexts("values", lines);
        }
    }
}
