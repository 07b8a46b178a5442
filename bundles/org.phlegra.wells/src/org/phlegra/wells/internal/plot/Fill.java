package org.phlegra.wells.internal.plot;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.track.Shading;
import org.phlegra.figure.track.Trace;
import org.phlegra.io.internal.text.DecimalMark;

/**
 * The shading of a track wherever one thing lies to the left of another. Each is a curve of the track, or a number on the
 * scale of the other, which is a baseline.
 *
 * @param label what the header calls it; if empty, the header says what it lies between
 */
public record Fill(String left, String right, Colour colour, String label) {
    static Fill from(Fields given) {
        Fields fields = TemplateFields.completed(given, Fields.EMPTY.with("label", ""), "left", "right", "colour");
        return new Fill(
                side(fields, "left"),
                side(fields, "right"),
                CurveStyle.parseColour(fields.text("colour")),
                fields.text("label"));
    }

    /** A baseline may be written as a number, or as one in quotes. */
    private static String side(Fields fields, String key) {
        try {
            return Decimals.exact(fields.number(key));
        } catch (InputException notANumber) {
            return fields.text(key);
        }
    }

    Fields toFields() {
        return Fields.EMPTY
                .with("left", left)
                .with("right", right)
                .with("colour", colour.hex())
                .with("label", label);
    }

    /** Returns the curves that it needs. */
    List<String> curves() {
        return Stream.of(left, right).filter(side -> !isBaseline(side)).toList();
    }

    private static boolean isBaseline(String side) {
        return Double.isFinite(DecimalMark.parseEither(side));
    }

    /** Returns what it lies between, in words. */
    public String describe() {
        return isBaseline(left) ? right + " right of " + left : left + " left of " + right;
    }

    /** Returns its shading, if the curves are among some, by their names in the template. */
    Optional<Shading> between(Map<String, Trace> traces) {
        if (!traces.keySet().containsAll(curves())) {
            return Optional.empty();
        }
        Trace scaled = Objects.requireNonNull(traces.get(curves().getFirst()));
        Function<String, Trace> trace = side -> isBaseline(side)
                ? scaled.baseline(DecimalMark.parseEither(side))
                : Objects.requireNonNull(traces.get(side));
        boolean lower =
                isBaseline(right) == scaled.axis().start() < scaled.axis().end();
        String usual = curves().size() > 1
                ? describe()
                : scaled.name().replace(PlotMaker.NORMALISED, "")
                        + (lower ? " < " : " > ")
                        + (isBaseline(left) ? left : right);
        return Optional.of(new Shading(label.isEmpty() ? usual : label, trace.apply(left), trace.apply(right), colour));
    }
}
