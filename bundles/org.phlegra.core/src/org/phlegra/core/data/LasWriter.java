package org.phlegra.core.data;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.core.util.TextOutput;

/** Writes a well as unwrapped LAS 2.0 in UTF-8. Every number reads back to the last bit. */
public final class LasWriter {
    /** The items that the standard wants in every file, even when they are empty. */
    private static final List<String> REQUIRED = List.of("COMP", "WELL", "FLD", "LOC", "CTRY", "SRVC", "DATE", "UWI");

    private static final Map<String, String> MEANINGS = Map.of(
            "COMP", "Company",
            "WELL", "Well",
            "FLD", "Field",
            "LOC", "Location",
            "CTRY", "Country",
            "SRVC", "Service company",
            "DATE", "Log date",
            "UWI", "Unique well identifier");
    private static final int COLUMN_WIDTH = 10;

    private final Well well;
    private final TextOutput out;
    private final double marker;

    private LasWriter(Well well, OutputStream stream) {
        this.well = well;
        this.out = new TextOutput(stream);
        this.marker = unusedMarker(well);
    }

    /**
     * Writes a well, and leaves the stream open.
     *
     * @param notes lines for the ~Other section
     */
    public static void write(Well well, List<String> notes, OutputStream stream) throws IOException {
        LasWriter writer = new LasWriter(well, stream);
        writer.writeHeader(notes);
        writer.writeData();
    }

    private static double unusedMarker(Well well) {
        return DoubleStream.iterate(-999.25, marker -> marker * 10 + 2.25 - 9)
                .filter(marker -> well.curves().stream()
                        .filter(Curve::isNumeric)
                        .noneMatch(curve -> holds(curve, (float) marker)))
                .findFirst()
                .orElseThrow();
    }

    private static boolean holds(Curve curve, float marker) {
        for (double value : curve.values()) {
            if ((float) value == marker) {
                return true;
            }
        }
        return false;
    }

    private void writeHeader(List<String> notes) {
        Curve index = well.index();
        String missing = Decimals.exact(marker);
        out.text("~Version\n");
        item("VERS", "", "2.0", "CWLS Log ASCII Standard, version 2.0");
        item("WRAP", "", "NO", "One line per depth step");
        out.text("~Well\n");
        String unit = index.unit().text();
        item("STRT", unit, well.size() == 0 ? missing : index.text(0), "First index value");
        item("STOP", unit, well.size() == 0 ? missing : index.text(well.size() - 1), "Last index value");
        item("STEP", unit, Decimals.exact(step(index)), "Step; 0 if irregular");
        item("NULL", "", missing, "Missing value");
        Map<String, String> items = new LinkedHashMap<>();
        REQUIRED.forEach(key -> items.put(key, ""));
        items.putAll(well.header());
        items.put("WELL", well.name());
        for (Map.Entry<String, String> item : items.entrySet()) {
            writeFact(item.getKey(), item.getValue());
        }
        List<HeaderItem> parameters = itemsOf(HeaderItem.Section.PARAMETER);
        out.text(parameters.isEmpty() ? "" : "~Parameter\n");
        for (HeaderItem parameter : parameters) {
            item(parameter.mnemonic(), parameter.unit(), parameter.value(), parameter.description());
        }
        out.text(well.tops().isEmpty() ? "" : "~Tops\n");
        for (int i = 0; i < well.tops().size(); i++) {
            item(
                    "TOP" + (i + 1),
                    unit,
                    Decimals.exact(well.tops().get(i).top()),
                    well.tops().get(i).name());
        }
        out.text("~Curve\n");
        for (Curve curve : well.curves()) {
            item(curve.mnemonic(), curve.unit().text(), apiCode(curve), curve.description());
        }
        List<String> remarks = Lists.joined(
                itemsOf(HeaderItem.Section.OTHER).stream()
                        .map(HeaderItem::value)
                        .toList(),
                notes);
        out.text(remarks.isEmpty() ? "" : "~Other\n");
        for (String remark : remarks) {
            out.text(" " + oneLine(remark).replaceFirst("^[~\\s]+", "") + "\n");
        }
    }

    private List<HeaderItem> itemsOf(HeaderItem.Section section) {
        return well.headerItems().stream()
                .filter(item -> item.section() == section)
                .toList();
    }

    /** Namesakes are told apart by their descriptions. Where that leaves different codes, none is known to be this curve's. */
    private String apiCode(Curve curve) {
        List<HeaderItem> namesakes = itemsOf(HeaderItem.Section.CURVE).stream()
                .filter(item -> item.mnemonic().equals(curve.mnemonic()))
                .toList();
        List<HeaderItem> described = namesakes.stream()
                .filter(item -> item.description().equals(curve.description()))
                .toList();
        List<String> codes = (described.isEmpty() ? namesakes : described)
                .stream().map(HeaderItem::value).distinct().toList();
        return codes.size() == 1 ? codes.getFirst() : "";
    }

    /** A fact that is as its file had it keeps its unit and its description. */
    private void writeFact(String key, String fact) {
        HeaderItem line = itemsOf(HeaderItem.Section.WELL).stream()
                .filter(own -> own.mnemonic().equalsIgnoreCase(key)
                        && (fact.equals(own.value()) || fact.equals(own.value() + " " + own.unit())))
                .findFirst()
                .orElse(new HeaderItem(HeaderItem.Section.WELL, key, "", fact, ""));
        item(key, line.unit(), line.value(), MEANINGS.getOrDefault(key, line.description()));
    }

    private static double step(Curve index) {
        int steps = index.size() - 1;
        double step = steps < 1 ? 0 : Decimals.round((index.value(steps) - index.value(0)) / steps, 8);
        boolean regular = IntStream.rangeClosed(1, steps)
                .allMatch(row -> Math.abs(index.value(row) - index.value(0) - row * step) <= 1e-4 * Math.abs(step));
        return regular ? step : 0;
    }

    private void item(String mnemonic, String unit, String value, String description) {
        String name = oneLine(mnemonic).replaceAll("[ .:]|^[~#]", "_");
        String line = String.format(
                Locale.ROOT,
                " %-14s.%-9s %-24s : %s",
                name,
                oneLine(unit).replaceAll("[ :]", ""),
                oneLine(value).replaceAll("(^| +):", ";"),
                oneLine(description).replace(':', ';'));
        out.text(line.stripTrailing() + "\n");
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\R|\\t", " ").strip();
    }

    private void writeData() throws IOException {
        out.text("~ASCII").endLine();
        Curve[] curves = well.curves().toArray(Curve[]::new);
        for (int row = 0; row < well.size(); row++) {
            for (Curve curve : curves) {
                writeCell(curve, row);
            }
            out.endLine();
        }
        out.flush();
    }

    private void writeCell(Curve curve, int row) {
        out.ascii(' ');
        double value = curve.isNumeric() ? curve.value(row) : Double.NaN;
        if (curve.isNumeric() || curve.isMissing(row)) {
            out.number(Double.isNaN(value) ? marker : value, COLUMN_WIDTH);
        } else {
            // LAS has no way to escape a quote.
            String cell = '"' + oneLine(curve.text(row)).replace('"', '\'') + '"';
            out.text(" ".repeat(Math.max(0, COLUMN_WIDTH - cell.length())) + cell);
        }
    }
}
