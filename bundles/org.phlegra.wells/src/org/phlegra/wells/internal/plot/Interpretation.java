package org.phlegra.wells.internal.plot;

import java.util.List;
import java.util.Optional;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Well;
import org.phlegra.figure.track.Correlation;
import org.phlegra.figure.track.Track;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.geometry.DepthConverter;

/** What a run of a classifier adds to the plot of its wells. Each method gives what a plot without a run has. */
public interface Interpretation {
    Interpretation NONE = new Interpretation() {};

    /** Returns the method and its curves in a few words. */
    default String account() {
        return "";
    }

    /** Returns the expressions that the run used. */
    default List<String> curves() {
        return List.of();
    }

    default Optional<ClassLog> classesOf(String well) {
        return Optional.empty();
    }

    /** Tells whether the run normalised any of some curves of a well. */
    default boolean normalises(Well well, List<String> curves) {
        return false;
    }

    /** Returns the tracks of a kind for a well, whose rows are at some converted depths. */
    default List<Track> tracks(
            TrackKind kind, String well, DepthConverter converter, Depths depths, Template template) {
        return List.of();
    }

    /** Returns the units that two wells seem to share, each end at its well's own depths. */
    default Optional<Correlation> unitsBetween(String left, String right) {
        return Optional.empty();
    }
}
