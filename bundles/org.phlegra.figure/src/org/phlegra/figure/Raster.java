package org.phlegra.figure;

import java.util.Arrays;
import org.phlegra.core.data.Colour;

/** An opaque picture: rows of pixels from the top down, each {@code 0xRRGGBB}. */
public record Raster(int width, int height, int[] pixels) {
    /** Returns a white picture that covers a box with so many pixels to the unit. */
    public static Raster over(Box box, double resolution) {
        int width = (int) Math.max(1, Math.round(box.width() * resolution));
        int height = (int) Math.max(1, Math.round(box.height() * resolution));
        int[] pixels = new int[width * height];
        Arrays.fill(pixels, Colour.WHITE.rgb());
        return new Raster(width, height, pixels);
    }

    public int get(int column, int row) {
        return pixels[row * width + column];
    }

    public void set(int column, int row, int rgb) {
        pixels[row * width + column] = rgb;
    }
}
