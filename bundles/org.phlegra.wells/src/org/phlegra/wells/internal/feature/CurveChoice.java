package org.phlegra.wells.internal.feature;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.CurveFinder;
import org.phlegra.wells.internal.figure.Scales;

/** Chooses curves for a user who has not yet said which. */
public final class CurveChoice {
    /** The measurements that say most about lithology, in the order in which a log is read. */
    private static final List<String> USUAL = List.of("GR", "DT", "RHOB", "NPHI", "RDEP");

    private CurveChoice() {}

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

    /** Returns a list for {@code --curves}: the usual logs that all the wells have, a resistivity as its logarithm. */
    public static String toClassify(List<Well> wells) {
        return wells.stream()
                .limit(1)
                .flatMap(first -> toShow(first, USUAL.size()).stream()
                        .filter(name -> wells.stream()
                                .allMatch(well -> CurveFinder.find(well, name)
                                        .filter(curve -> curve.count() > 0)
                                        .isPresent()))
                        .map(name -> expression(
                                name,
                                Scales.isResistivity(
                                        CurveFinder.require(first, name).unit()))))
                .collect(Collectors.joining(","));
    }

    /** Returns the expression for a curve or its logarithm, quoted if the name needs that. */
    public static String expression(String name, boolean logarithm) {
        String quoted = name.matches("\\p{L}[^-+*/^(),\"']*")
                ? name
                : name.contains("\"") ? "'" + name + "'" : '"' + name + '"';
        return logarithm ? "log(" + quoted + ")" : quoted;
    }
}
