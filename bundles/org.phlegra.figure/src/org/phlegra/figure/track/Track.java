package org.phlegra.figure.track;

import java.util.Optional;
import org.phlegra.core.data.Colour;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Canvas;

/** One column of a log plot. */
public interface Track {

    String title();

    /** Returns the line under the title, such as a unit. */
    default String subtitle() {
        return "";
    }

    /** Returns the scale across the track, if it has one. */
    default Optional<Axis> scale() {
        return Optional.empty();
    }

    /** Returns the colour of the title. */
    default Colour colour() {
        return Colour.INK;
    }

    /** Returns the width it looks best at. */
    double width();

    /** Draws the depths of a window into its box. */
    void draw(Canvas canvas, DepthWindow window);

    /** Returns what the track shows at a depth, for a cursor; empty where it shows nothing. */
    String readOut(double depth);
}
