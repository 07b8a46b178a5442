package org.phlegra.stratigraphy.internal.unit;

import java.util.Locale;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Colour;

/** How the classes occur within a log unit. */
public enum UnitKind {
    /** Nearly all one class. */
    HOMOGENEOUS(0xf0ece2),
    /** Beds of several classes. */
    INTERBEDDED(0xc3d0dc),
    /** A gradual change from one rock to another, which shows in the logs and in the confusion. */
    TRANSITION(0xf0c9b4);

    private final Colour colour;

    UnitKind(int rgb) {
        colour = Colour.of(rgb);
    }

    public Colour colour() {
        return colour;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static UnitKind named(String word) {
        return Parameter.choice("kind", UnitKind.class).parse(word);
    }
}
