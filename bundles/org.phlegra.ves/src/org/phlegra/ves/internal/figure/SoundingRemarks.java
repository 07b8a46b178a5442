package org.phlegra.ves.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.IntRange;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.util.Decimals;
import org.phlegra.ves.internal.ensemble.Ensemble;
import org.phlegra.ves.internal.fit.Equivalence;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.fit.Range;
import org.phlegra.ves.internal.fit.SegmentStep;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.search.Appraisal;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.Inversion;
import org.phlegra.ves.internal.search.LayerNames;

/** What is said about one sounding in sentences. */
public record SoundingRemarks(Interpretation interpretation, LayerNames given) {
    /** Field readings are seldom worse than this, in percent; a larger misfit has another cause. */
    private static final double POOR_FIT = 10;
    /** A boundary that fewer of the earths have is doubtful. */
    private static final double DOUBTFUL = 0.7;

    /** No sample makes a thing certain, or impossible. */
    static String percent(double share) {
        return share > 0.99 ? "> 99%" : share < 0.01 ? "< 1%" : Math.round(100 * share) + "%";
    }

    /** Returns the names that hold for these layers. */
    public LayerNames names() {
        return given.among(interpretation.earth().layers());
    }

    public String verdict() {
        LayeredEarth earth = interpretation.earth();
        return Decimals.count(earth.layers(), "layer") + ", type " + earth.curveType() + ", RMS "
                + Decimals.fixed(interpretation.fit().rmsPercent(), 2) + "%";
    }

    /** Returns the depth to the top of the target, if one is marked. */
    public Optional<Range> targetDepth() {
        return names().target().stream()
                .mapToObj(layer -> layer == 0 ? new Range(0, 0, 0) : interpretation.range(Property.DEPTH.of(layer - 1)))
                .findFirst();
    }

    /** Returns that depth in a few characters; empty without a target. */
    public String targetInBrief() {
        return targetDepth()
                .map(depth -> depth.best() > 0 ? depth.toString() : "0")
                .orElse("");
    }

    public Optional<String> target() {
        return targetDepth().map(depth -> {
            String subject =
                    "The top of the target, " + names().label(names().target().orElseThrow()) + ", is ";
            if (!(depth.best() > 0)) {
                return subject + "at the surface.";
            }
            if (isTargetFixed()) {
                return subject + "at " + Decimals.significant(depth.best(), 3) + " m, as it was given.";
            }
            if (!depth.isResolved()) {
                return subject + "not resolved"
                        + (depth.limits().isEmpty() ? "." : ": the readings allow " + depth.limits() + " m.");
            }
            return subject + "at " + Decimals.significant(depth.best(), 3) + " m"
                    + (interpretation.appraisal().isEmpty()
                            ? " in these layers, which have no ranges."
                            : ", with a range of " + depth.limits() + " m.");
        });
    }

    private boolean isTargetFixed() {
        return interpretation.fit().problem().limits().stream()
                .anyMatch(limit -> limit.isFixed()
                        && limit.subject()
                                .equals(Property.DEPTH.of(names().target().orElse(0) - 1)));
    }

    /** Returns how the result came about, and what was done to the readings. */
    public List<String> messages() {
        List<String> messages = new ArrayList<>();
        String origin = interpretation
                .search()
                .map(search -> search.method().label() + " clustering, "
                        + Decimals.count(search.trials().size(), "iteration"))
                .orElse("A given model");
        messages.add(origin
                + (interpretation.appraisal().isEmpty()
                        ? ", not refined, and so without ranges."
                        : interpretation.tied() ? ", refined and tied to its neighbours." : ", refined."));
        List<Fit> candidates = interpretation.candidates();
        if (candidates.size() > 1) {
            messages.add("Of " + candidates.getFirst().problem().layers() + " to "
                    + candidates.getLast().problem().layers() + " layers, "
                    + interpretation.earth().layers()
                    + (interpretation.tied() ? " suit the profile best." : " have the least BIC."));
        }
        interpretation.equivalence().map(this::basisOfRanges).ifPresent(messages::add);
        interpretation
                .ensemble()
                .ifPresent(ensemble -> messages.add("The readings see down to about "
                        + Decimals.significant(ensemble.depthOfInvestigation(), 2) + " m."));
        messages.add("The array is " + interpretation.sounding().array() + ".");
        messages.addAll(changesToReadings());
        return messages;
    }

    private String basisOfRanges(Equivalence equivalence) {
        IntRange counts = interpretation.inversion().layers();
        boolean rivals = interpretation.ensemble().isPresent() && counts.first() < counts.last();
        return "Ranges are at " + percent(Equivalence.CONFIDENCE)
                + (rivals
                        ? " (the deepest boundary's at " + percent(Appraisal.DEEPEST_CONFIDENCE)
                                + ", so that of the thickness above may reach farther)"
                        : "")
                + " for errors of "
                + Decimals.percent(
                        interpretation.ensemble().map(Ensemble::error).orElse(equivalence.error()))
                + (rivals
                        ? ", and allow for " + counts.first() + " to " + counts.last() + " layers."
                        : ", and hold only if there are "
                                + Decimals.count(interpretation.earth().layers(), "layer") + ".");
    }

