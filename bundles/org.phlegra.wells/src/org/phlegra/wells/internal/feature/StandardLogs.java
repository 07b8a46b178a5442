package org.phlegra.wells.internal.feature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Well;

/**
 * The curves to classify on when the user has named none.
 *
 * @param chosen expressions, with a resistivity as its logarithm
 * @param leftOut the standard logs that were found, but at too few depths
 * @param others if few were chosen, some other curves of the first well
 */
public record StandardLogs(List<String> chosen, List<String> leftOut, List<String> others) {
    /** These say less, or differ more between tools, and are taken only to make up the number. */
    private static final List<String> SPARE = List.of("PEF", "RMED", "RSHA", "SP");

    private static final List<String> RESISTIVITIES = List.of("RDEP", "RMED", "RSHA");
    private static final int ENOUGH = 3;
    private static final int LISTED = 12;

    /** The least share of the logged rows that must have all the chosen curves, where a model learns from just those. */
    private static final double LEAST_COMPLETE = 0.2;

    /**
     * Chooses among the logs of some wells.
     *
     * @param coverage what is asked of the rows to be classified
     * @param needsCompleteRows whether the classifier learns from rows that have every curve
     */
    public static StandardLogs of(List<Well> wells, Coverage coverage, boolean needsCompleteRows) {
        List<String> taken = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        // The commonest are tried first, so that a rare curve cannot crowd them out.
        Comparator<String> commonestFirst = Comparator.comparingLong(name -> -completeRows(wells, List.of(name)));
        for (String name : Stream.concat(CurveChoice.USUAL.stream().sorted(commonestFirst), SPARE.stream())
                .toList()) {
            boolean wanted = !SPARE.contains(name)
                    || taken.size() < ENOUGH
                            && !(RESISTIVITIES.contains(name) && taken.stream().anyMatch(RESISTIVITIES::contains));
            long having =
                    wells.stream().filter(well -> CurveChoice.has(well, name)).count();
            if (wanted && having > 0) {
                boolean inEnoughWells = having == wells.size() || coverage != Coverage.ALL_CURVES;
                boolean inEnoughRows = !needsCompleteRows
                        || taken.isEmpty()
                        || completeRows(
                                        wells,
                                        Stream.concat(taken.stream(), Stream.of(name))
                                                .toList())
                                >= LEAST_COMPLETE * completeRows(wells, taken.subList(0, 1));
                (inEnoughWells && inEnoughRows ? taken : leftOut).add(name);
            }
        }
        return new StandardLogs(
                Stream.concat(CurveChoice.USUAL.stream(), SPARE.stream())
                        .filter(taken::contains)
                        .map(name -> CurveChoice.expression(mnemonic(wells, name), RESISTIVITIES.contains(name)))
                        .toList(),
                leftOut.stream().map(name -> mnemonic(wells, name)).toList(),
                wells.stream()
                        .limit(taken.size() < ENOUGH ? 1 : 0)
                        .flatMap(well -> CurveFinder.namesIn(well).stream().skip(1))
                        .filter(name -> Stream.of(taken, leftOut)
                                .flatMap(List::stream)
                                .noneMatch(CurveFinder.aliasesOf(name)::contains))
                        .limit(LISTED)
                        .toList());
    }

    private static long completeRows(List<Well> wells, List<String> names) {
        return wells.stream()
                .mapToLong(well -> {
                    List<Curve> curves = names.stream()
                            .flatMap(name -> CurveFinder.find(well, name).stream())
                            .toList();
                    IntStream rows = IntStream.range(0, curves.size() == names.size() ? well.size() : 0);
                    for (Curve curve : curves) {
                        rows = rows.filter(row -> !curve.isMissing(row));
                    }
                    return rows.count();
                })
                .sum();
    }

    /** Returns a measurement by the name that the user knows: that in the first well to have it. */
    private static String mnemonic(List<Well> wells, String name) {
        return wells.stream()
                .filter(well -> CurveChoice.has(well, name))
                .map(well -> CurveFinder.require(well, name).mnemonic())
                .findFirst()
                .orElseThrow();
    }

    /** Returns the list as {@code --curves} takes it. */
    public String list() {
        return String.join(",", chosen);
    }

    /** Returns a sentence on what was chosen. */
    public String finding() {
        return "No curves were named, so the standard logs were taken: " + String.join(", ", chosen) + "."
                + (leftOut.isEmpty() ? "" : " Too many wells or depths lack " + String.join(" and ", leftOut) + ".")
                + (others.isEmpty() ? "" : " Naming more may help; there are also " + String.join(", ", others) + ".");
    }
}
