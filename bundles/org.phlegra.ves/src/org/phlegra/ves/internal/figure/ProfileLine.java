package org.phlegra.ves.internal.figure;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.TextStyle;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.Site;

/** The distances of some soundings along a profile, in rising order, and the way between them. */
record ProfileLine(double[] distances) {
    /** A place between a sounding and the next, and how far it is along the way. */
    record Between(int before, double share) {
        double of(IntToDoubleFunction value) {
            return (1 - share) * value.applyAsDouble(before) + share * value.applyAsDouble(before + 1);
        }
    }

    static ProfileLine of(List<Interpretation> soundings, Function<Interpretation, Site> sites) {
        return new ProfileLine(
                soundings.stream().map(sites).mapToDouble(Site::distance).toArray());
    }

    /** Beyond an end, it is at that end. */
    Between at(double distance) {
        int before = 0;
        while (before < distances.length - 2 && distances[before + 1] < distance) {
            before++;
        }
        return new Between(
                before, Math.clamp((distance - distances[before]) / (distances[before + 1] - distances[before]), 0, 1));
    }

    Axis axis() {
        double margin = (distances[distances.length - 1] - distances[0]) / 20;
        return Axis.linear("Distance (m)", distances[0] - margin, distances[distances.length - 1] + margin);
    }

    /** Returns the room that the names need above a figure, as a share of its height. */
    static double headroom(List<Interpretation> soundings) {
        double longest = soundings.stream()
                .mapToDouble(one -> TextStyle.LABEL.width(one.name()))
                .max()
                .orElse(0);
        return longest * soundings.size() < 300 ? 0.14 : Math.clamp(longest / 130, 0.2, 0.7);
    }

    /** Writes a sounding's name above a point. It is turned upright if its neighbours leave it no room. */
    void label(int sounding, String name, Canvas canvas, Axis x, Box area, double y) {
        double at = x.x(distances[sounding], area);
        double room = IntStream.of(sounding - 1, sounding + 1)
                .filter(i -> i >= 0 && i < distances.length)
                .mapToDouble(i -> Math.abs(x.x(distances[i], area) - at))
                .min()
                .orElseThrow();
        TextStyle style = TextStyle.LABEL.centred().emphasised();
        if (style.width(name) < room) {
            double half = style.width(name) / 2;
            canvas.text(name, Math.max(area.left() + half, Math.min(at, area.right() - half)), y - 10, style);
        } else {
            canvas.text(TextStyle.TINY.fitKeepingEnd(name, y - area.top()), at, y - 3, TextStyle.TINY.turned());
        }
    }
}
