package org.phlegra.core.data;

/** The colours of classes and curves. */
public final class Palette {
    /** For samples that belong to no rock type. */
    public static final Colour OUTLIERS = Colour.of(0x8c8c8c);

    /** Okabe and Ito's set, which readers with any common colour blindness can tell apart, then some of Tol's. */
    private static final int[] CLASSES = {
        0xe69f00, 0x56b4e9, 0x009e73, 0xf0e442, 0x0072b2, 0xd55e00, 0xcc79a7, 0x332288, 0x999933, 0x882255, 0x99ddcc,
        0x663300
    };

    private static final int[] DESCRIPTIONS = {
        0xe8dcb5, 0xa9b4c2, 0xc9a98c, 0xd5e3cf, 0x8d8478, 0xe6c9cf, 0x7f9a94, 0xcfc6e0, 0xb5b07e, 0xdde6ee, 0xa3838b,
        0x6b7385
    };

    private static final int[] CURVES = {0x1b4f8a, 0x1e7a46, 0xa8321e, 0x6b3fa0, 0x8a5a00, 0x00707d};

    private Palette() {}

    /** Returns the colour of a class, counted from 0. Past the twelfth they come again, lighter and then darker. */
    public static Colour ofClass(int index) {
        Colour base = Colour.of(CLASSES[index % CLASSES.length]);
        int round = index / CLASSES.length;
        return round == 0
                ? base
                : base.mixed(round % 2 != 0 ? Colour.WHITE : Colour.INK, 1 - Math.pow(0.6, (round + 1) >> 1));
    }

    /** Returns a pale, earthy colour for a described lithology. */
    public static Colour ofDescription(int index) {
        return Colour.of(DESCRIPTIONS[index % DESCRIPTIONS.length]);
    }

    /** Returns a colour dark enough for a thin line and its label. */
    public static Colour ofCurve(int index) {
        return Colour.of(CURVES[index % CURVES.length]);
    }
}
