package org.phlegra.core.data;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;

/**
 * A colour in sRGB.
 *
 * @param rgb {@code 0xRRGGBB}
 * @param opacity from 0 to 1
 */
public record Colour(int rgb, double opacity) {
    public static final Colour WHITE = of(0xffffff);
    public static final Colour INK = of(0x1f2933);
    public static final Colour MUTED = of(0x5f6b78);
    public static final Colour FRAME = of(0x9aa5b1);
    public static final Colour GRID = of(0xe4e7eb);
    public static final Colour ACCENT = of(0xb5401e);

    private static final Map<String, Integer> NAMED = Map.ofEntries(
            Map.entry("black", 0x000000),
            Map.entry("white", 0xffffff),
            Map.entry("grey", 0x808080),
            Map.entry("gray", 0x808080),
            Map.entry("red", 0xd62728),
            Map.entry("orange", 0xff9f1c),
            Map.entry("yellow", 0xffe14d),
            Map.entry("green", 0x2ca02c),
            Map.entry("cyan", 0x17becf),
            Map.entry("blue", 0x1f77b4),
            Map.entry("purple", 0x8e44ad),
            Map.entry("magenta", 0xd633c4),
            Map.entry("pink", 0xf4a6c0),
            Map.entry("brown", 0x8c564b));

    public static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    /** Reads {@code #RRGGBB}, {@code #RGB} or the English name of a common colour. */
    public static Optional<Colour> parse(String text) {
        String digits = text.strip().toLowerCase(Locale.ROOT).replaceFirst("^#", "");
        if (digits.matches("\\p{XDigit}{3}|\\p{XDigit}{6}")) {
            return Optional.of(
                    of(Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits, 16)));
        }
        return Optional.ofNullable(NAMED.get(digits)).map(Colour::of);
    }

    public int red() {
        return rgb >> 16;
    }

    public int green() {
        return rgb >> 8 & 0xff;
    }

    public int blue() {
        return rgb & 0xff;
    }

    public Colour withOpacity(double newOpacity) {
        return new Colour(rgb, newOpacity);
    }

    /** Returns the colour a share of the way to another. */
    public Colour mixed(Colour other, double share) {
        IntBinaryOperator mix = (from, to) -> (int) Math.round(from + share * (to - from));
        return of(mix.applyAsInt(red(), other.red()) << 16
                | mix.applyAsInt(green(), other.green()) << 8
                | mix.applyAsInt(blue(), other.blue()));
    }

    /** Returns the colour for text written on this one. */
    public Colour contrasting() {
        return 0.299 * red() + 0.587 * green() + 0.114 * blue() > 130 ? INK : WHITE;
    }

    /** Returns {@code #rrggbb}. */
    public String hex() {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
