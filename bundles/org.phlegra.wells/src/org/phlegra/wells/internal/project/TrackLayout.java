package org.phlegra.wells.internal.project;

import java.util.List;
import java.util.stream.Stream;
import org.phlegra.core.data.Fields;
import org.phlegra.wells.internal.feature.FeatureSet;

/**
 * What the log tracks show.
 *
 * @param curves expressions to draw; none means those of the run on show, or failing that the usual logs
 * @param flipped the curves drawn on the other kind of scale than the usual: linear for logarithmic, or the reverse
 * @param datum the top on which wells are flattened; empty to hang them on depth
 * @param compact whether only the class columns are drawn, to fit many wells
 */
public record TrackLayout(
        List<String> curves, List<String> flipped, List<String> hiddenWells, String datum, boolean compact) {
    public static final TrackLayout DEFAULT = new TrackLayout(List.of(), List.of(), List.of(), "", false);

    public TrackLayout {
        curves.forEach(FeatureSet::parse);
    }

    static TrackLayout from(Fields fields) {
        return new TrackLayout(
                fields.texts("curves"),
                fields.texts("flipped"),
                fields.texts("hiddenWells"),
                fields.text("datum"),
                fields.flag("compact"));
    }

    Fields toFields() {
        return Fields.EMPTY
                .withTexts("curves", curves)
                .withTexts("flipped", flipped)
                .withTexts("hiddenWells", hiddenWells)
                .with("datum", datum)
                .with("compact", compact);
    }

    public TrackLayout withCurves(List<String> newCurves) {
        return new TrackLayout(newCurves, flipped, hiddenWells, datum, compact);
    }

    public TrackLayout withScaleToggled(String curve) {
        return new TrackLayout(curves, toggled(flipped, curve), hiddenWells, datum, compact);
    }

    public TrackLayout withWellToggled(String well) {
        return new TrackLayout(curves, flipped, toggled(hiddenWells, well), datum, compact);
    }

    public TrackLayout flattenedOn(String top) {
        return new TrackLayout(curves, flipped, hiddenWells, top, compact);
    }

    public TrackLayout withCompactToggled() {
        return new TrackLayout(curves, flipped, hiddenWells, datum, !compact);
    }

    /** Returns a list without an item if it has it, and otherwise with it. */
    public static List<String> toggled(List<String> items, String item) {
        return items.contains(item)
                ? items.stream().filter(other -> !other.equals(item)).toList()
                : Stream.concat(items.stream(), Stream.of(item)).toList();
    }
}
