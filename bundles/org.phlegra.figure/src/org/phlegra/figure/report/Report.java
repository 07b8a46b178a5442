package org.phlegra.figure.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.Figure;
import org.phlegra.figure.internal.export.Markup;
import org.phlegra.figure.internal.export.PageFlow;
import org.phlegra.figure.internal.export.SvgCanvas;

/**
 * The report of an analysis: text, tables and figures in the order in which they are added. {@link #addTo} gives it to a
 * result, which then writes {@code report.html}; the workbench shows its figures. All text is escaped here, so none that
 * a user wrote can become markup.
 */
public final class Report {
    public static final String FILE = "report.html";

    public static final Parameter<List<FigureFormat>> FIGURES = Parameter.text("figures", Report::parseFormats)
            .withLabel("Figure files")
            .withHelp("Also save each figure of the report in these formats: svg, png, pdf, separated by commas.");

    private final String title;
    private final String subtitle;
    private final List<Supplier<String>> parts = new ArrayList<>();
    private final List<Consumer<PageFlow>> printed = new ArrayList<>();
    private final List<String> headings = new ArrayList<>();
    private final List<CaptionedFigure> figures = new ArrayList<>();
    private final FileNames names = new FileNames();

    /** A headline figure, and what it is. */
    public record Fact(String value, String label) {}

    /** A figure of the report, under the name of its files. */
    public record CaptionedFigure(String name, Figure figure, String caption) {}

    private record Maker(Supplier<Report> report) {}

