package org.phlegra.core.internal.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** Checksums (CRC-32C), which notice a change that was not made to deceive. */
public final class Checksums {
    private Checksums() {}

    /** Writes some content to a stream, and returns its checksum. */
    static String write(Staging.Source content, OutputStream out) throws IOException {
        CRC32C checksum = new CRC32C();
        OutputStream buffered = new BufferedOutputStream(new CheckedOutputStream(out, checksum), 1 << 16);
        content.writeTo(buffered);
        buffered.flush();
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }

    /** Returns the checksum of some content; the empty string if it cannot be read. */
    public static String of(Staging.Source content) {
        try {
            return write(content, OutputStream.nullOutputStream());
        } catch (IOException unreadable) {
            return "";
        }
    }

    static String of(Path file) {
        return of(out -> Files.copy(file, out));
    }
}
