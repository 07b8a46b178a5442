package org.phlegra.ves.internal.ensemble;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.fit.Range;
import org.phlegra.ves.internal.forward.LayeredEarth;

/**
 * What the earths of an ensemble, whatever their number of layers, say of the layers of one earth. Each of its boundaries is
 * matched with the nearest boundary of theirs at which the resistivity moves the same way, and its deepest with their deepest.
 */
public final class RivalRanges {

    /** Boundaries support one another if their depths differ by less than this factor. */
    private static final double NEAR = 2;

    private final LayeredEarth shown;
    private final List<Rival> rivals;

    /** An earth, and the depth of its match for each boundary that is shown; {@code NaN} where it has none. */
    private record Rival(LayeredEarth earth, double[] bases) {
        /** Between two matches, its layers count as one of the same conductance and resistance. */
        double valueOf(Property.Of subject) {
            int layer = subject.layer();
            if (layer == bases.length) {
                return earth.resistivities().getLast();
            }
            double top = layer == 0 ? 0 : bases[layer - 1];
            double conductance = 0;
            double resistance = 0;
            for (int own = 0; own < earth.layers(); own++) {
                double part = Math.max(0, Math.min(bases[layer], earth.base(own)) - Math.max(top, earth.base(own - 1)));
                conductance += part / earth.resistivities().get(own);
                resistance += part * earth.resistivities().get(own);
            }
            return switch (subject.property()) {
                case DEPTH -> bases[layer];
                case THICKNESS -> bases[layer] - top;
                case CONDUCTANCE -> conductance;
                case RESISTANCE -> resistance;
                case RESISTIVITY -> Math.sqrt(resistance / conductance);
            };
        }
    }

    /**
     * Finds the matches.
     *
     * @param byNumber whether the user's known values number the layers, which all earths then share
     */
    public RivalRanges(LayeredEarth shown, Ensemble ensemble, boolean byNumber) {
        this.shown = shown;
        Layering own = Layering.of(shown);
        int deepest = shown.layers() - 2;
        this.rivals = ensemble.earths().stream()
                .map(earth -> {
                    Layering other = Layering.of(earth);
                    return new Rival(
                            earth,
                            IntStream.rangeClosed(0, deepest)
                                    .mapToDouble(boundary -> byNumber
                                            ? earth.base(boundary)
                                            : boundary == deepest && earth.layers() > 1
                                                    ? earth.base(earth.layers() - 2)
                                                    : Math.exp(match(own, boundary, other)))
                                    .toArray());
                })
                .toList();
    }

    private static double match(Layering own, int boundary, Layering other) {
        double nearest = Double.NaN;
        for (int i = 0; i < other.layers() - 1; i++) {
            double depth = other.logDepths()[i];
            if (other.contrast(i) * own.contrast(boundary) > 0
                    && !(Math.abs(nearest - own.logDepths()[boundary])
                            <= Math.abs(depth - own.logDepths()[boundary]))) {
                nearest = depth;
            }
        }
        return nearest;
    }

    /** Returns the shortest range that holds a share of the earths that have a property, widened to its value in the layers shown; nothing if none has it. */
    public Optional<Range> of(Property.Of subject, double share) {
        double[] values = rivals.stream()
                .mapToDouble(rival -> rival.valueOf(subject))
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        int span = (int) (share * (values.length - 1));
        double best = subject.in(shown);
        return IntStream.range(0, values.length - span)
                .boxed()
                .min(Comparator.comparingDouble(first -> values[first + span] / values[first]))
                .map(first -> new Range(best, Math.min(best, values[first]), Math.max(best, values[first + span])));
    }

    /** Returns the share of the earths whose match for the base of a layer lies within a factor of two of its depth. */
    public double support(int layer) {
        return (double) rivals.stream()
                        .filter(rival -> Math.abs(Math.log(rival.bases[layer] / shown.base(layer))) < Math.log(NEAR))
                        .count()
                / rivals.size();
    }
}
