package org.phlegra.wells.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Pen;
import org.phlegra.figure.TextStyle;
import org.phlegra.wells.internal.geometry.HeaderValues;
import org.phlegra.wells.internal.geometry.Position;
import org.phlegra.wells.internal.geometry.WellDepths;

/**
 * The head of the first page of a log: what it shows, where that came from, and how to read it.
 *
 * @param facts a label and a value for each
 */
record TitleBlock(String title, String subtitle, List<Map.Entry<String, String>> facts, List<String> remarks) {
    private static final double TITLE = 36;
    private static final double ROW = 27;
    private static final double LINE = 12;
    private static final double COLUMN = 170;
    private static final int MOST_REMARKS = 8;
    private static final Pen BORDER = new Pen(Colour.INK, 0.8);

    /** The labels of the items of a LAS header, each with the mnemonics that it may have. */
    private static final List<List<String>> ITEMS = List.of(
            List.of("Company", "COMP"),
            List.of("Field", "FLD"),
            List.of("Location", "LOC"),
            List.of("County", "CNTY"),
            List.of("State or province", "STAT", "PROV"),
            List.of("Country", "CTRY"),
            List.of("Well identifier", "UWI", "API", "UBID"),
            List.of("Logged by", "SRVC"),
            List.of("Date in the file's header", "DATE"),
            List.of("Latitude", "LATI", "LAT"),
            List.of("Longitude", "LONG", "LON"),
            List.of("Measured from", "LMF", "LREF", "DREF"),
            List.of("Ground or sea bed", "EGL", "GL"),
            List.of("Total depth, driller", "TDD"),
            List.of("Total depth, logger", "TDL"));

    /** Returns what the header and the files of a well say of it. */
    static List<Map.Entry<String, String>> factsOf(Well well) {
        WellDepths depths = WellDepths.of(well);
        Stream<Map.Entry<String, String>> stated = ITEMS.stream()
                .flatMap(item -> item.stream()
                        .skip(1)
                        .flatMap(key -> HeaderValues.texts(well, key))
                        .filter(text -> !text.matches("(?i)unknown|none|n/?a|-999.*"))
                        .map(text -> Map.entry(item.getFirst(), tidied(text)))
                        .limit(1));
        Stream<Map.Entry<String, String>> derived = Stream.of(
                        Position.of(well)
                                .map(at -> Map.entry(
                                        "Easting, northing (m)",
                                        Decimals.fixed(at.x(), 0) + ", " + Decimals.fixed(at.y(), 0))),
                        depths.datum().map(datum -> Map.entry("Datum of the depths", datum.toString())),
                        Optional.of(Map.entry("Vertical depths from", depths.source()))
                                .filter(fact -> depths.hasPath()),
                        Optional.of(Map.entry("File", CurveFinder.fileName(well))))
                .flatMap(Optional::stream);
        return Stream.concat(stated, derived).toList();
    }

    /** Returns a length such as {@code 4182.00000 M} as people write it, and any other text as it is. */
    private static String tidied(String text) {
        String[] words = text.split(" ");
        return words.length == 2
                        && words[0].matches("-?\\d+\\.\\d+")
                        && Unit.of(words[1]).isKnown()
                ? Decimals.exact(Double.parseDouble(words[0])) + " "
                        + Unit.of(words[1]).symbol()
                : text;
    }

    /** Returns the place of each fact. A long one takes several columns. */
    private List<Box> cells(Box box) {
        int columns = Math.max(1, (int) (box.width() / COLUMN));
        double width = box.width() / columns;
        List<Box> cells = new ArrayList<>();
        int column = 0;
        int row = 0;
        for (Map.Entry<String, String> fact : facts) {
            int span = (int) Math.min(columns, Math.ceil((TextStyle.LABEL.width(fact.getValue()) + 12) / width));
            if (column + span > columns) {
                column = 0;
                row++;
            }
            cells.add(new Box(box.left() + column * width, box.top() + TITLE + row * ROW, span * width, ROW));
            column += span;
        }
        return cells;
    }

    private List<String> lines(double width) {
        Stream<String> more = Stream.of("There are more remarks in the warnings of the plot.")
                .filter(text -> remarks.size() > MOST_REMARKS);
        return Stream.concat(remarks.stream().limit(MOST_REMARKS), more)
                .flatMap(remark -> TextStyle.TINY.wrap(remark, width - 12, 4).stream())
                .toList();
    }

    double height(double width) {
        return cells(Box.of(width, 0)).getLast().bottom() + LINE * lines(width).size() + 8;
    }

    void draw(Canvas canvas, Box box) {
        TextStyle large = new TextStyle(20, Colour.INK, true, 0, false);
        TextStyle beside = TextStyle.TITLE.rightAligned();
        canvas.fill(box.band(box.top(), box.top() + TITLE), Colour.of(0xe9edf2));
        canvas.text(
                large.fit(title, box.width() - beside.width(subtitle) - 30),
                box.left() + 6,
                box.top() + TITLE / 2,
                large);
        canvas.text(subtitle, box.right() - 6, box.top() + TITLE / 2, beside);
        List<Box> cells = cells(box);
        TextStyle label = new TextStyle(8, Colour.MUTED, false, 0, false);
        for (int i = 0; i < cells.size(); i++) {
            Box cell = cells.get(i);
            canvas.text(label.fit(facts.get(i).getKey(), cell.width() - 8), cell.left() + 6, cell.top() + 8, label);
            canvas.text(
                    TextStyle.LABEL.fit(facts.get(i).getValue(), cell.width() - 8),
                    cell.left() + 6,
                    cell.top() + 19,
                    TextStyle.LABEL);
            canvas.line(cell.left(), cell.top(), cell.left(), cell.bottom(), new Pen(Colour.FRAME, 0.5));
            canvas.line(cell.left(), cell.bottom(), box.right(), cell.bottom(), new Pen(Colour.FRAME, 0.5));
        }
        List<String> lines = lines(box.width());
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(lines.get(i), box.left() + 6, cells.getLast().bottom() + 10 + i * LINE, TextStyle.TINY);
        }
        canvas.line(box.left(), box.top() + TITLE, box.right(), box.top() + TITLE, BORDER);
        canvas.frame(box, BORDER);
    }
}
