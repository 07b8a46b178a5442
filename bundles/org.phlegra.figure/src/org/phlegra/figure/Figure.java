package org.phlegra.figure;

/** A picture that can draw itself at any size. */
public interface Figure {

    /** Returns the size it looks best at, in CSS pixels, with its corner at the origin. */
    Box size();

    /** Draws it within the bounds, on white. */
    void draw(Canvas canvas, Box bounds);

    /** Returns this figure with another {@link #size}. */
    default Figure resized(Box newSize) {
        Figure content = this;
        return new Figure() {
            @Override
            public Box size() {
                return newSize;
            }

            @Override
            public void draw(Canvas canvas, Box bounds) {
                content.draw(canvas, bounds);
            }
        };
    }
}
