package org.phlegra.wells.internal.figure;

import java.util.List;
import java.util.Optional;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.figure.track.MarkTrack;
import org.phlegra.figure.track.Track;
import org.phlegra.figure.track.WellPanel;
import org.phlegra.wells.internal.geometry.WellDepths;

/** Makes the panel of a well, which says in what depth it is drawn. */
public final class WellPanels {
    private WellPanels() {}

    /** Returns the panel of tracks that are at the depths of the well's logs. */
    public static WellPanel asLogged(Well well, List<Track> tracks) {
        return new WellPanel(
                well.name(),
                WellDepths.of(well).asLogged().heading(),
                well.index().unit().symbol(),
                tracks,
                0,
                well.tops(),
                Optional.empty());
    }

    /** Returns the track of the depths that are worth describing. */
    public static Track suggestions(List<Interval> depths) {
        return new MarkTrack("Suggested", Colour.ACCENT, depths);
    }
}
