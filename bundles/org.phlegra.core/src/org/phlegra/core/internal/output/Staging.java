package org.phlegra.core.internal.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.phlegra.core.data.InputException;

/**
 * Writes files whole or not at all. They are made in a hidden folder beside their destination, and renamed into place
 * only when all are complete. A failure, or Ctrl-C, removes the hidden folder and leaves earlier files as they were.
 */
public final class Staging implements AutoCloseable {

    /** Produces the content of one file. */
    @FunctionalInterface
    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path folder;
    private final Path hidden;
    private final List<String> names = new ArrayList<>();
    private final Thread onExit = new Thread(this::discard, "Discard unfinished files");
    private final Object lock = new Object();
    private boolean discarded;

    private Staging(Path folder, Path hidden) {
        this.folder = folder;
        this.hidden = hidden;
    }

    /** Prepares to write into a folder, which is created if need be. */
    public static Staging in(Path folder) {
        try {
            Staging staging =
                    new Staging(folder, Files.createTempDirectory(Files.createDirectories(folder), ".phlegra-"));
            Runtime.getRuntime().addShutdownHook(staging.onExit);
            return staging;
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    /** Writes or replaces a single file. */
    public static void replace(Path file, Source source) {
        try (Staging staging = in(file.toAbsolutePath().resolveSibling(""))) {
            staging.write(FileNames.name(file), source);
            staging.commit();
        }
    }

    /** Writes or replaces a single file of UTF-8 text. */
    public static void replace(Path file, String text) {
        replace(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Makes a file, under a path relative to the folder. */
    public void write(String name, Source source) {
        try (FileChannel channel = create(name)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            source.writeTo(out);
            out.flush();
            // Without this, a power cut soon after the rename could leave an empty file in place of the old one.
            channel.force(false);
        } catch (IOException e) {
            throw cannotWrite(folder.resolve(name), e);
        }
    }

    private FileChannel create(String name) throws IOException {
        synchronized (lock) {
            requireAlive();
            names.add(name);
            return FileChannel.open(staged(names.size() - 1), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        }
    }

    private Path staged(int index) {
        return hidden.resolve(Integer.toString(index));
    }

    /** Moves the files into place. */
    public void commit() {
        synchronized (lock) {
            requireAlive();
            Path target = folder;
            try {
                // All that can be foreseen fails here, before the first old file is replaced.
                for (String name : names) {
                    target = folder.resolve(name);
                    Files.createDirectories(target.toAbsolutePath().resolveSibling(""));
                    if (Files.isDirectory(target)) {
                        throw new IOException("a folder has that name");
                    }
                }
                for (int i = 0; i < names.size(); i++) {
                    target = folder.resolve(names.get(i));
                    Files.move(staged(i), target, StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException e) {
                throw cannotWrite(target, e);
            }
        }
    }

    private void requireAlive() {
        if (discarded) {
            throw new CancellationException();
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException alreadyExiting) {
            // The hook is running, and has nothing left to do.
        }
    }

    private void discard() {
        synchronized (lock) {
            discarded = true;
            try {
                for (int i = 0; i < names.size(); i++) {
                    Files.deleteIfExists(staged(i));
                }
                Files.deleteIfExists(hidden);
            } catch (IOException leftBehind) {
                // A hidden folder that stays harms nothing, and this must not hide why the writing failed.
            }
        }
    }

    private static InputException cannotWrite(Path path, IOException cause) {
        return new InputException(path + ": cannot write: " + Failures.describe(cause), cause);
    }
}
