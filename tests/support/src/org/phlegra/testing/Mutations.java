package org.phlegra.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;

/** Damages a sound file in many seeded ways, and demands of its parser a result or a clear refusal each time. */
public final class Mutations {

    /** The build tries the first quarter, and {@code ./build accuracy} all. */
    public static final int COUNT = "long".equals(System.getProperty("phlegra.trials")) ? 10_000 : 2_500;

    private static final long HEAP_BYTES = 256 << 20;
    private static final List<String> TOKENS = List.of(
            "",
            "0",
            "-1",
            "1e308",
            "-1e308",
            "1e-320",
            "2147483647",
            "99999999999999999999",
            "NaN",
            "-999.25",
            "null",
            "\"",
            ",",
            ";",
            ":",
            ".",
            "\t",
            "\n",
            "\r",
            "~",
            "~A",
            "#",
            "[",
            "[]",
            "{}",
            "(",
            "<",
            "\u0000",
            "\u00ff\u00ff\u00ff\u00ff",
            "\u007f\u00ff\u00ff\u00ff");

    private Mutations() {}

    /** Tries a parser on mutations of a sample, written to a file. */
    public static void survive(Path file, byte[] sample, Consumer<Path> parser) {
        survive(file, random -> mutate(sample, random), sample, parser);
    }

    /** Tries a parser on what a function makes of each seed. The sample itself must be read. */
    public static void survive(Path file, Function<Random, byte[]> mutation, byte[] sample, Consumer<Path> parser) {
        assertTrue(Runtime.getRuntime().maxMemory() <= HEAP_BYTES, "the test needs -Xmx256m to mean anything");
        parser.accept(Checkout.write(file, sample));
        // The limit only turns a hang into a failure.
        long refused = Assertions.assertTimeoutPreemptively(
                Duration.ofMinutes(5),
                () -> IntStream.range(0, COUNT)
                        .parallel()
                        .filter(seed -> isRefused(
                                file.resolveSibling(seed + "-" + file.getFileName()),
                                mutation.apply(new Random(seed * 0x9e3779b97f4a7c15L)),
                                parser))
                        .count());
        assertTrue(refused > 0 && refused < COUNT, refused + " were refused, so the mutations show little");
    }

    private static boolean isRefused(Path file, byte[] content, Consumer<Path> parser) {
        try {
            parser.accept(Checkout.write(file, content));
            return false;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            String message = String.valueOf(e.getMessage());
            if (!e.getClass().getSimpleName().equals("InputException")
                    || !message.contains(file.getFileName().toString())
                    || message.matches("(?s).*(java\\.|\\wException).*")) {
                throw new AssertionError(file.getFileName() + " ended in " + e, e);
            }
            return true;
        } finally {
            file.toFile().delete();
        }
    }

    /** Returns a sample with one to three changes. */
    public static byte[] mutate(byte[] sample, Random random) {
        StringBuilder bytes = new StringBuilder(new String(sample, StandardCharsets.ISO_8859_1));
        for (int changes = random.nextInt(1, 4); changes > 0 && !bytes.isEmpty(); changes--) {
            int at = place(bytes, random);
            int end = Math.min(bytes.length(), at + random.nextInt(1, 40));
            String token = TOKENS.get(random.nextInt(TOKENS.size()));
            switch (random.nextInt(9)) {
                case 0 -> bytes.setLength(at);
                case 1 -> bytes.delete(at, end);
                case 2 -> bytes.insert(at, bytes.substring(at, end).repeat(random.nextInt(1, 30)));
                case 3 -> bytes.insert(at, token);
                case 4 -> bytes.replace(at, at + token.length(), token);
                case 5 -> bytes.setCharAt(at, (char) (bytes.charAt(at) ^ 1 << random.nextInt(8)));
                case 6 -> bytes.setCharAt(at, (char) random.nextInt(256));
                default -> {
                    Matcher number = Pattern.compile("-?\\d[\\d.]*").matcher(bytes);
                    if (number.find(at)) {
                        bytes.replace(number.start(), number.end(), token);
                    }
                }
            }
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Prefers places near content to the long stretches of padding that binary formats have. */
    private static int place(CharSequence bytes, Random random) {
        int at = random.nextInt(bytes.length());
        for (int tries = random.nextInt(30);
                tries > 0 && bytes.charAt(at) == bytes.charAt(Math.min(at + 3, bytes.length() - 1));
                tries--) {
            at = random.nextInt(bytes.length());
        }
        return at;
    }
}
