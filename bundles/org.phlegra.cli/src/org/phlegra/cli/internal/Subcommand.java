package org.phlegra.cli.internal;

import org.phlegra.core.data.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One command of {@code phlegra}. */
interface Subcommand {

    /** Returns its syntax and help. */
    CommandSpec spec();

    /** Runs it. It fails by throwing an {@link InputException}. */
    void run(ParseResult arguments);
}
