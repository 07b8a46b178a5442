package org.phlegra.io.internal.sounding;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.phlegra.core.algorithm.AbstractReader;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.table.Sheet;
import org.phlegra.io.internal.table.TextTable;
import org.phlegra.io.internal.text.TextFile;

/** Reads the soundings of a table, or of every sheet of a workbook that has spacings. */
public final class SoundingReader extends AbstractReader<Sounding> {
    /** What the columns AB and MN hold. */
    enum Spacings {
        FULL,
        HALF
    }

    static final Parameter<Spacings> SPACINGS = Parameter.choice("spacings", Spacings.class)
            .withHelp(
                    "Whether columns headed AB and MN hold the full distances, as they are otherwise taken to, or halves.");

    private static final Pattern HALF_AB = Pattern.compile("(?im)(^|[\\s,;|\"])AB ?/ ?2($|[\\s,;|\"(\\[])");

    public SoundingReader() {
        super(
                "ves-sheet",
                "Field sheet of soundings",
                "Schlumberger or Wenner soundings in a table or a workbook.",
                Sounding.class,
                Lists.joined(Sheet.EXTENSIONS, List.of("ves")),
                Lists.joined(List.of(SPACINGS), Sheet.PARAMETERS));
    }

    @Override
    public boolean recognises(byte[] head) {
        return HALF_AB.matcher(TextFile.preview(head)).find();
    }

    @Override
    public List<Sounding> read(Path file, Context context) {
        List<TextTable> tables = TextTable.read(file, Quantity.KIND, sheet -> true, context);
        List<Sounding> soundings = new ArrayList<>();
        for (TextTable table : tables) {
            String name = tables.size() > 1 ? table.sheet().name() : FileNames.stem(file);
            for (Sounding sounding : new FieldSheet(table, context).soundings(name)) {
                soundings.add(sounding.named(Labels.unused(
                        sounding.name(), soundings.stream().map(Sounding::name).toList())));
            }
        }
        return soundings;
    }
}
