package org.phlegra.io.internal.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;

/** Reads a text file however it was saved. The result has only {@code \n} as line end, and no control characters. */
public final class TextFile {
    public static final Parameter<Charset> ENCODING = Parameter.text("encoding", TextFile::charset)
            .withHelp("Character encoding of files without a byte-order mark, such as windows-1251 or GBK."
                    + " Otherwise UTF-8 is tried, then windows-1252.");

    /** A Java string cannot hold much more. */
    private static final long LARGEST_BYTES = 1L << 30;

    private static final int SNIFFED_BYTES = 4096;
    private static final char DOS_END_OF_FILE = 0x1a;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[0-9;]*m");
    private static final Pattern INVISIBLE = Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\x7f\\u200b\\ufeff]");
    private static final Pattern WIDE_SPACE = Pattern.compile("[\\u00a0\\u2007\\u2009\\u202f\\u3000]");

    private TextFile() {}

    /** Returns the text of a file. */
    public static String read(Path file, Context context) throws IOException {
        byte[] bytes = bytes(file);
        Optional<Charset> charset = markedCharset(bytes).or(() -> context.find(ENCODING));
        if (charset.isPresent()) {
            return tidy(decodeStrictly(file, bytes, charset.get()));
        }
        if (isBinary(bytes)) {
            throw new InputException(file + ": it is not a text file");
        }
        if (isPlainAscii(bytes)) {
            return withUnixLineEnds(new String(bytes, StandardCharsets.ISO_8859_1));
        }
        return tidy(decodeUtf8OrWestern(file, bytes, context));
    }

    /** Returns the text of a file that Phlegra wrote, unchanged but for any byte-order mark an editor gave it. */
    public static String readUnicode(Path file) throws IOException {
        byte[] bytes = bytes(file);
        return decodeStrictly(file, bytes, markedCharset(bytes).orElse(StandardCharsets.UTF_8))
                .replaceFirst("^\\ufeff", "");
    }

    private static byte[] bytes(Path file) throws IOException {
        if (Files.size(file) > LARGEST_BYTES) {
            throw new InputException(file + ": a text file can have at most 1 GiB; split it by well");
        }
        return Files.readAllBytes(file);
    }

    /** Returns the start of a file as text, well enough to recognise its format. */
    public static String preview(byte[] head) {
        return tidy(new String(head, markedCharset(head).orElse(StandardCharsets.UTF_8)));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException("'" + name + "' is not a known encoding; try UTF-8 or windows-1252", e);
        }
    }

    private static Optional<Charset> markedCharset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.startsWith("efbbbf")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        // Without a mark, UTF-16 still shows: every other byte of Latin text is zero.
        if (start.matches("fffe.*|((?!00)..00){2}")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return start.matches("feff.*|(00(?!00)..){2}") ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    private static boolean isBinary(byte[] bytes) {
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        // Zeros are left out, because fixed-width exports pad their text with them.
        long controls = IntStream.range(0, length)
                .filter(i -> bytes[i] > 0 && bytes[i] < '\t' || bytes[i] > '\r' && bytes[i] < DOS_END_OF_FILE)
                .count();
        return controls > 2 + length / 100;
    }

    /** Adding one turns DEL, like the bytes above it, into a negative number or zero. */
    private static boolean isPlainAscii(byte[] bytes) {
        for (byte b : bytes) {
            if ((byte) (b + 1) <= ' ' && b != '\n' && b != '\r' && b != '\t') {
                return false;
            }
        }
        return true;
    }

    private static String decodeStrictly(Path file, byte[] bytes, Charset charset) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            return charset.newDecoder().decode(in).toString();
        } catch (CharacterCodingException e) {
            long line = lineOfEnd(new String(bytes, 0, in.position(), charset));
            throw InputException.at(file, line, "the text is not valid " + charset + "; the file may be cut short");
        }
    }

    /** Reads as windows-1252 just the bytes that are not UTF-8, which also suits a file edited in both. */
    private static String decodeUtf8OrWestern(Path file, byte[] bytes, Context context) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int firstGuess = -1;
        while (decoder.decode(in, out, true).isError()) {
            firstGuess = firstGuess < 0 ? out.position() : firstGuess;
            out.put(new String(new byte[] {in.get()}, WESTERN));
        }
        String text = out.flip().toString();
        if (firstGuess < 0) {
            return text;
        }
        Charset guess = isCyrillic(text) ? CYRILLIC : WESTERN;
        context.warn(file + ", line " + lineOfEnd(text.substring(0, firstGuess))
                + ": the text is not UTF-8 and was read as " + guess + "; if names look wrong, give " + ENCODING);
        return guess.equals(CYRILLIC) ? new String(bytes, CYRILLIC) : text;
    }

    /** Read as Western, Cyrillic letters become accented ones. Real accents stand among plain letters, and these among each other. */
    private static boolean isCyrillic(String western) {
        int balance = 0;
        for (int i = 1; i < western.length(); i++) {
            char first = western.charAt(i - 1);
            char second = western.charAt(i);
            if (Math.max(first, second) >= 'À'
                    && Math.max(first, second) <= 'ÿ'
                    && Character.isLetter(first)
                    && Character.isLetter(second)) {
                balance += Math.min(first, second) >= 'À' ? 1 : -1;
            }
        }
        return balance > 0;
    }

    private static long lineOfEnd(String text) {
        return (text + ".").lines().count();
    }

    /** Returns text with plain line ends and spaces, and without what cannot be seen. */
    public static String tidy(String text) {
        if (isPlainAscii(text.getBytes(StandardCharsets.UTF_8))) {
            return withUnixLineEnds(text);
        }
        String lines = TERMINAL_COLOUR.matcher(withUnixLineEnds(text)).replaceAll("");
        String visible =
                WIDE_SPACE.matcher(INVISIBLE.matcher(lines).replaceAll("")).replaceAll(" ");
        return Normalizer.normalize(visible, Normalizer.Form.NFC);
    }

    private static String withUnixLineEnds(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
