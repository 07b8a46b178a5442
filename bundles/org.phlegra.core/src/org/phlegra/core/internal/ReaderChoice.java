package org.phlegra.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.DataReader;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.FileNames;

/** Picks the readers to try on a file: by its content if any reader recognises that, and otherwise by its extension. */
public final class ReaderChoice {
    private static final int HEAD_BYTES = 8192;

    private ReaderChoice() {}

    static List<DataReader<?>> choose(List<DataReader<?>> installed, Path file, Class<?> type) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": it is a folder; name the files in it");
        }
        byte[] head = head(file);
        if (head.length == 0) {
            throw new InputException(file + ": the file is empty");
        }
        List<DataReader<?>> readers = giving(type, installed);
        String extension = FileNames.extension(file);
        List<DataReader<?>> fitting = Stream.concat(
                        readers.stream()
                                .filter(reader -> recognises(reader, head))
                                .limit(1),
                        readers.stream().filter(reader -> reader.extensions().contains(extension)))
                .distinct()
                .toList();
        if (isLis(head)
                && fitting.stream()
                        .noneMatch(reader ->
                                recognises(reader, head) || reader.extensions().contains("lis"))) {
            throw new InputException(
                    file
                            + ": it is a LIS file, a tape format older than DLIS, and no installed reader takes those; convert it to LAS or DLIS");
        }
        if (fitting.isEmpty()) {
            throw new InputException(file + ": it is not of a kind that fits here; expected " + describe(readers));
        }
        return recognises(fitting.getFirst(), head) ? fitting.subList(0, 1) : fitting;
    }

    /** LIS 79 begins with the header of a reel or a tape, of 132 bytes, or that of a file, of 62. A tape image has 12 bytes before it. */
    private static boolean isLis(byte[] head) {
        return HexFormat.of()
                .formatHex(head, 0, Math.min(head.length, 18))
                .matches("(0{16}.{8})?(008[4-9a]....8[24]|00(3e|4[0-4])....80)00.*");
    }

    /** Returns the readers of one type of value. */
    public static List<DataReader<?>> giving(Class<?> type, List<DataReader<?>> installed) {
        return installed.stream()
                .filter(reader -> type.isAssignableFrom(reader.type()))
                .toList();
    }

    /** Returns the reader that knows a file by its content, if any does. */
    static Optional<DataReader<?>> recogniser(List<DataReader<?>> readers, Path file) {
        try {
            byte[] head = head(file);
            return readers.stream().filter(reader -> recognises(reader, head)).findFirst();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static byte[] head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(HEAD_BYTES);
        }
    }

    /** A reader that fails on a foreign file must not keep the right reader from it. */
    private static boolean recognises(DataReader<?> reader, byte[] head) {
        try {
            return reader.recognises(head.clone());
        } catch (RuntimeException | LinkageError e) {
            return false;
        }
    }

    static String describe(List<DataReader<?>> readers) {
        return readers.stream()
                .map(reader -> reader.name() + " (." + String.join(", .", reader.extensions()) + ")")
                .collect(Collectors.joining(" or "));
    }
}
