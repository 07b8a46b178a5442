package org.phlegra.core.util;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Takes file names apart, and makes them from names that users chose. */
public final class FileNames {
    private static final int LONGEST = 60;
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com\\d|lpt\\d");

    private final Set<String> taken = new HashSet<>();

    /** Returns the last part of a path. */
    public static String name(Path file) {
        return Objects.toString(file.getFileName(), "");
    }

    /** Returns the name without its extension. */
    public static String stem(Path file) {
        return name(file).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Returns the extension in lower case, without its dot. */
    public static String extension(Path file) {
        return name(file).substring(stem(file).length()).replace(".", "").toLowerCase(Locale.ROOT);
    }

    /** Returns a stem that is valid on every system and stays in its folder: {@code F_3-2} for {@code F/3-2}. */
    public static String safe(String text) {
        String stem = text.replaceAll("[^\\p{L}\\p{N}-]+", "_").replaceAll("^[_-]+|_+$", "");
        if (stem.codePointCount(0, stem.length()) > LONGEST) {
            stem = stem.substring(0, stem.offsetByCodePoints(0, LONGEST));
        }
        return stem.isEmpty() ? "unnamed" : WINDOWS_DEVICE.matcher(stem).matches() ? stem + "_" : stem;
    }

    /** Returns a {@link #safe} stem that this instance has not returned before, in any letter case. */
    public String unique(String text) {
        String stem = safe(text);
        String candidate = stem;
        for (int copy = 2; !taken.add(candidate.toLowerCase(Locale.ROOT)); copy++) {
            candidate = stem + "_" + copy;
        }
        return candidate;
    }
}
