package org.phlegra.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.Installation;
import org.phlegra.core.internal.output.Failures;
import org.phlegra.core.service.Phlegra;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs its command, and turns what went wrong into one line and an exit status. */
final class Cli {
    static final int BAD_INPUT = 1;
    static final int BAD_USAGE = 2;

    private final Console console;
    private final List<String> problems;
    private final Map<String, Subcommand> commands = new LinkedHashMap<>();

    Cli(Installation service, Console console) {
        this.console = console;
        this.problems = service.problems();
        commands.put("demo", new DemoCommand(service, console));
        commands.put("list", new ListCommand(service, console));
        commands.put("info", new InfoCommand(service, console));
        commands.put("run", new RunCommand(service, console));
        service.analyses()
                .forEach(analysis -> commands.put(analysis.id(), new AnalysisCommand(analysis, service, console)));
    }

    int execute(String... arguments) {
        problems.forEach(console::warn);
        CommandLine root = parser(
                arguments.length > 0 && commands.containsKey(arguments[0]) ? Set.of(arguments[0]) : commands.keySet());
        try {
            ParseResult parsed = root.parseArgs(arguments);
            ParseResult command = parsed.subcommand();
            if (parsed.isVersionHelpRequested()) {
                console.print("Phlegra " + Phlegra.version());
            } else if (command == null || command.isUsageHelpRequested() || parsed.isUsageHelpRequested()) {
                CommandLine asked =
                        command == null ? root : command.commandSpec().commandLine();
                console.print(
                        asked.getUsageMessage(CommandLine.Help.Ansi.OFF).lines().toList());
            } else {
                Objects.requireNonNull(commands.get(command.commandSpec().name()))
                        .run(command);
            }
            return 0;
        } catch (ParameterException e) {
            // The command may be missing because its bundle is broken.
            if (e.getCommandLine().getParent() == null) {
                console.releaseWarnings();
            }
            console.fail(usageProblem(e));
            return BAD_USAGE;
        } catch (InputException e) {
            console.trace(e);
            console.fail(e.getMessage());
            return e.isOfUsage() ? BAD_USAGE : BAD_INPUT;
        } catch (CancellationException e) {
            console.fail("cancelled");
        } catch (OutOfMemoryError e) {
            console.fail(Failures.OUT_OF_MEMORY);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            console.crash(e);
        }
        return BAD_INPUT;
    }

    /** Describing every command would delay the one that is named. */
    private CommandLine parser(Set<String> names) {
        CommandSpec root = Options.command(Installation.PURPOSE).name("phlegra");
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        root.usageMessage()
                .footer(
                        "",
                        "Without a command, phlegra [FILE...] opens the workbench.",
                        "Start with: phlegra demo",
                        "For a command's options: phlegra COMMAND --help");
        names.forEach(name -> root.addSubcommand(
                name, Objects.requireNonNull(commands.get(name)).spec()));
        return new CommandLine(root).setExpandAtFiles(false).setInterpolateVariables(false);
    }

    private static String usageProblem(ParameterException problem) {
        String command = problem.getCommandLine().getCommandSpec().qualifiedName();
        String message = String.valueOf(problem.getMessage());
        if (problem instanceof UnmatchedArgumentException unmatched) {
            if (!unmatched.isUnknownOption() && problem.getCommandLine().getParent() == null) {
                message = "There is no command '" + unmatched.getUnmatched().getFirst() + "'";
            }
            if (!unmatched.getSuggestions().isEmpty()) {
                message += " (did you mean " + unmatched.getSuggestions().getFirst() + "?)";
            }
        }
        return message + ". See '" + command + " --help'.";
    }
}
