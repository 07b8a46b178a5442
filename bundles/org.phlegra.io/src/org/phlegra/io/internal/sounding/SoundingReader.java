package org.phlegra.io.internal.sounding;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.phlegra.core.algorithm.AbstractReader;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.io.internal.table.Sheet;
import org.phlegra.io.internal.table.TablePreview;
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

    static final Parameter<SpacedArray> ARRAY = Parameter.choice("array", SpacedArray.class)
            .withHelp("The array of a sheet that gives a spacing a, and perhaps a level n, if it is not Wenner's.");

    /** The options that only a field sheet has. */
    public static final List<Parameter<?>> OF_ARRAYS = List.of(SPACINGS, ARRAY);

    private static final Pattern HALF_AB = Pattern.compile("(?im)(^|[\\s,;|\"])AB ?/ ?2($|[\\s,;|\"(\\[])");

    public SoundingReader() {
        super(
                "ves-sheet",
                "Field sheet of soundings",
                "Soundings with any array on a line, in a table or a workbook.",
                Sounding.class,
                Lists.joined(Sheet.EXTENSIONS, List.of("ves")),
                Lists.joined(OF_ARRAYS, Sheet.PARAMETERS));
    }

    /** Tells whether a file is a field sheet whose columns the user can choose. */
    public static boolean isTable(Path file) {
        return TablePreview.isTable(file) && !IpiReader.isIpi(file);
    }

    /** Tries a file as a field sheet. */
    public static TablePreview preview(Path file, Context context) {
        return TablePreview.of(
                Quantity.KIND,
                () -> TextTable.readAll(file, Quantity.KIND, context),
                table -> new FieldSheet(table, context)
                                .soundings(
                                        table.sheet().name().isEmpty()
                                                ? FileNames.stem(file)
                                                : table.sheet().name())
                                .stream()
                                .map(one -> new IndexFile.Naming(
                                        one.name() + " (" + one.array() + ")",
                                        one.readings().size(),
                                        Optional.empty()))
                                .toList(),
                () -> {});
    }

    @Override
    public boolean recognises(byte[] head) {
        return HALF_AB.matcher(TextFile.preview(head)).find();
    }

    @Override
    public List<Sounding> read(Path file, Context context) {
        List<TextTable> tables = TextTable.readAll(file, Quantity.KIND, context);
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