    private List<String> changesToReadings() {
        List<String> messages = new ArrayList<>();
        for (Sounding.Use use : List.of(Sounding.Use.EXCLUDED, Sounding.Use.OUTLIER)) {
            List<String> left = interpretation.sounding().readings().stream()
                    .filter(reading -> reading.use() == use)
                    .map(reading -> "line " + reading.line() + " (AB/2 " + Decimals.rounded(reading.halfAb(), 2) + ")")
                    .toList();
            if (!left.isEmpty()) {
                messages.add((use == Sounding.Use.OUTLIER ? "Left out as outliers: " : "Excluded: ")
                        + String.join(", ", left) + ".");
            }
        }
        if (interpretation.inversion().shifts()) {
            messages.add(
                    interpretation.shifts().isEmpty()
                            ? "No segment was shifted: no AB/2 is repeated with another MN."
                            : interpretation.shifts().entrySet().stream()
                                    .map(shift -> "× " + Decimals.fixed(shift.getValue(), 3) + " at MN/2 "
                                            + Decimals.rounded(shift.getKey(), 2))
                                    .collect(Collectors.joining(", ", "The curve is shifted ", ".")));
        }
        return messages;
    }

    /** Returns why the result should not be trusted. Each begins with the sounding's name. */
    public List<String> warnings() {
        Optional<String> staleNames = Optional.of("the names and the target are for "
                        + Decimals.count(given.names().size(), "layer") + ", and are not shown")
                .filter(text -> !given.isBlank() && names().isBlank());
        return Stream.concat(
                        interpretation.appraisal().stream()
                                .flatMap(found -> Stream.of(poorFit(), steps(), doubtfulTarget(found))),
                        Stream.of(staleNames))
                .flatMap(Optional::stream)
                .map(text -> interpretation.name() + ": " + text)
                .toList();
    }

    private Optional<String> poorFit() {
        Inversion inversion = interpretation.inversion();
        return Optional.of("no flat layers fit it well (RMS "
                        + Decimals.fixed(interpretation.fit().rmsPercent(), 1) + "%). Check the readings"
                        + (inversion.shifts() && inversion.outliers()
                                ? ""
                                : ", or try " + Inversion.SHIFTS + " and " + Inversion.OUTLIERS))
                .filter(text -> interpretation.fit().rmsPercent() > POOR_FIT);
    }

    private Optional<String> steps() {
        List<String> steps = SegmentStep.in(interpretation.fit()).stream()
                .map(step -> (step.factor() > 1 ? "up " : "down ") + Math.round(100 * Math.abs(step.factor() - 1))
                        + "% from MN/2 " + Decimals.rounded(step.from(), 2) + " to " + Decimals.rounded(step.to(), 2))
                .toList();
        return Optional.of("the curve steps between MN segments, " + String.join(" and ", steps)
                        + ", which can bias the layers. "
                        + (interpretation.inversion().shifts()
                                ? "No repeated AB/2 lets " + Inversion.SHIFTS + " remove that"
                                : "Try " + Inversion.SHIFTS))
                .filter(text -> !steps.isEmpty());
    }

    private Optional<String> doubtfulTarget(Appraisal appraisal) {
        if (names().target().isPresent() && interpretation.earth().layers() == 1) {
            return Optional.of("it has only one layer, so no top of the target was found");
        }
        int above = names().target().orElse(0) - 1;
        if (above < 0 || isTargetFixed() || appraisal.support().isEmpty()) {
            return Optional.empty();
        }
        if (interpretation.earth().base(above) > interpretation.depthOfInvestigation()) {
            return Optional.of("the target lies below the depth of investigation, "
                    + Decimals.significant(interpretation.depthOfInvestigation(), 2)
                    + " m; longer spacings would be needed");
        }
        return Optional.of(
                        "only " + percent(appraisal.support().get(above))
                                + " of the earths that fit put the top of the target within a factor of two of that depth; plan for its whole range")
                .filter(text -> Decimals.round(appraisal.support().get(above), 2) < DOUBTFUL);
    }

    /** Returns the Dar Zarrouk parameters for all above the half-space. */
    public String totals() {
        Fields totals = SoundingSummary.totals(interpretation.earth());
        return interpretation.earth().layers() < 2
                ? ""
                : "Above the half-space, this model has S = " + Decimals.significant(totals.number("conductance"), 3)
                        + " S, T = " + Decimals.significant(totals.number("resistance"), 3)
                        + " ohm·m² and an anisotropy of " + Decimals.fixed(totals.number("anisotropy"), 2) + ".";
    }
}
