package org.phlegra.figure.internal.export;

import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Figure;
import org.phlegra.figure.Pen;
import org.phlegra.figure.Raster;
import org.phlegra.figure.TextStyle;

/** Draws as SVG. It uses no identifiers, so any number of its figures can share a page. */
public final class SvgCanvas implements Canvas {
    private static final double LARGEST_PLACE = 1e6;

    private final StringBuilder svg = new StringBuilder();

    private SvgCanvas() {}

    /** Returns a figure as an {@code svg} element. */
    public static String render(Figure figure) {
        SvgCanvas canvas = new SvgCanvas();
        Box size = figure.size();
        canvas.svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" stroke-linejoin=\"round\"");
        canvas.svg.append(" font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\"");
        canvas.viewport(size);
        canvas.fill(size, Colour.WHITE);
        figure.draw(canvas, size);
        return canvas.svg.append("</svg>").toString();
    }

    @Override
    public void fill(Box box, Colour colour) {
        svg.append("<rect shape-rendering=\"crispEdges\"");
        place(box);
        paint("fill", colour).append("/>\n");
    }

    @Override
    public void polygon(double[] points, Colour colour) {
        points("polygon", points);
        paint("fill", colour).append("/>\n");
    }

    @Override
    public void polyline(double[] points, Pen pen) {
        points("polyline", points);
        stroke(pen);
    }

    @Override
    public void segments(double[] ends, Pen pen) {
        svg.append("<path d=\"");
        for (int i = 0; i < ends.length; i += 2) {
            svg.append(i % 4 == 0 ? 'M' : ' ');
            append(ends[i]).append(' ');
            append(ends[i + 1]);
        }
        svg.append('"');
        stroke(pen);
    }

    private void stroke(Pen pen) {
        attribute("stroke-width", pen.width());
        if (pen.dashed()) {
            float[] dashes = pen.style().dashes();
            svg.append(IntStream.range(0, dashes.length)
                    .mapToObj(i -> number(dashes[i]))
                    .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\"")));
        }
        paint("stroke", pen.colour()).append(" fill=\"none\"/>\n");
    }

    /** A line of no length with round ends is a dot, in a fifth of the bytes of a circle. */
    @Override
    public void dots(double[] points, double radius, Colour colour) {
        svg.append("<path stroke-linecap=\"round\" d=\"");
        for (int i = 0; i < points.length; i += 2) {
            svg.append('M');
            append(points[i]).append(' ');
            append(points[i + 1]).append("h.01");
        }
        svg.append('"');
        attribute("stroke-width", 2 * radius);
        paint("stroke", colour).append("/>\n");
    }

    @Override
    public void image(Raster raster, Box box) {
        svg.append("<image preserveAspectRatio=\"none\"");
        place(box);
        svg.append(" href=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(Pictures.png(Pictures.of(raster))))
                .append("\"/>\n");
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        if (text.isEmpty()) {
            return;
        }
        svg.append("<text");
        attribute("x", x);
        attribute("y", y + style.baseline());
        attribute("font-size", style.size());
        svg.append(style.bold() ? " font-weight=\"bold\"" : "");
        svg.append(style.anchor() == 0 ? "" : style.anchor() == 1 ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
        svg.append(style.upwards() ? " transform=\"rotate(-90 " + number(x) + " " + number(y) + ")\"" : "");
        paint("fill", style.colour()).append('>').append(Markup.escape(text)).append("</text>\n");
    }

    @Override
    public void clip(Box box, Runnable drawing) {
        svg.append("<svg overflow=\"hidden\"");
        viewport(box);
        drawing.run();
        svg.append("</svg>\n");
    }

    private void viewport(Box box) {
        place(box);
        svg.append(DoubleStream.of(box.left(), box.top(), box.width(), box.height())
                .mapToObj(SvgCanvas::number)
                .collect(Collectors.joining(" ", " viewBox=\"", "\">\n")));
    }

    private void place(Box box) {
        attribute("x", box.left());
        attribute("y", box.top());
        attribute("width", box.width());
        attribute("height", box.height());
    }

    private void points(String element, double[] points) {
        svg.append('<').append(element).append(" points=\"");
        for (int i = 0; i < points.length; i++) {
            if (i > 0) {
                svg.append(' ');
            }
            append(points[i]);
        }
        svg.append('"');
    }

    private StringBuilder paint(String property, Colour colour) {
        if (colour.opacity() < 1) {
            svg.append(" opacity=\"")
                    .append(Decimals.rounded(colour.opacity(), 2))
                    .append('"');
        }
        return svg.append(' ')
                .append(property)
                .append("=\"")
                .append(colour.hex())
                .append('"');
    }

    private void attribute(String name, double value) {
        svg.append(' ').append(name).append("=\"");
        append(value).append('"');
    }

    /** Appends a {@link #number}. A report has millions, nearly all of which are places on the page. */
    private StringBuilder append(double value) {
        if (!(value >= 0 && value < LARGEST_PLACE)) {
            return svg.append(number(value));
        }
        int tenths = (int) Math.rint(10 * value);
        svg.append(tenths / 10);
        return tenths % 10 == 0 ? svg : svg.append('.').append((char) ('0' + tenths % 10));
    }

    private static String number(double value) {
        return Decimals.rounded(value, 1);
    }
}
