package org.phlegra.io.internal.sounding;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phlegra.core.algorithm.AbstractReader;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Sounding;
import org.phlegra.io.internal.text.TextFile;

/** Reads the data files of IPI2Win: a .dat of whole curves, or a .dtg of curves in MN segments. */
public final class IpiReader extends AbstractReader<Sounding> {

    /** The third line: three integers in a .dat or five in a .dtg, and the letter of the array. */
    static final Pattern COUNTS = Pattern.compile(
            "\\s*(\\d{1,4})\\s+([01])\\s+(\\d{1,4})(?:\\s+(\\d{1,2})\\s+(-?\\d))?\\s*(?:([A-Za-z])_?)?\\s*");

    private static final int HEAD_BYTES = 8192;

    public IpiReader() {
        super(
                "ipi2win",
                "IPI2Win data",
                "Soundings in the .dat and .dtg files of IPI2Win.",
                Sounding.class,
                List.of("dtg"),
                List.of(SoundingReader.SPACINGS, TextFile.ENCODING));
    }

    static boolean isIpi(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new IpiReader().recognises(in.readNBytes(HEAD_BYTES));
        } catch (IOException toldWhenItIsRead) {
            return false;
        }
    }

    /** Without the letter, the third line could be a row of a table; but no table goes on to a line with one integer. */
    @Override
    public boolean recognises(byte[] head) {
        List<String> lines = TextFile.preview(head).lines().limit(9).toList();
        Matcher counts = COUNTS.matcher(lines.size() > 5 ? lines.get(2) : "");
        return counts.matches()
                && lines.stream()
                        .skip(5)
                        .anyMatch(line -> line.strip().matches(counts.group(6) == null ? "\\d+" : "\\d+(\\s+\\S+)?"));
    }

    @Override
    public List<Sounding> read(Path file, Context context) throws IOException {
        return new IpiFile(file, TextFile.read(file, context).lines().toList(), context).soundings();
    }
}
