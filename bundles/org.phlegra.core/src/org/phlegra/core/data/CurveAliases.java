package org.phlegra.core.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/**
 * The names under which logging companies record one measurement: those that come with Phlegra, and those of the user's
 * file. A line of either is {@code RHOB = RHOZ, ZDEN}.
 */
public final class CurveAliases {
    /** Looking at the user's file for every curve of a thousand wells would take too long. */
    private static final long LOOK_AGAIN_NANOS = 1_000_000_000L;

    private static final Map<String, List<String>> BUILT_IN = builtIn();
    private static final AtomicReference<Optional<Reading>> LATEST = new AtomicReference<>(Optional.empty());

    private record Reading(Path file, long time, Map<String, List<String>> byName) {}

    private CurveAliases() {}

    /** Returns the user's file, which need not exist. */
    public static Path userFile() {
        return Optional.ofNullable(System.getProperty("phlegra.aliases", System.getenv("PHLEGRA_ALIASES")))
                .filter(path -> !path.isEmpty())
                .map(Path::of)
                .orElseGet(() -> Path.of(System.getProperty("user.home"), ".phlegra", "aliases.txt"));
    }

    /** Returns all names of a measurement in upper case, its usual one first; none if the name is not known. */
    public static List<String> of(String name) {
        Path file = userFile();
        Reading reading = LATEST.get()
                .filter(last -> last.file.equals(file) && System.nanoTime() - last.time < LOOK_AGAIN_NANOS)
                .orElseGet(() -> new Reading(file, System.nanoTime(), extended(BUILT_IN, userText(), file)));
        LATEST.set(Optional.of(reading));
        return reading.byName.getOrDefault(name.toUpperCase(Locale.ROOT), List.of());
    }

    /** Returns the text of the user's file; empty if there is none. */
    public static String userText() {
        Path file = userFile();
        try {
            byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
            boolean wide = bytes.length > 1 && bytes[0] + bytes[1] == (byte) 0xfe + (byte) 0xff;
            return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\ufeff", "");
        } catch (IOException e) {
            throw InputException.about(file, e);
        }
    }

    /** Takes at once the text that is about to be saved as the user's file, or refuses it by its line. */
    public static void adopt(String text) {
        LATEST.set(Optional.of(new Reading(userFile(), System.nanoTime(), extended(BUILT_IN, text, userFile()))));
    }

    private static Map<String, List<String>> builtIn() {
        try (InputStream in = Objects.requireNonNull(CurveAliases.class.getResourceAsStream("aliases.txt"))) {
            return extended(Map.of(), new String(in.readAllBytes(), StandardCharsets.UTF_8), "aliases.txt");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A name that a line gives to a measurement is taken from any other that had it. */
    private static Map<String, List<String>> extended(Map<String, List<String>> known, String text, Object file) {
        Map<String, List<String>> byName = new HashMap<>(known);
        List<String> lines = text.lines()
                .map(line -> line.replaceFirst("\\s#.*", "").strip())
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).isEmpty() || lines.get(i).startsWith("#")) {
                continue;
            }
            String[] sides = lines.get(i).toUpperCase(Locale.ROOT).split("\\s*=\\s*");
            if (sides.length != 2 || sides[0].isEmpty() || sides[0].contains(",")) {
                throw InputException.at(
                        file, i + 1L, "write a curve's usual name and then its others, as in RHOB = ZDNC, DENB");
            }
            List<String> added = Stream.of(sides[1].split("[,;]"))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
            List<String> names = Stream.concat(
                            byName.getOrDefault(sides[0], List.of(sides[0])).stream(), added.stream())
                    .distinct()
                    .toList();
            if (added.stream().anyMatch(byName::containsKey)) {
                byName.replaceAll((name, others) ->
                        others.stream().filter(other -> !added.contains(other)).toList());
            }
            names.forEach(name -> byName.put(name, names));
        }
        return byName;
    }
}
