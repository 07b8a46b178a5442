package org.phlegra.figure.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Table;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Figure;
import org.phlegra.figure.Pen;
import org.phlegra.figure.TextStyle;

/** Sets headings, text, tables and figures one below another on A4 pages, and begins a page where one is full. */
public final class PageFlow {
    private static final Box PAPER = Box.of(793.7, 1122.5);
    private static final Box TEXT = PAPER.inset(52, 46, 46, 60);
    private static final TextStyle BODY = new TextStyle(11.5, Colour.INK, false, 0, false);
    private static final TextStyle CAPTION = new TextStyle(10, Colour.MUTED, false, 0, false);
    private static final TextStyle CELL = new TextStyle(10.5, Colour.INK, false, 0, false);
    private static final Colour PLATE = Colour.of(0xf5f7fa);
    private static final Colour MARKED = Colour.of(0xfdf0ea);
    private static final Colour WARNING = Colour.of(0xfff3d6);
    private static final double LEADING = 1.35;
    private static final double ROW = 15.5;
    private static final double GAP = 7;
    private static final double PADDING = 5;
    private static final double SWATCH = 14;
    /** A figure that is wider than the page loses height in proportion, but not below this. */
    private static final double LOWEST_FIGURE = 250;
    /** A heading is not left alone at the foot of a page. */
    private static final double AFTER_HEADING = 150;

    private final String footer;
    private final List<List<Consumer<Canvas>>> pages = new ArrayList<>();
    private double reached = TEXT.bottom();

    public PageFlow(String footer) {
        this.footer = footer;
    }

    public void newPage() {
        reached = TEXT.bottom();
    }

    private void keepRoom(double height) {
        if (reached + height > TEXT.bottom() && reached > TEXT.top()) {
            pages.add(new ArrayList<>());
            reached = TEXT.top();
        }
    }

    private void place(double height, BiConsumer<Canvas, Box> drawing) {
        keepRoom(height);
        Box box = TEXT.band(reached, reached + height);
        pages.getLast().add(canvas -> drawing.accept(canvas, box));
        reached += height;
    }

    private void lines(String text, TextStyle style, double indent, Optional<Colour> behind) {
        for (String line : style.wrap(text, TEXT.width() - 2 * indent, Integer.MAX_VALUE)) {
            place(LEADING * style.size(), (canvas, box) -> {
                behind.ifPresent(colour -> canvas.fill(box.inset(0, -0.3, 0, 0), colour));
                canvas.text(line, box.left() + indent, box.centreY(), style);
            });
        }
    }

    private void text(String text, TextStyle style) {
        lines(text, style, 0, Optional.empty());
        reached += GAP;
    }

    public void title(String title, String subtitle) {
        place(14, (canvas, box) -> canvas.fill(box.band(box.top(), box.top() + 5), Colour.ACCENT));
        lines(title, new TextStyle(22, Colour.INK, true, 0, false), 0, Optional.empty());
        text(subtitle, BODY.in(Colour.MUTED));
    }

    public void heading(String text) {
        reached += GAP;
        keepRoom(AFTER_HEADING);
        text(text, new TextStyle(17, Colour.INK, true, 0, false));
    }

    public void paragraph(String text) {
        text(text, BODY);
    }

    public void caption(String text) {
        if (!text.isEmpty()) {
            text(text, CAPTION);
        }
    }

    public void bullets(List<String> items) {
        items.forEach(item -> lines("• " + item, BODY, PADDING, Optional.empty()));
        reached += GAP;
    }

    public void warnings(List<String> items) {
        items.forEach(item -> lines("Warning: " + item, CELL, PADDING, Optional.of(WARNING)));
        reached += GAP;
    }

    /** Sets values side by side above their labels, each as wide as its text needs. */
    public void facts(List<String> values, List<String> labels) {
        TextStyle large = new TextStyle(15, Colour.INK, true, 0, false);
        double[] needs = IntStream.range(0, values.size())
                .mapToDouble(i -> Math.max(large.width(values.get(i)), CAPTION.width(labels.get(i))) + 4 * PADDING)
                .toArray();
        double stretch = (TEXT.width() + PADDING) / DoubleStream.of(needs).sum();
        place(42, (canvas, box) -> {
            double left = box.left();
            for (int i = 0; i < needs.length; i++) {
                Box plate = new Box(left, box.top(), stretch * needs[i] - PADDING, box.height());
                canvas.fill(plate, PLATE);
                double room = plate.width() - 2 * PADDING;
                canvas.text(large.fit(values.get(i), room), left + 1.5 * PADDING, box.top() + 14, large);
                canvas.text(CAPTION.fit(labels.get(i), room), left + 1.5 * PADDING, box.top() + 31, CAPTION);
                left += stretch * needs[i];
            }
        });
        reached += GAP;
    }