    public Report(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    private static List<FigureFormat> parseFormats(String text) {
        return Stream.of(text.split(","))
                .map(name -> FigureFormat.named(name)
                        .orElseThrow(() -> new InputException("'" + name + "' is not one of svg, png, pdf")))
                .distinct()
                .toList();
    }

    public Report heading(String text) {
        headings.add(text);
        return add(
                "<h2 id=\"s" + headings.size() + "\">" + Markup.escape(text) + "</h2>", pages -> pages.heading(text));
    }

    /** Makes what follows begin on a new page when the report is printed. */
    public Report newPage() {
        return add("<div class=\"page\"></div>", PageFlow::newPage);
    }

    public Report paragraph(String text) {
        return add(element("p", text), pages -> pages.paragraph(text));
    }

    public Report facts(List<Fact> facts) {
        return add(
                facts.stream()
                        .map(fact -> "<div>" + element("b", fact.value()) + element("span", fact.label()) + "</div>")
                        .collect(Collectors.joining("", "<div class=\"facts\">", "</div>")),
                pages -> pages.facts(
                        facts.stream().map(Fact::value).toList(),
                        facts.stream().map(Fact::label).toList()));
    }

    public Report bullets(List<String> items) {
        return add(list(items), pages -> pages.bullets(items));
    }

    /** Adds a box of warnings, if there are any. */
    public Report warnings(List<String> items) {
        return items.isEmpty()
                ? this
                : add(
                        "<div class=\"warnings\"><b>Warnings</b>" + list(items) + "</div>",
                        pages -> pages.warnings(items));
    }

    /** Adds a link to a file, by a path relative to the report. */
    public Report link(String text, String path, String remark) {
        return add(
                "<p><a href=\"./" + Markup.escape(path) + "\">" + Markup.escape(text) + "</a><br>"
                        + Markup.escape(remark) + "</p>",
                pages -> pages.paragraph(text + " (" + path + "). " + remark));
    }

    public Report table(Table table, String caption) {
        StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n<thead><tr>");
        cells(html, "th", table.headings(), table.textColumns(), "");
        html.append("</tr></thead>\n<tbody>\n");
        for (Table.Row row : table.rows()) {
            html.append(row.marked() ? "<tr class=\"marked\">" : "<tr>");
            String swatch = row.swatch()
                    .map(colour -> "<i style=\"background:" + colour.hex() + "\"></i>")
                    .orElse("");
            cells(html, "td", row.cells(), table.textColumns(), swatch);
            html.append("</tr>\n");
        }
        html.append("</tbody></table></div>");
        return add(
                caption.isEmpty() ? html.toString() : html + "<p class=\"caption\">" + Markup.escape(caption) + "</p>",
                pages -> {
                    pages.table(table);
                    pages.caption(caption);
                });
    }

    private static void cells(StringBuilder html, String tag, List<String> cells, int textColumns, String swatch) {
        for (int i = 0; i < cells.size(); i++) {
            html.append('<').append(tag).append(i < textColumns ? ">" : " class=\"number\">");
            html.append(i == 0 ? swatch : "").append(Markup.escape(cells.get(i)));
            html.append("</").append(tag).append('>');
        }
    }

    /** Adds a numbered figure. Its name becomes that of its files. It is drawn when the report is written. */
    public Report figure(String name, Figure figure, String caption) {
        figures.add(new CaptionedFigure(names.unique(name), figure, caption));
        String label = "<figcaption><b>Figure " + figures.size() + ".</b> " + Markup.escape(caption) + "</figcaption>";
        parts.addAll(List.of(() -> "<figure>", () -> SvgCanvas.render(figure), () -> label + "</figure>\n"));
        String numbered = "Figure " + figures.size() + ". " + caption;
        printed.add(pages -> pages.figure(figure, numbered));
        return this;
    }

    /** Returns a result with a report, which is given the run's warnings, and the figure files that the user asks for. */
    public static Result addTo(Result result, Function<List<String>, Report> maker, Context context) {
        List<String> warnings = context.warnings();
        return addTo(result, () -> maker.apply(warnings), context.find(FIGURES).orElse(List.of()));
    }

    /** Returns a result with a report among its files, and its figures in some formats. It is made only if needed. */
    public static Result addTo(Result result, Supplier<Report> maker, List<FigureFormat> formats) {
        if (formats.isEmpty()) {
            return result.withFile(FILE, out -> maker.get().writeHtml(out)).withValue(new Maker(maker));
        }
        Report report = maker.get();
        Result more = result.withFile(FILE, report::writeHtml).withValue(new Maker(() -> report));
        for (FigureFormat format : formats) {
            for (CaptionedFigure figure : report.figures) {
                more = more.withFile(
                        "figures/" + figure.name + "." + format.extension(), out -> format.write(figure.figure, out));
            }
        }
        return more;
    }

    /** Makes the report of a result, if it has one. */
    public static Optional<Report> of(Result result) {
        return result.value(Maker.class).map(maker -> maker.report.get());
    }

    public List<CaptionedFigure> figures() {
        return List.copyOf(figures);
    }

    public String toHtml() {
        return html().collect(Collectors.joining());
    }

    /** Writes a part at a time, since the figures of a field run to many megabytes. */
    private void writeHtml(OutputStream out) throws IOException {
        for (Iterator<String> html = html().iterator(); html.hasNext(); ) {
            out.write(html.next().getBytes(StandardCharsets.UTF_8));
        }
    }

    private Stream<String> html() {
        return Lists.<Supplier<String>>joined(List.of(this::head), parts, List.of(() -> "</main>\n</body>\n</html>\n"))
                .stream()
                .map(Supplier::get);
    }

    private String head() {
        StringBuilder html =
                new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        html.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        html.append(element("title", title))
                .append("\n<style>\n")
                .append(style())
                .append("</style>\n</head>\n<body>\n");
        html.append("<header>")
                .append(element("h1", title))
                .append(element("p", subtitle))
                .append("<nav>");
        for (int i = 0; i < headings.size(); i++) {
            html.append("<a href=\"#s")
                    .append(i + 1)
                    .append("\">")
                    .append(Markup.escape(headings.get(i)))
                    .append("</a> ");
        }
        return html.append("</nav></header>\n<main>\n").toString();
    }

    /** Writes the report on A4 pages, and leaves the stream open. */
    public void writePdf(OutputStream out) throws IOException {
        PageFlow pages = new PageFlow(title);
        pages.title(title, subtitle);
        printed.forEach(part -> part.accept(pages));
        FigureFormat.writePages(title, pages.pages(), out);
    }

    private Report add(String html, Consumer<PageFlow> print) {
        printed.add(print);
        parts.add(() -> html + "\n");
        return this;
    }

    private static String list(List<String> items) {
        return items.stream().map(item -> element("li", item)).collect(Collectors.joining("\n", "<ul>\n", "\n</ul>"));
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + Markup.escape(text) + "</" + tag + ">";
    }

    private static String style() {
        try (InputStream in = Report.class.getResourceAsStream("report.css")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
