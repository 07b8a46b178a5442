package org.phlegra.io.internal.las;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.DataReader;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Well;
import org.phlegra.io.internal.text.MissingValues;
import org.phlegra.io.internal.text.TextFile;

/** Reads a LAS file as one well. */
public final class LasReader implements DataReader<Well> {

    @Override
    public String id() {
        return "las";
    }

    @Override
    public String name() {
        return "LAS";
    }

    @Override
    public String description() {
        return "Well logs in the Log ASCII Standard, versions 1.2, 2.0 and 3.0.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MissingValues.NULL, MissingValues.DECLARED_ONLY, TextFile.ENCODING);
    }

    @Override
    public Class<Well> type() {
        return Well.class;
    }

    @Override
    public List<String> extensions() {
        return List.of("las");
    }

    @Override
    public boolean recognises(byte[] head) {
        return TextFile.preview(head).lines().anyMatch(line -> line.matches("(?i)\\s*~\\s*V.*"));
    }

    @Override
    public List<Well> read(Path file, Context context) throws IOException {
        return List.of(new LasFile(file, TextFile.read(file, context), context).well());
    }
}