    public void figure(Figure figure, String caption) {
        Box size = figure.size();
        double width = Math.min(size.width(), TEXT.width());
        double height = Math.min(
                0.85 * TEXT.height(),
                Math.max(size.height() * width / size.width(), Math.min(size.height(), LOWEST_FIGURE)));
        keepRoom(height
                + LEADING
                        * CAPTION.size()
                        * CAPTION.wrap(caption, TEXT.width(), Integer.MAX_VALUE).size());
        place(height, (canvas, box) -> figure.draw(canvas, new Box(box.left(), box.top(), width, height)));
        caption(caption);
    }

    /** Sets a table, with its headings again on each page. One that is too wide gets smaller type, so that no cell is cut. */
    public void table(Table table) {
        double[] widths = IntStream.range(0, table.headings().size())
                .mapToDouble(column -> 2 * PADDING
                        + Math.max(
                                CELL.emphasised().width(table.headings().get(column)),
                                table.rows().stream()
                                        .mapToDouble(row -> CELL.emphasised()
                                                        .width(row.cells().get(column))
                                                + (column == 0 && row.swatch().isPresent() ? SWATCH : 0))
                                        .max()
                                        .orElse(0)))
                .toArray();
        double scale = Math.min(1, TEXT.width() / DoubleStream.of(widths).sum());
        Columns columns =
                new Columns(DoubleStream.of(widths).map(width -> scale * width).toArray(), table.textColumns(), scale);
        keepRoom(3 * ROW);
        for (int row = 0; row < table.rows().size(); row++) {
            if (row == 0 || reached + ROW > TEXT.bottom()) {
                place(ROW, (canvas, box) -> columns.draw(canvas, box, new Table.Row(table.headings()), true));
            }
            Table.Row cells = table.rows().get(row);
            place(ROW, (canvas, box) -> columns.draw(canvas, box, cells, false));
        }
        reached += GAP;
    }

    private record Columns(double[] widths, int ofText, double scale) {
        void draw(Canvas canvas, Box line, Table.Row row, boolean heading) {
            Box box = new Box(line.left(), line.top(), DoubleStream.of(widths).sum(), line.height());
            if (row.marked()) {
                canvas.fill(box, MARKED);
            }
            row.swatch()
                    .ifPresent(colour -> canvas.fill(new Box(box.left() + PADDING, box.centreY() - 5, 10, 10), colour));
            TextStyle style = new TextStyle(scale * CELL.size(), Colour.INK, heading || row.marked(), 0, false);
            double left = box.left();
            for (int column = 0; column < widths.length; column++) {
                double indent = scale * PADDING + (column == 0 && row.swatch().isPresent() ? SWATCH : 0);
                boolean text = column < ofText;
                canvas.text(
                        row.cells().get(column),
                        text ? left + indent : left + widths[column] - scale * PADDING,
                        box.centreY(),
                        text ? style : style.rightAligned());
                left += widths[column];
            }
            canvas.line(
                    box.left(),
                    box.bottom(),
                    box.right(),
                    box.bottom(),
                    new Pen(heading ? Colour.MUTED : Colour.GRID, 0.7));
        }
    }

    /** Returns the pages, each with the footer and its number. */
    public List<Figure> pages() {
        return IntStream.range(0, pages.size())
                .<Figure>mapToObj(
                        page -> new Page(pages.get(page), footer, "Page " + (page + 1) + " of " + pages.size()))
                .toList();
    }

    private record Page(List<Consumer<Canvas>> content, String footer, String number) implements Figure {
        @Override
        public Box size() {
            return PAPER;
        }

        @Override
        public void draw(Canvas canvas, Box bounds) {
            content.forEach(part -> part.accept(canvas));
            canvas.text(CAPTION.fit(footer, 0.8 * TEXT.width()), TEXT.left(), TEXT.bottom() + 26, CAPTION);
            canvas.text(number, TEXT.right(), TEXT.bottom() + 26, CAPTION.rightAligned());
        }
    }
}
