package org.phlegra.core.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a curve by its name in any letter case, and failing that by another name for the same measurement. */
public final class CurveFinder {
    private static final Pattern NUMBERED = Pattern.compile("(.*):(\\d{1,4})");

    private CurveFinder() {}

    /** Returns the curve. {@code GR:2} is the second one called GR. An empty curve yields to an alias with values. */
    public static Optional<Curve> find(Well well, String name) {
        Matcher numbered = NUMBERED.matcher(name);
        if (numbered.matches() && named(well, name).isEmpty()) {
            int position = Integer.parseInt(numbered.group(2));
            List<Curve> all = named(well, numbered.group(1));
            return position >= 1 && position <= all.size() ? Optional.of(all.get(position - 1)) : Optional.empty();
        }
        List<Curve> candidates = new ArrayList<>();
        addCalled(name, well, candidates);
        aliasesOf(name).forEach(alias -> addCalled(alias, well, candidates));
        for (Curve curve : candidates) {
            if (curve.count() > 0) {
                return Optional.of(curve);
            }
        }
        return candidates.stream().findFirst();
    }

    /** Those that have the very name come before those that have it with a unit. */
    private static void addCalled(String name, Well well, List<Curve> found) {
        int exact = found.size();
        for (Curve curve : well.curves()) {
            if (curve.mnemonic().equalsIgnoreCase(name)) {
                found.add(exact++, curve);
            } else if (curve.mnemonic().length() > name.length()
                    && bareName(curve).equalsIgnoreCase(name)) {
                found.add(curve);
            }
        }
    }

    /** Returns a curve's name without its unit, where it ends in that as {@code DT_us/m} does. */
    public static String bareName(Curve curve) {
        String name = curve.mnemonic();
        int end = name.length() - curve.unit().text().length() - 1;
        return end > 0
                        && curve.unit().isKnown()
                        && name.endsWith(curve.unit().text())
                        && "_ ".indexOf(name.charAt(end)) >= 0
                ? name.substring(0, end)
                : name;
    }

    /** Returns the curve, or refuses with a list of those the well has. */
    public static Curve require(Well well, String name) {
        return find(well, name)
                .orElseThrow(() -> new InputException(
                        place(well) + ": no curve " + name + "; the curves are " + String.join(", ", namesIn(well))));
    }

    /** Returns a name that finds each curve of a well, in order. */
    public static List<String> namesIn(Well well) {
        return well.curves().stream()
                .map(curve -> {
                    int position = named(well, curve.mnemonic()).indexOf(curve) + 1;
                    return position > 1 || curve.mnemonic().isEmpty()
                            ? curve.mnemonic() + ":" + position
                            : curve.mnemonic();
                })
                .toList();
    }

    /** Returns the names of the same measurement, this one among them; none if it is not a known one. */
    public static List<String> aliasesOf(String name) {
        return CurveAliases.of(name);
    }

    public static List<Curve> named(Well well, String name) {
        return well.curves().stream()
                .filter(curve -> curve.mnemonic().equalsIgnoreCase(name))
                .toList();
    }

    /** Returns the name of a well's file, without its folders. */
    public static String fileName(Well well) {
        return well.source().equals(well.name()) ? well.name() : well.source().replaceAll(".*[/\\\\]", "");
    }

    /** Returns the file of a well, and its name too where the file's does not give it away. */
    public static String place(Well well) {
        return well.source().contains(well.name()) ? well.source() : well.source() + ", well " + well.name();
    }
}
