package org.phlegra.wells.internal.feature;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Well;

/** Chooses curves for a user who has not yet said which. */
public final class CurveChoice {
    /** The measurements that say most about lithology, in the order in which a log is read. */
    static final List<String> USUAL = List.of("GR", "DT", "RHOB", "NPHI", "RDEP");

    /** With more different values than this, a text curve is no list of formations. */
    private static final int MOST_NAMES = 250;

    private CurveChoice() {}

    /** Tells whether a well has values of a curve, under any of its names. */
    public static boolean has(Well well, String name) {
        return CurveFinder.find(well, name).filter(curve -> curve.count() > 0).isPresent();
    }

    /** Tells a curve of names from one of readings that a stray word or a sign such as "%" has turned into text. */
    public static boolean holdsNames(Curve curve) {
        if (curve.isNumeric()) {
            return false;
        }
        List<String> texts = IntStream.range(0, curve.size())
                .mapToObj(curve::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(MOST_NAMES + 1)
                .toList();
        long readings = texts.stream()
                .filter(text -> text.matches("[-+<>]?\\s*\\d*[.,]?\\d+([eE][-+]?\\d+)?\\s*%?"))
                .count();
        return texts.size() <= MOST_NAMES && 2 * readings < texts.size();
    }

    /** Returns the numeric curves that have values, without the index. */
    public static List<String> measurements(Well well) {
        List<String> names = CurveFinder.namesIn(well);
        return IntStream.range(1, names.size())
                .filter(i ->
                        well.curves().get(i).isNumeric() && well.curves().get(i).count() > 0)
                .mapToObj(names::get)
                .toList();
    }

    /** Returns the usual lithology logs that a well has, or if it has none its first measurements. */
    public static List<String> toShow(Well well, int most) {
        List<String> all = measurements(well);
        List<String> usual = USUAL.stream()
                .flatMap(name -> CurveFinder.find(well, name).map(Curve::mnemonic).filter(all::contains).stream())
                .toList();
        return (usual.size() < 2 ? Stream.concat(usual.stream(), all.stream()).distinct() : usual.stream())
                .limit(most)
                .toList();
    }

    /** Returns the expression for a curve or its logarithm, quoted if the name needs that. */
    public static String expression(String name, boolean logarithm) {
        String quoted = name.matches("\\p{L}[^-+*/^(),\"']*")
                ? name
                : name.contains("\"") ? "'" + name + "'" : '"' + name + '"';
        return logarithm ? "log(" + quoted + ")" : quoted;
    }
}
