package org.phlegra.wells.internal.figure;

import java.util.List;
import java.util.Optional;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Palette;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Key;
import org.phlegra.figure.track.CurveTrack;
import org.phlegra.figure.track.LogPlot;
import org.phlegra.figure.track.OverlayTrack;
import org.phlegra.figure.track.Track;
import org.phlegra.wells.internal.feature.CurveChoice;
import org.phlegra.wells.internal.prepare.Log;
import org.phlegra.wells.internal.prepare.RepeatSection;
import org.phlegra.wells.internal.prepare.Splice;

/** Plots that put one version of a well's curves over another. */
public final class PreparationFigures {
    private static final int MOST_CURVES = 6;
    private static final Colour UNDER = Colour.of(0xa9b4c2);

    private PreparationFigures() {}

    /** Returns the prepared curves over the spliced raw ones; none if the well has nothing to draw. */
    public static Optional<LogPlot> beforeAndAfter(Well raw, Well prepared) {
        return beforeAndAfter(raw, prepared, List.of());
    }

    /** Does the same, with more tracks at the right. */
    public static Optional<LogPlot> beforeAndAfter(Well raw, Well prepared, List<Track> more) {
        Well after = Log.downwards(prepared, raw.index().unit());
        List<Track> tracks = CurveChoice.toShow(after, MOST_CURVES).stream()
                .filter(name -> CurveFinder.find(raw, name).isPresent())
                .map(name -> overlay(
                        raw,
                        CurveFinder.require(raw, name),
                        after,
                        CurveFinder.require(after, name),
                        Palette.ofCurve(0)))
                .toList();
        return tracks.isEmpty() || after.size() < 2 || Splice.top(after) >= Splice.base(after)
                ? Optional.empty()
                : Optional.of(plot(
                        after,
                        Lists.joined(tracks, more),
                        Interval.of("", Splice.top(after), Splice.base(after)),
                        "As logged",
                        "Prepared",
                        Palette.ofCurve(0)));
    }

    /** Returns the repeat over the main run. */
    public static LogPlot of(RepeatSection section) {
        List<Track> tracks = section.agreements().stream()
                .limit(MOST_CURVES)
                .map(one -> overlay(section.main(), one.curve(), section.repeat(), one.again(), Colour.ACCENT))
                .toList();
        return plot(section.main(), tracks, section.overlap(), "Main run", "Repeat", Colour.ACCENT);
    }

    private static Track overlay(Well lower, Curve under, Well upper, Curve over, Colour colour) {
        Axis axis =
                Scales.of(over.mnemonic(), over.unit(), false, over.values()).forTrackOf(over.mnemonic());
        return new OverlayTrack(track(lower, under, axis, UNDER), track(upper, over, axis, colour));
    }

    private static CurveTrack track(Well well, Curve curve, Axis axis, Colour colour) {
        return new CurveTrack(
                curve.mnemonic(),
                curve.unit().symbol(),
                axis,
                colour,
                new Depths(well.index().values()),
                curve.values());
    }

    private static LogPlot plot(
            Well well, List<Track> tracks, Interval depths, String under, String over, Colour colour) {
        Key key = new Key(List.of(new Key.Entry(under, UNDER), new Key.Entry(over, colour)));
        return new LogPlot(List.of(WellPanels.asLogged(well, tracks)), depths.top(), depths.base(), key, 700);
    }
}
