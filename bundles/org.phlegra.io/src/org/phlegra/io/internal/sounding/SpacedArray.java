package org.phlegra.io.internal.sounding;

import org.phlegra.core.data.Electrodes;
import java.util.Locale;
import java.util.regex.Pattern;
/** The arrays that a sheet gives by a spacing a and a level n. */
enum SpacedArray {
    DIPOLE_DIPOLE("d[iy]pol[eo]?\\W{0,3}dipol|дипольн"),
    POLE_DIPOLE("(?<!di)pol[eo]?\\W{0,3}dipol|тр[её]хэлектрод"),
    POLE_POLE("(?<!di)pol[eo]?\\W{0,3}pol[eo]|двухэлектрод"),
    WENNER_SCHLUMBERGER("schlumberger|шлюмберже");

    private final Pattern words;

    SpacedArray(String words) {
        this.words = Pattern.compile(words);
    }

    boolean isNamedIn(String text) {
        return words.matcher(text.toLowerCase(Locale.ROOT).replace('ô', 'o').replace('_', ' ')).find();
    }

    Electrodes electrodes(double spacing, double level) {
        double remote = Double.POSITIVE_INFINITY;
        return switch (this) {
            case DIPOLE_DIPOLE -> Electrodes.at(0, -spacing, level * spacing, (level + 1) * spacing);
            case POLE_DIPOLE -> Electrodes.at(0, remote, level * spacing, (level + 1) * spacing);
            case POLE_POLE -> Electrodes.at(0, remote, level * spacing, remote);
            case WENNER_SCHLUMBERGER -> Electrodes.at(0, (2 * level + 1) * spacing, level * spacing, (level + 1) * spacing);
        };
    }
}
