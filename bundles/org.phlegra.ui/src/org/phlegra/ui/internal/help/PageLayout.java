package org.phlegra.ui.internal.help;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.phlegra.ui.internal.Widgets;

/** Lays Markdown out as plain controls, because a system need not have a browser that SWT can embed. */
final class PageLayout {

    /** The width of the text, in pixels. */
    static final int WIDTH = 800;

    private static final int GAP = 14;

    private final Consumer<String> follow;
    private final Map<String, Control> headings = new HashMap<>();

    /** Fills a grid of one column. */
    PageLayout(Composite page, String markdown, Consumer<String> follow) {
        this.follow = follow;
        addBlocks(
                page,
                Parser.builder()
                        .extensions(List.of(TablesExtension.create()))
                        .build()
                        .parse(markdown),
                WIDTH);
    }

    Optional<Control> heading(String anchor) {
        return Optional.ofNullable(headings.get(anchor));
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private void addBlocks(Composite parent, Node document, int width) {
        for (Node block : children(document)) {
            switch (block) {
                case Heading heading -> addHeading(parent, heading);
                case Paragraph paragraph
                when paragraph.getFirstChild() instanceof org.commonmark.node.Image image ->
                    addPicture(parent, image.getDestination());
                case FencedCodeBlock code -> addCode(parent, code.getLiteral().strip(), width);
                case ListBlock list -> addList(parent, list, width);
                case TableBlock table -> addTable(parent, table, width);
                default -> sized(new Prose(block, false).show(parent, follow), width);
            }
        }
    }

    private static void sized(Control control, int width) {
        GridDataFactory.fillDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .hint(width, SWT.DEFAULT)
                .applyTo(control);
    }

    private void addHeading(Composite parent, Heading heading) {
        String text = new Prose(heading, false).text();
        Label label = Widgets.heading(parent, text);
        label.setFont(heading.getLevel() == 1 ? JFaceResources.getHeaderFont() : JFaceResources.getBannerFont());
        headings.put(text.toLowerCase(Locale.ROOT).replace(' ', '-').replaceAll("[^\\w-]", ""), label);
    }

    private static void addPicture(Composite parent, String name) {
        Manual.file(name)
                .map(url -> ImageDescriptor.createFromURL(url).createImage())
                .ifPresent(image -> {
                    Rectangle size = image.getBounds();
                    int width = Math.min(WIDTH, size.width);
                    int height = size.height * width / size.width;
                    Composite frame = new Composite(parent, SWT.NONE);
                    GridDataFactory.swtDefaults().hint(width, height).applyTo(frame);
                    frame.addPaintListener(event -> {
                        event.gc.setInterpolation(SWT.HIGH);
                        event.gc.drawImage(image, 0, 0, size.width, size.height, 0, 0, width, height);
                    });
                    frame.addDisposeListener(event -> image.dispose());
                });
    }

    private static void addCode(Composite parent, String code, int width) {
        StyledText text = new StyledText(parent, SWT.WRAP | SWT.READ_ONLY | SWT.BORDER);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(8, 6, 8, 6);
        text.setText(code);
        sized(text, width - 16);
    }

    private static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(GAP, 5).applyTo(grid);
        return grid;
    }

    private void addList(Composite parent, ListBlock list, int width) {
        Composite grid = grid(parent, 2);
        List<Node> items = children(list);
        for (int i = 0; i < items.size(); i++) {
            sized(Widgets.label(grid, list instanceof OrderedList ? (i + 1) + "." : "•"), GAP);
            addBlocks(grid(grid, 1), items.get(i), width - 2 * GAP);
        }
    }

    /** A column's width follows its longest cell, but less than in proportion, so that short ones are not crushed. */
    private void addTable(Composite parent, TableBlock table, int width) {
        List<List<Prose>> rows = children(table).stream()
                .flatMap(part -> children(part).stream())
                .map(row -> children(row).stream()
                        .map(cell -> new Prose(cell, ((TableCell) cell).isHeader()))
                        .toList())
                .toList();
        int columns = rows.getFirst().size();
        double[] weights = IntStream.range(0, columns)
                .mapToDouble(column -> Math.sqrt(rows.stream()
                                .mapToInt(row -> row.get(column).text().length())
                                .max()
                                .orElse(0)
                        + 1.0))
                .toArray();
        double unit = (width - GAP * (columns - 1.0)) / Arrays.stream(weights).sum();
        Composite grid = grid(parent, columns);
        for (List<Prose> row : rows) {
            for (int column = 0; column < columns; column++) {
                sized(row.get(column).show(grid, follow), (int) (unit * weights[column]));
            }
            GridDataFactory.fillDefaults().span(columns, 1).applyTo(new Label(grid, SWT.SEPARATOR | SWT.HORIZONTAL));
        }
    }
}
