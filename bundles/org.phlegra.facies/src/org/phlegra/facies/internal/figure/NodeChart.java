package org.phlegra.facies.internal.figure;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.ColourScale;
import org.phlegra.figure.Figure;
import org.phlegra.figure.Pen;
import org.phlegra.figure.TextStyle;

/**
 * The nodes of a map, as the cells of its grid or as discs joined by its edges.
 *
 * @param places of the nodes, at one scale across and down
 * @param edges the neighbours of each node; if there are none, cells are drawn
 */
public record NodeChart(
        String title,
        double[][] places,
        boolean hexagonal,
        int[][] edges,
        List<Node> nodes,
        Optional<ColourScale> scale)
        implements Figure {
    private static final double TITLE = 24;
    private static final double BAR = 56;
    private static final double MARGIN = 10;

    /** How one node looks. */
    public record Node(Colour colour, String code) {}

    /** Takes places to pixels. */
    private record Placing(double left, double top, double unit) {
        double x(double[] place) {
            return left + unit * place[0];
        }

        double y(double[] place) {
            return top + unit * place[1];
        }
    }

    @Override
    public Box size() {
        return Box.of(340, 300);
    }

    private Box area(Box bounds) {
        return bounds.inset(MARGIN, TITLE, scale.isPresent() ? BAR : MARGIN, MARGIN);
    }

    private Placing placing(Box bounds) {
        Box area = area(bounds);
        DoubleSummaryStatistics across =
                Stream.of(places).mapToDouble(place -> place[0]).summaryStatistics();
        DoubleSummaryStatistics down =
                Stream.of(places).mapToDouble(place -> place[1]).summaryStatistics();
        double width = across.getMax() - across.getMin();
        double height = down.getMax() - down.getMin();
        double rim = edges.length == 0 ? 1.15 : 0.05 * Math.max(width, height) + 1e-9;
        double unit = Math.max(0, Math.min(area.width() / (width + rim), area.height() / (height + rim)));
        return new Placing(
                area.centreX() - unit * (across.getMin() + width / 2),
                area.centreY() - unit * (down.getMin() + height / 2),
                unit);
    }

    private double radius(Box bounds, Placing placing) {
        Box area = area(bounds);
        return edges.length == 0
                ? placing.unit / 2
                : Math.clamp(Math.min(area.width(), area.height()) / Math.sqrt(places.length) / 5, 2, 8);
    }

    @Override
    public void draw(Canvas canvas, Box bounds) {
        Placing placing = placing(bounds);
        double radius = radius(bounds, placing);
        Box area = area(bounds);
        canvas.text(title, area.centreX(), bounds.top() + TITLE / 2, TextStyle.TITLE.centred());
        for (int node = 0; node < edges.length; node++) {
            double[] from = places[node];
            for (int other : edges[node]) {
                if (other > node) {
                    canvas.line(
                            placing.x(from),
                            placing.y(from),
                            placing.x(places[other]),
                            placing.y(places[other]),
                            new Pen(Colour.FRAME, 0.6));
                }
            }
        }
        for (int node = 0; node < places.length; node++) {
            drawNode(canvas, nodes.get(node), placing.x(places[node]), placing.y(places[node]), radius);
        }
        double right = Stream.of(places).mapToDouble(placing::x).max().orElse(area.right()) + radius;
        scale.ifPresent(present -> present.drawBar(canvas, new Box(right + 8, area.top() + 6, 10, area.height() - 12)));
    }

    private void drawNode(Canvas canvas, Node node, double x, double y, double radius) {
        if (edges.length > 0) {
            canvas.dots(new double[] {x, y}, radius, node.colour);
        } else if (hexagonal) {
            double side = 1.12 * radius;
            canvas.polygon(
                    IntStream.range(0, 6)
                            .mapToDouble(corner -> corner * Math.PI / 3)
                            .flatMap(angle -> DoubleStream.of(x + side * Math.sin(angle), y + side * Math.cos(angle)))
                            .toArray(),
                    node.colour);
        } else {
            canvas.fill(new Box(x - 0.96 * radius, y - 0.96 * radius, 1.92 * radius, 1.92 * radius), node.colour);
        }
        if (!node.code.isEmpty() && radius >= 5) {
            TextStyle style =
                    new TextStyle(Math.min(13, 1.3 * radius), node.colour.contrasting(), true, 0, false).centred();
            canvas.text(node.code, x, y, style.shrunkFor(node.code, 1.8 * radius));
        }
    }

    /** Returns the node under a point, when drawn within some bounds. */
    public Optional<Integer> nodeAt(Box bounds, double x, double y) {
        Placing placing = placing(bounds);
        double reach = 1.42 * radius(bounds, placing);
        ToDoubleFunction<Integer> distance =
                node -> Math.hypot(placing.x(places[node]) - x, placing.y(places[node]) - y);
        return IntStream.range(0, places.length)
                .boxed()
                .min(Comparator.comparingDouble(distance))
                .filter(node -> distance.applyAsDouble(node) <= reach);
    }
}
