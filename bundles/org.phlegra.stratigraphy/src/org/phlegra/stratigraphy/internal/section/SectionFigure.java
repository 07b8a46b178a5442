package org.phlegra.stratigraphy.internal.section;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Interval;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.ColourScale;
import org.phlegra.figure.Figure;
import org.phlegra.figure.Key;
import org.phlegra.figure.Pen;
import org.phlegra.figure.Polyline;
import org.phlegra.figure.TextStyle;
import org.phlegra.figure.chart.Axes;
import org.phlegra.wells.internal.geometry.SectionPlan;

/** The picture of a velocity section between two depths. */
public record SectionFigure(VelocitySection section, Interval window) implements Figure {
    private static final int STRIPS = 24;

    /** The share of a well's column that shows its classes. */
    private static final double CLASS_SHARE = 0.3;

    /** The mouse takes a contact, a top or a tie from this many pixels. */
    private static final double GRIP = 5;

    /** The share of the thickness at each end of the range of velocities that may fall off the scale of colours. */
    private static final double TAIL = 0.02;

    private static final Pen TOP = new Pen(Colour.INK, 0.9);
    private static final Pen USER = new Pen(Colour.of(0xe4261b), 2);
    private static final Pen GUESS = new Pen(Colour.WHITE.withOpacity(0.9), 1).withDashes();

    /** A depth of a well's logs. */
    public record Spot(int position, String well, double depth) {}

    @Override
    public Box size() {
        return Box.of(Math.max(900, 150 * section.columns().size()), 680);
    }

    private Key key() {
        return new Key(section.classification().facies().stream()
                .map(facies -> new Key.Entry(facies.title(), facies.colour()))
                .toList());
    }

    private SectionLayout layout(Box bounds) {
        return new SectionLayout(
                section, bounds, (section.distances().isPresent() ? 42 : 10) + key().height(bounds.width()));
    }

    private Axis depths() {
        return Axis.linear(
                Labels.withUnit(
                        section.heading(), section.classification().depthUnit().symbol()),
                window.base(),
                window.top());
    }

    @Override
    public void draw(Canvas canvas, Box bounds) {
        SectionLayout layout = layout(bounds);
        Box frame = layout.frame();
        ColourScale colours = colours();
        key().drawAtFoot(canvas, bounds.inset(58, 0, 0, 0));
        Axes.drawAtLeft(canvas, depths(), frame, bounds.left() + 11);
        canvas.clip(frame, () -> {
            for (int i = 0; i < section.panels().size(); i++) {
                Box gap = layout.gap(i);
                section.panels().get(i).layers().forEach(layer -> drawLayer(canvas, layer, gap, colours));
            }
            IntStream.range(0, section.columns().size())
                    .forEach(i -> drawWell(canvas, section.columns().get(i), layout.column(i), colours));
            drawTies(canvas, layout);
        });
        for (int i = 0; i < section.columns().size(); i++) {
            Box name = layout.name(i);
            canvas.text(section.wells().get(i), name.centreX(), name.centreY(), SectionLayout.NAME);
            canvas.line(
                    layout.column(i).centreX(),
                    frame.top() - 4,
                    layout.column(i).centreX(),
                    frame.top(),
                    Pen.FRAME);
        }
        section.distances().ifPresent(metres -> drawDistances(canvas, metres, layout));
        canvas.frame(frame, Pen.FRAME);
        colours.drawBar(canvas, new Box(frame.right() + 14, frame.top(), 14, Math.min(260, frame.height())));
    }

    /** A thin unit of an extreme velocity would leave all the others in one colour, so the scale leaves out the ends of the range. */
    private ColourScale colours() {
        boolean anyMeasured = section.columns().stream()
                .flatMap(column -> column.pieces().stream())
                .anyMatch(unit -> !unit.guessed());
        List<Column.Piece> units = section.columns().stream()
                .flatMap(column -> column.pieces().stream())
                .filter(unit -> Double.isFinite(unit.velocity()) && (!unit.guessed() || !anyMeasured))
                .sorted(Comparator.comparingDouble(Column.Piece::velocity))
                .toList();
        double[] thickness =
                units.stream().mapToDouble(unit -> unit.base() - unit.top()).toArray();
        Arrays.parallelPrefix(thickness, Double::sum);
        DoubleUnaryOperator velocity = share -> IntStream.range(0, thickness.length)
                .filter(i -> thickness[i] >= share * thickness[thickness.length - 1])
                .mapToDouble(i -> units.get(i).velocity())
                .findFirst()
                .orElse(Double.NaN);
        return new ColourScale(
                Axis.covering("Velocity (m/s)", velocity.applyAsDouble(TAIL), velocity.applyAsDouble(1 - TAIL)));
    }

