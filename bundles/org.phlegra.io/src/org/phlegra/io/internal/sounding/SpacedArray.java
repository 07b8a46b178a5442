package org.phlegra.io.internal.sounding;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Electrodes;
import org.phlegra.io.internal.table.TextTable;

/** The arrays that a sheet gives by a spacing a and a level n. */
enum SpacedArray {
    DIPOLE_DIPOLE("dipole-dipole", "d[iy]pol[eo]?\\W{0,3}dipol|дипольн"),
    POLE_DIPOLE("pole-dipole", "(?<!di)pol[eo]?\\W{0,3}dipol|тр[её]хэлектрод"),
    WENNER_SCHLUMBERGER("Wenner-Schlumberger", "schlumberger|шлюмберже"),
    WENNER("Wenner", "wenner|веннер"),
    POLE_POLE("pole-pole", "(?<!di)pol[eo]?\\W{0,3}pol[eo]|двухэлектрод");

    private final String title;
    private final Pattern words;

    SpacedArray(String title, String words) {
        this.title = title;
        this.words = Pattern.compile(words);
    }

    /** Returns its name as it stands within a sentence. */
    String title() {
        return title;
    }

    /** Tells whether a spacing alone, without a level, means Wenner's array. */
    boolean isSymmetric() {
        return this == WENNER || this == WENNER_SCHLUMBERGER;
    }

    /** Returns the array that the user chose, or else the one that a table names. */
    static Optional<SpacedArray> statedFor(TextTable table, Context context) {
        return context.find(SoundingReader.ARRAY).or(() -> namedFor(table));
    }

    /** Returns the array that a table's titles name, or else its file. "Schlumberger" alone counts as Wenner-Schlumberger. */
    static Optional<SpacedArray> namedFor(TextTable table) {
        return Stream.of(
                        String.join(" ", table.remarks().values()),
                        table.place().replaceAll(".*[/\\\\]", ""))
                .map(text -> text.toLowerCase(Locale.ROOT).replace('ô', 'o').replace('_', ' '))
                .flatMap(text -> Stream.of(values())
                        .filter(array -> array.words.matcher(text).find()))
                .findFirst();
    }

    Electrodes electrodes(double spacing, double level) {
        double remote = Double.POSITIVE_INFINITY;
        return switch (this) {
            case DIPOLE_DIPOLE -> Electrodes.at(0, -spacing, level * spacing, (level + 1) * spacing);
            case POLE_DIPOLE -> Electrodes.at(0, remote, level * spacing, (level + 1) * spacing);
            case WENNER -> Electrodes.at(0, 3 * level * spacing, level * spacing, 2 * level * spacing);
            case POLE_POLE -> Electrodes.at(0, remote, level * spacing, remote);
            case WENNER_SCHLUMBERGER ->
                Electrodes.at(0, (2 * level + 1) * spacing, level * spacing, (level + 1) * spacing);
        };
    }
}
