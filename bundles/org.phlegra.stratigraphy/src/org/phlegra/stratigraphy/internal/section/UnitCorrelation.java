package org.phlegra.stratigraphy.internal.section;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.figure.Pen;
import org.phlegra.figure.track.Correlation;
import org.phlegra.stratigraphy.internal.unit.LogUnits;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.geometry.DepthReference;
import org.phlegra.wells.internal.geometry.SectionPlan;
import org.phlegra.wells.internal.geometry.WellDepths;

/** The ties of the section between any two wells, as a log plot draws them. */
public final class UnitCorrelation {
    private static final double PALE = 0.68;

    private UnitCorrelation() {}

    /**
     * Returns the layers and ties between two wells at their own depths, if both have units. The rock from one tie to the next is shaded only if one class is the commonest in all its units, in both wells. The ties through tops are left to the plot.
     */
    public static Optional<Correlation> between(
            LogUnits units, int leftWell, int rightWell, Optional<DepthReference> wanted, SectionPlan plan) {
        Classification classification = units.classification();
        List<Well> wells = Stream.of(leftWell, rightWell)
                .map(well -> classification.logs().get(well).well())
                .toList();
        Optional<DepthReference> reference =
                VelocitySection.shared(wells.stream().map(WellDepths::of).toList(), wanted);
        Column left = new Column(
                wells.getFirst(),
                reference,
                classification.depthUnit(),
                units.byWell().get(leftWell));
        Column right = new Column(
                wells.getLast(),
                reference,
                classification.depthUnit(),
                units.byWell().get(rightWell));
        if (left.pieces().isEmpty() || right.pieces().isEmpty()) {
            return Optional.empty();
        }
        Panel panel = Panel.between(left, right, plan, toldOfTheSection -> {});
        List<Correlation.Layer> layers = IntStream.range(1, panel.ties().size())
                .mapToObj(i -> panel.layersBetween(
                        panel.ties().get(i - 1), panel.ties().get(i)))
                .filter(slices -> slices.stream()
                                .flatMap(slice -> Stream.of(slice.left(), slice.right()))
                                .map(Column.Piece::commonest)
                                .distinct()
                                .count()
                        == 1)
                .map(slices -> new Correlation.Layer(
                        own(
                                left,
                                slices.getFirst().top().left(),
                                slices.getLast().base().left()),
                        own(
                                right,
                                slices.getFirst().top().right(),
                                slices.getLast().base().right()),
                        classification
                                .facies()
                                .get(slices.getFirst().left().commonest())
                                .colour()
                                .mixed(Colour.WHITE, PALE)))
                .toList();
        List<Correlation.Tie> ties = panel.ties().stream()
                .filter(tie -> tie.kind() == Tie.Kind.UNITS || tie.kind() == Tie.Kind.USER)
                .map(tie -> new Correlation.Tie(
                        left.depths().own(tie.left()),
                        right.depths().own(tie.right()),
                        tie.kind() == Tie.Kind.USER
                                ? new Pen(Colour.ACCENT, 1.2)
                                : new Pen(Colour.MUTED, 0.8).withDashes()))
                .toList();
        return Optional.of(new Correlation(
                "",
                panel.ties().stream().anyMatch(tie -> tie.kind() == Tie.Kind.UNITS) ? "dashed ties are a guess" : "",
                layers,
                ties));
    }

    private static Interval own(Column well, double top, double base) {
        double first = well.depths().own(top);
        return Interval.of("", first, Math.max(first, well.depths().own(base)));
    }
}