    private static void drawDistances(Canvas canvas, double[] metres, SectionLayout layout) {
        boolean far = metres[metres.length - 1] > 5000;
        Box frame = layout.frame();
        double free = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < metres.length; i++) {
            String label = far ? Decimals.fixed(metres[i] / 1000, 1) : Decimals.fixed(metres[i], 0);
            double x = layout.column(i).centreX();
            if (x - TextStyle.SMALL.width(label) / 2 > free) {
                canvas.text(label, x, frame.bottom() + 11, TextStyle.SMALL.centred());
                free = x + TextStyle.SMALL.width(label) / 2 + 6;
            }
        }
        canvas.text(
                "Distance along the section (" + (far ? "km)" : "m)") + (layout.isToScale() ? "" : ", not to scale"),
                frame.centreX(),
                frame.bottom() + 28,
                TextStyle.LABEL.centred());
    }

    /** Each strip reaches the right edge and the next is painted over it, and each layer a little into the next, which leaves no seams. */
    private void drawLayer(Canvas canvas, Panel.Layer layer, Box gap, ColourScale colours) {
        Axis depths = depths();
        // A velocity that was only guessed is never spread between the wells.
        double left = layer.left().guessed() ? Double.NaN : layer.left().velocity();
        double right = layer.right().guessed() ? Double.NaN : layer.right().velocity();
        double contrast =
                Math.abs(colours.axis().fraction(left) - colours.axis().fraction(right));
        int strips = Double.isNaN(contrast) ? STRIPS : Math.clamp((long) (200 * contrast), 1, STRIPS);
        for (int strip = 0; strip < strips; strip++) {
            double share = (double) strip / strips;
            double x = gap.left() + share * gap.width();
            double[] outline = new Polyline()
                    .add(
                            x,
                            depths.y(
                                    layer.top().left()
                                            + share
                                                    * (layer.top().right()
                                                            - layer.top().left()),
                                    gap))
                    .add(gap.right(), depths.y(layer.top().right(), gap))
                    .add(gap.right(), depths.y(layer.base().right(), gap) + 0.7)
                    .add(
                            x,
                            depths.y(
                                            layer.base().left()
                                                    + share
                                                            * (layer.base().right()
                                                                    - layer.base()
                                                                            .left()),
                                            gap)
                                    + 0.7)
                    .take();
            double middle = share + 0.5 / strips;
            canvas.polygon(
                    outline,
                    Double.isNaN(contrast)
                            ? colours.of(left).mixed(colours.of(right), middle)
                            : colours.of(left + middle * (right - left)));
        }
    }

    private void drawWell(Canvas canvas, Column well, Box column, ColourScale colours) {
        Axis depths = depths();
        canvas.line(
                column.centreX(),
                column.top(),
                column.centreX(),
                depths.y(well.base(), column),
                new Pen(Colour.MUTED, 1));
        for (Column.Piece unit : well.pieces()) {
            Box band = column.band(
                    Math.max(column.top() - 2, depths.y(unit.top(), column)),
                    Math.min(column.bottom() + 2, depths.y(unit.base(), column)));
            if (band.height() > 0) {
                drawUnit(canvas, unit, band, colours.of(unit.velocity()));
            }
        }
        well.pieces()
                .forEach(unit -> canvas.frame(
                        column.band(depths.y(unit.top(), column), depths.y(unit.base(), column)),
                        new Pen(Colour.INK, 0.6)));
        well.tops()
                .forEach(top -> canvas.line(
                        column.left(),
                        depths.y(top.top(), column),
                        column.left() + CLASS_SHARE * column.width(),
                        depths.y(top.top(), column),
                        TOP));
    }

    private void drawUnit(Canvas canvas, Column.Piece unit, Box band, Colour colour) {
        Box speed = band.inset(CLASS_SHARE * band.width(), 0, 0, 0);
        // Each share reaches the right edge and the next is painted over it, which leaves no seams.
        double left = 0;
        for (int k = 0; k < unit.shares().length; k++) {
            if (unit.shares()[k] > 0) {
                canvas.fill(
                        band.inset(left, 0, 0, 0),
                        section.classification().facies().get(k).colour());
                left += unit.shares()[k] * CLASS_SHARE * band.width();
            }
        }
        canvas.fill(speed, Colour.WHITE);
        canvas.fill(speed.inset(1, 0, 0, 0), colour);
        if (unit.guessed()) {
            canvas.clip(
                    speed,
                    () -> DoubleStream.iterate(speed.top(), y -> y < speed.bottom() + speed.width(), y -> y + 6)
                            .forEach(y -> canvas.line(
                                    speed.left(),
                                    y,
                                    speed.right(),
                                    y - speed.width(),
                                    new Pen(Colour.WHITE.withOpacity(0.75), 1))));
        } else if (band.height() > 13 && speed.width() > 28) {
            canvas.text(
                    Decimals.fixed(unit.velocity(), 0),
                    speed.centreX(),
                    speed.centreY(),
                    TextStyle.SMALL.centred().in(colour.contrasting()));
        }
    }

    /** A top is named once, in the widest gap in which its name finds room. */
    private void drawTies(Canvas canvas, SectionLayout layout) {
        Axis depths = depths();
        List<Integer> widestFirst = IntStream.range(0, section.panels().size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -layout.gap(i).width()))
                .toList();
        for (int i : widestFirst) {
            Box gap = layout.gap(i);
            section.panels().get(i).ties().stream()
                    .filter(tie -> tie.kind() != Tie.Kind.END)
                    .forEach(tie -> canvas.line(
                            gap.left(),
                            depths.y(tie.left(), gap),
                            gap.right(),
                            depths.y(tie.right(), gap),
                            tie.kind() == Tie.Kind.TOP ? TOP : tie.kind() == Tie.Kind.USER ? USER : GUESS));
        }
        TextStyle style = TextStyle.SMALL.centred().in(Colour.INK);
        Map<String, Box> plates = new HashMap<>();
        for (int i : widestFirst) {
            Box gap = layout.gap(i);
            for (Tie tie : section.panels().get(i).ties()) {
                double width = style.width(tie.name()) + 6;
                DoubleStream.of(0.5, 0.2, 0.8)
                        .filter(share -> !tie.name().isEmpty()
                                && !plates.containsKey(tie.name().toUpperCase(Locale.ROOT)))
                        .mapToObj(share -> new Box(
                                gap.left() + share * gap.width() - width / 2,
                                depths.y(tie.left() + share * (tie.right() - tie.left()), gap) - 7,
                                width,
                                14))
                        .filter(plate -> (plate.left() >= gap.left() && plate.right() <= gap.right()
                                        || Math.abs(plate.centreX() - gap.centreX()) < 1 && i == widestFirst.getFirst())
                                && plates.values().stream().noneMatch(plate::overlaps))
                        .findFirst()
                        .ifPresent(plate -> {
                            plates.put(tie.name().toUpperCase(Locale.ROOT), plate);
                            canvas.fill(plate, Colour.WHITE.withOpacity(0.88));
                            canvas.text(tie.name(), plate.centreX(), plate.centreY(), style);
                        });
            }
        }
    }

    /** Returns the depth of the section at a height of the picture. */
    public double depthAt(Box bounds, double y) {
        Box frame = layout(bounds).frame();
        return depths().value((frame.bottom() - y) / frame.height());
    }

    /** Returns the point at which a depth of a well's logs is drawn, as a box without a size. */
    public Box placeOf(Box bounds, Spot spot) {
        Box column = layout(bounds).column(spot.position);
        return new Box(
                column.centreX(),
                depths().y(section.columns().get(spot.position).depths().drawn(spot.depth), column),
                0,
                0);
    }

    /** Returns what lies under a point on the column of a well. A contact or a top that is near draws it to itself. */
    public Optional<Spot> spotAt(Box bounds, double x, double y) {
        SectionLayout layout = layout(bounds);
        double depth = depthAt(bounds, y);
        double grip = GRIP * window.thickness() / layout.frame().height();
        return layout.wellAt(x).stream()
                .filter(well -> window.contains(depth))
                .mapToObj(well -> {
                    Column column = section.columns().get(well);
                    double snapped = DoubleStream.concat(
                                    column.contacts(), column.tops().stream().mapToDouble(Interval::top))
                            .filter(other -> Math.abs(other - depth) <= grip)
                            .boxed()
                            .min(Comparator.comparingDouble(other -> Math.abs(other - depth)))
                            .orElse(depth);
                    return new Spot(
                            well,
                            column.well().name(),
                            Decimals.round(column.depths().own(snapped), 4));
                })
                .findFirst();
    }

    /** Returns the one of the user's ties that passes through a point. */
    public Optional<SectionPlan.Tie> tieAt(Box bounds, double x, double y, SectionPlan plan) {
        SectionLayout layout = layout(bounds);
        return IntStream.range(0, section.panels().size())
                .filter(i -> layout.gap(i).contains(x, y))
                .boxed()
                .flatMap(i -> plan.ties().stream()
                        .flatMap(tie -> tie
                                .between(section.wells().get(i), section.wells().get(i + 1))
                                .stream())
                        .filter(tie -> {
                            Box gap = layout.gap(i);
                            double from = placeOf(bounds, new Spot(i, tie.well(), tie.depth()))
                                    .top();
                            double to = placeOf(bounds, new Spot(i + 1, tie.otherWell(), tie.otherDepth()))
                                    .top();
                            return Math.abs(from + (to - from) * (x - gap.left()) / gap.width() - y)
                                    <= GRIP * Math.hypot(1, (to - from) / gap.width());
                        }))
                .findFirst();
    }
}
