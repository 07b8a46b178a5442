package org.phlegra.figure.internal;

/** A picture that can draw itself at any size. */
public interface Figure {

    /** Returns the size it looks best at, in CSS pixels, with its corner at the origin. */
    Box size();

    /** Draws it within the bounds, on white. */
    void draw(Canvas canvas, Box bounds);
}
