package org.phlegra.core.util;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes lines of text and numbers in UTF-8. A number is written as {@link Decimals#exact} gives it, without making a string of it. */
public final class TextOutput {
    private static final int BUFFERED = 1 << 16;

    private final OutputStream out;
    private final byte[] digits = new byte[Decimals.LONGEST];
    private byte[] bytes = new byte[1024];
    private int size;
    private int ended;

    public TextOutput(OutputStream out) {
        this.out = new BufferedOutputStream(out);
    }

    /** Adds a text. */
    public TextOutput text(String text) {
        return bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    TextOutput bytes(byte[] text) {
        return padded(text, text.length, 0);
    }

    /** Adds a character of ASCII. */
    public TextOutput ascii(char character) {
        reserve(1);
        bytes[size++] = (byte) character;
        return this;
    }

    /** Adds a number, after as many spaces as bring it to a width. */
    public TextOutput number(double value, int width) {
        return padded(digits, Decimals.write(value, digits), width);
    }

    private TextOutput padded(byte[] text, int length, int width) {
        reserve(length + width);
        byte[] all = bytes;
        int at = size;
        for (int i = length; i < width; i++) {
            all[at++] = ' ';
        }
        System.arraycopy(text, 0, all, at, length);
        size = at + length;
        return this;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }

    /** Ends a line. */
    public void endLine() throws IOException {
        ended = ascii('\n').size;
        if (ended >= BUFFERED) {
            writeEnded();
        }
    }

    /** Passes all ended lines on to the stream, which stays open. */
    public void flush() throws IOException {
        writeEnded();
        out.flush();
    }

    private void writeEnded() throws IOException {
        out.write(bytes, 0, ended);
        size -= ended;
        System.arraycopy(bytes, ended, bytes, 0, size);
        ended = 0;
    }
}
