package org.phlegra.io.internal.segy;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The textual headers: 40 lines of 80 characters, in EBCDIC or ASCII. */
final class TextHeader {
    static final int BYTES = 3200;
    static final int LINE = 80;
    static final Charset EBCDIC = Charset.forName("IBM037");

    private TextHeader() {}

    /** Returns some bytes as text, in whichever code gives more letters, digits and spaces. */
    static String decode(ByteBuffer buffer, int at, int length) {
        byte[] bytes = new byte[length];
        buffer.get(at, bytes);
        return Stream.of(StandardCharsets.ISO_8859_1, EBCDIC)
                .map(code -> new String(bytes, code))
                .max(Comparator.comparingLong(text -> text.chars()
                        .filter(c -> c == ' ' || c < 128 && Character.isLetterOrDigit(c))
                        .count()))
                .orElseThrow();
    }

    /** Returns the lines of a header. Extended headers may end their lines, and need not fill them. */
    static List<String> lines(String text) {
        boolean carded = text.lines().count() < 3 || text.indexOf('\n') % LINE == LINE - 1;
        Stream<String> lines = carded
                ? IntStream.range(0, text.length() / LINE)
                        .mapToObj(line -> text.substring(line * LINE, (line + 1) * LINE))
                : text.lines();
        return lines.map(line -> line.replaceAll("\\p{Cc}", " ").stripTrailing())
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
