package org.phlegra.io.internal.las;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phlegra.core.algorithm.AbstractReader;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Well;
import org.phlegra.io.internal.text.Frames;
import org.phlegra.io.internal.text.MissingValues;
import org.phlegra.io.internal.text.TextFile;

/** Reads a LAS file as one well. */
public final class LasReader extends AbstractReader<Well> {
    public LasReader() {
        super(
                "las",
                "LAS",
                "Well logs in the Log ASCII Standard, versions 1.2, 2.0 and 3.0.",
                Well.class,
                List.of("las"),
                List.of(Frames.FRAME, MissingValues.NULL, MissingValues.DECLARED_ONLY, TextFile.ENCODING));
    }

    @Override
    public boolean recognises(byte[] head) {
        return TextFile.preview(head).lines().anyMatch(line -> line.matches("(?i)\\s*~\\s*V.*"));
    }

    @Override
    public List<Well> read(Path file, Context context) throws IOException {
        return new LasFile(file, TextFile.read(file, context), context).wells();
    }

    /** Tells whether a text begins, after any comments, as LAS does. */
    public static boolean isLas(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .limit(1)
                .anyMatch(line -> line.matches("(?i)~\\s*[VW].*"));
    }
}
