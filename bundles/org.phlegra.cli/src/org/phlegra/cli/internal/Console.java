package org.phlegra.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.internal.output.Failures;
import org.phlegra.core.service.Progress;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.report.Report;

/** Results go to standard output; progress, warnings and errors to standard error. */
final class Console implements Progress {
    private static final long TERMINAL_PAUSE_NANOS = 100_000_000L;
    private static final long LOG_PAUSE_NANOS = 5_000_000_000L;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private final List<String> heldWarnings = new ArrayList<>();
    private final List<String> heldNotes = new ArrayList<>();
    private long lastUpdate = System.nanoTime();
    private boolean showingProgress;

    /** On a terminal progress rewrites one line; in a log it is a new line, and only when a run is long. */
    Console() {
        out = new PrintWriter(System.out, true, System.out.charset());
        err = new PrintWriter(System.err, true, System.err.charset());
        terminal = Boolean.getBoolean("phlegra.terminal");
    }

    @Override
    public synchronized void update(String task, double fraction) {
        long now = System.nanoTime();
        if (now - lastUpdate >= (terminal ? TERMINAL_PAUSE_NANOS : LOG_PAUSE_NANOS)) {
            lastUpdate = now;
            String line = printable(task) + " " + Math.round(100 * fraction) + "%";
            err.print(terminal ? "\r" + line + "\033[K" : line + "\n");
            err.flush();
            showingProgress = terminal;
        }
    }

    /** Holds a warning until there is a result, so that a failure is the only line the user must read. */
    @Override
    public synchronized void warn(String message) {
        heldWarnings.add(message);
    }

    @Override
    public synchronized void note(String message) {
        heldNotes.add(message);
    }

    /** Returns the notes that were not yet taken. */
    synchronized List<String> takeNotes() {
        List<String> notes = List.copyOf(heldNotes);
        heldNotes.clear();
        return notes;
    }

    /** Prints what was found, and below it how the input was understood. */
    void printWithNotes(List<String> lines) {
        List<String> notes = takeNotes();
        print(notes.isEmpty() ? lines : Lists.joined(lines, List.of(""), notes));
    }

    void print(String line) {
        print(List.of(line));
    }

    /** Saves a result, with progress and with a warning of any earlier file that is kept. */
    void save(Result result, Path folder) {
        AtomicInteger written = new AtomicInteger();
        result.save(
                folder,
                () -> update(
                        "Writing",
                        (double) written.incrementAndGet() / result.fileNames().size()),
                this::warn);
    }

    /** Saves a result, and prints its lines and where it is. */
    void deliver(Result result, Path folder) {
        save(result, folder);
        printWithNotes(result.lines());
        boolean hasReport = result.fileNames().contains(Report.FILE);
        print(List.of("", "Results are in " + folder + (hasReport ? "; open " + folder.resolve(Report.FILE) : "")));
    }

    synchronized void releaseWarnings() {
        clearProgress();
        heldWarnings.forEach(warning -> err.println("warning: " + printable(warning)));
        heldWarnings.clear();
    }

    synchronized void print(List<String> lines) {
        releaseWarnings();
        lines.forEach(line -> out.println(printable(line)));
    }

    synchronized void fail(String message) {
        clearProgress();
        err.println("phlegra: " + printable(message));
    }

    /** Shows the stack trace of a failure, if the user asked for that. */
    void trace(Throwable failure) {
        if (System.getenv("PHLEGRA_DEBUG") != null) {
            failure.printStackTrace(err);
        }
    }

    /** Reports a fault by the place where it was thrown. */
    void crash(Throwable fault) {
        trace(fault);
        String place = Stream.of(fault.getStackTrace())
                .map(StackTraceElement::getClassName)
                .filter(name -> !name.startsWith("java.") && !name.startsWith("jdk."))
                .findFirst()
                .orElse("Phlegra");
        fail("a fault in " + place + ": " + Failures.rootCause(fault) + "; PHLEGRA_DEBUG=1 shows more");
    }

    private void clearProgress() {
        if (showingProgress) {
            err.print("\r\033[K");
            err.flush();
            showingProgress = false;
        }
    }

    /** A name from a file must not break the line or steer the terminal. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
