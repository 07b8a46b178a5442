package org.phlegra.ves.internal.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phlegra.ves.internal.ensemble.Ensemble;
import org.phlegra.ves.internal.ensemble.RivalRanges;
import org.phlegra.ves.internal.fit.Constraint;
import org.phlegra.ves.internal.fit.Equivalence;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.fit.Range;
import org.phlegra.ves.internal.forward.LayeredEarth;

/**
 * How well the readings determine the layers that are shown.
 *
 * @param equivalence the models with as many layers
 * @param ensemble the earths with any allowed number; none if the user asked for no samples
 * @param ranges of each property, over both
 * @param support for each boundary, the share of the ensemble that has one like it; empty without an ensemble
 */
public record Appraisal(
        Equivalence equivalence,
        Optional<Ensemble> ensemble,
        Fit smooth,
        Map<Property.Of, Range> ranges,
        List<Double> support) {
    /** The confidence for the deepest boundary among rival numbers of layers. The last few earths would widen its range by a fifth. */
    public static final double DEEPEST_CONFIDENCE = 0.85;

    /**
     * Puts the ranges of some layers together. Each holds both the equivalent models and the ensemble. The exception is the
     * deepest boundary among rival numbers of layers, which the ensemble alone gives: the equivalent models would add the
     * depths of layers that fit no better than none.
     */
    static Appraisal of(
            LayeredEarth shown, Equivalence equivalence, Optional<Ensemble> ensemble, Fit smooth, boolean countIsFree) {
        List<Constraint> limits = equivalence.preferred().problem().limits();
        Optional<RivalRanges> rivals = ensemble.map(earths -> new RivalRanges(shown, earths, !limits.isEmpty()));
        Map<Property.Of, Range> ranges = new LinkedHashMap<>();
        equivalence.ranges().forEach((subject, equivalent) -> {
            double value = subject.in(shown);
            Range own = new Range(value, value, value).joined(equivalent);
            boolean deepest = countIsFree && subject.equals(Property.DEPTH.of(shown.layers() - 2));
            boolean fixed = limits.stream().anyMatch(limit -> limit.subject().equals(subject));
            ranges.put(
                    subject,
                    rivals.filter(found -> !fixed)
                            .flatMap(found -> found.of(subject, deepest ? DEEPEST_CONFIDENCE : Equivalence.CONFIDENCE))
                            .map(rival -> deepest ? rival : own.joined(rival))
                            .orElse(own));
        });
        // The first thickness is the first depth.
        boolean thicknessIsGiven =
                limits.stream().anyMatch(limit -> limit.subject().equals(Property.THICKNESS.of(0)));
        ranges.computeIfPresent(
                (thicknessIsGiven ? Property.DEPTH : Property.THICKNESS).of(0),
                (subject, own) -> ranges.get((thicknessIsGiven ? Property.THICKNESS : Property.DEPTH).of(0)));
        return new Appraisal(
                equivalence,
                ensemble,
                smooth,
                ranges,
                rivals.map(found -> IntStream.range(0, shown.layers() - 1)
                                .mapToObj(found::support)
                                .toList())
                        .orElse(List.of()));
    }
}
