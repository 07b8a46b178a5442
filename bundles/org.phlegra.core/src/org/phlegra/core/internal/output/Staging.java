package org.phlegra.core.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.FileNames;

/**
 * The one way in which files are written: whole or not at all. They are made in a hidden folder beside their destination, and
 * renamed into place only when all are complete. A failure, or Ctrl-C, removes the hidden folder and leaves earlier files as
 * they were. A file that is replaced keeps its permissions, and a symbolic link is written through.
 */
public final class Staging implements AutoCloseable {
    private static final int MOST_LINKS = 40;

    /** Produces the content of one file. */
    @FunctionalInterface
    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A file in the making, and the one whose permissions it is to have. */
    private record Entry(String name, Path staged, Path target, Path model) {}

    private final Path folder;
    private final Map<Path, Path> hiddenFolders = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Thread onExit = new Thread(this::discard, "Discard unfinished files");
    private final Object lock = new Object();
    private boolean discarded;

    private Staging(Path folder) {
        this.folder = folder;
    }

    /** Prepares to write into a folder, which is created if need be. */
    public static Staging in(Path folder) {
        Staging staging = new Staging(folder);
        try {
            staging.hiddenIn(Files.createDirectories(folder.toAbsolutePath()));
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
        Runtime.getRuntime().addShutdownHook(staging.onExit);
        return staging;
    }

    /** Returns content of UTF-8 text. */
    public static Source text(String text) {
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes or replaces a single file. */
    public static void replace(Path file, Source source) {
        try (Staging staging = in(file.resolveSibling(""))) {
            staging.write(FileNames.name(file), source);
            staging.commit();
        }
    }

    /** Writes a single file. Another by that name is kept as {@code edited-NAME}, with a warning. */
    public static void replaceKeeping(Path file, Source source, Consumer<String> warnings) {
        try (Staging staging = in(file.resolveSibling(""))) {
            staging.write(FileNames.name(file), source);
            staging.commit(name -> false, warnings);
        }
    }

    /** Refuses a file that is one of the user's data, under whatever name or link. */
    public static void refuseToReplace(Path file, Collection<Path> data) {
        if (data.stream().anyMatch(other -> isSame(file, other))) {
            throw new InputException(file + ": the results would replace this input; choose another name or folder");
        }
    }

    /** Tells whether two paths lead to one file. */
    public static boolean isSame(Path file, Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException absent) {
            return false;
        }
    }

    /** Makes a file, under a path relative to the folder, and returns its checksum. */
    public String write(String name, Source source) {
        return write(name, name, source);
    }

    /** Makes a copy of a file as it is before the commit, as private as that is. */
    public void copy(String name, String copyName) {
        write(copyName, name, out -> Files.copy(folder.resolve(name), out));
    }

    private String write(String name, String model, Source source) {
        try (FileChannel channel = create(name, model)) {
            String checksum = Checksums.write(source, Channels.newOutputStream(channel));
            // Without this, a power cut soon after the rename could leave an empty file in place of the old one.
            channel.force(false);
            return checksum;
        } catch (IOException e) {
            throw cannotWrite(folder.resolve(name), e);
        }
    }

    private Path hiddenIn(Path parent) throws IOException {
        if (!hiddenFolders.containsKey(parent)) {
            hiddenFolders.put(parent, Files.createTempDirectory(parent, ".phlegra-"));
        }
        return hiddenFolders.getOrDefault(parent, parent);
    }

    private FileChannel create(String name, String model) throws IOException {
        synchronized (lock) {
            requireAlive();
            Path target = folder.resolve(name).toAbsolutePath();
            for (int links = 0; Files.isSymbolicLink(target); links++) {
                if (links == MOST_LINKS) {
                    throw new IOException("its symbolic links go round in a circle");
                }
                target = target.resolveSibling(Files.readSymbolicLink(target));
            }
            // A rename cannot cross file systems, and a link may lead to another.
            Path beside =
                    Files.isDirectory(target.resolveSibling("")) ? target.resolveSibling("") : folder.toAbsolutePath();
            Path staged = hiddenIn(beside).resolve(Integer.toString(entries.size()));
            entries.add(new Entry(name, staged, target, folder.resolve(model)));
            return FileChannel.open(staged, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        }
    }

    /** Moves the files into place, after keeping each different one that is in the way, unless it is {@code expendable}. */
    public void commit(Predicate<String> expendable, Consumer<String> warnings) {
        List<String> kept = new ArrayList<>();
        for (Entry entry : List.copyOf(entries)) {
            if (Files.isRegularFile(entry.target)
                    && !expendable.test(entry.name)
                    && !Checksums.of(entry.target).equals(Checksums.of(entry.staged))) {
                String copy = IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number ->
                                entry.name.replaceFirst("[^/]*$", "edited-" + (number > 1 ? number + "-" : "") + "$0"))
                        .filter(name -> !Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
                        .findFirst()
                        .orElseThrow();
                copy(entry.name, copy);
                kept.add(
                        folder.resolve(entry.name) + " may hold your own work, and is kept as " + folder.resolve(copy));
                // The copy goes into place before what it keeps is replaced.
                entries.addFirst(entries.removeLast());
            }
        }
        commit();
        kept.forEach(warnings);
    }

    /** Moves the files into place. */
    public void commit() {
        synchronized (lock) {
            requireAlive();
            String name = "";
            try {
                // All that can be foreseen fails here, before the first old file is replaced.
                for (Entry entry : entries) {
                    name = entry.name;
                    Files.createDirectories(entry.target.resolveSibling(""));
                    if (Files.isDirectory(entry.target)) {
                        throw new IOException("a folder has that name");
                    }
                    copyPermissions(entry.model, entry.staged);
                }
                for (Entry entry : entries) {
                    name = entry.name;
                    Files.move(entry.staged, entry.target, StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException e) {
                throw cannotWrite(folder.resolve(name), e);
            }
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null && Files.exists(from)) {
            PosixFileAttributes earlier = Files.readAttributes(from, PosixFileAttributes.class);
            try {
                view.setPermissions(earlier.permissions());
                view.setGroup(earlier.group());
            } catch (FileSystemException notAllowed) {
                // Some file systems have no permissions, and only a member may give a file to a group.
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
                for (Path path : Stream.concat(entries.stream().map(Entry::staged), hiddenFolders.values().stream())
                        .toList()) {
                    Files.deleteIfExists(path);
                }
            } catch (IOException leftBehind) {
                // A hidden folder that stays harms nothing, and this must not hide why the writing failed.
            }
        }
    }

    private static InputException cannotWrite(Path path, IOException cause) {
        return InputException.about(path + ": cannot write", cause);
    }
}
