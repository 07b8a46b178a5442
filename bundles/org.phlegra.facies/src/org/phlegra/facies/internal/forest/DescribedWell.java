package org.phlegra.facies.internal.forest;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;

/**
 * A sparsely described well, whose labels spread to its other depths and to no other well. A sidetrack has the readings
 * of its parent down to the kick-off, so the described depths alone do not tell which well is which.
 *
 * @param probes samples from its top to its base, by which it is known again; their labels mean nothing
 */
record DescribedWell(String name, LabelledSamples described, LabelledSamples probes) {
    /** With more labels than this, a well is left to the forest. */
    private static final int MOST_LABELS = 2000;

    private static final int PROBES = 100;

    /**
     * How well a well fits one of these.
     *
     * @param agrees whether it has every probe that lies within its depths
     */
    private record Match(int[] labels, boolean agrees, boolean sameName, int probes) {}

    /** Tells whether a well with so many labels is sparsely described. */
    static boolean isSparse(int labels) {
        return labels > 0 && labels <= MOST_LABELS;
    }

    /** Returns the record of a well, if it is sparsely described. */
    static Optional<DescribedWell> of(WellSamples well, Samples samples) {
        IntUnaryOperator label = row -> samples.label(well.first() + row);
        int[] rows = IntStream.range(0, well.size())
                .filter(row -> label.applyAsInt(row) >= 0)
                .toArray();
        int[] probed = IntStream.rangeClosed(0, PROBES)
                .map(i -> (int) ((well.size() - 1L) * i / PROBES))
                .distinct()
                .toArray();
        return isSparse(rows.length)
                ? Optional.of(new DescribedWell(
                        samples.wellName(well.first()),
                        LabelledSamples.of(well, rows, label),
                        LabelledSamples.of(well, probed, row -> 0)))
                : Optional.empty();
    }

    static DescribedWell from(Fields fields, int classes) {
        return new DescribedWell(
                fields.text("name"),
                LabelledSamples.from(fields, classes),
                LabelledSamples.from(fields.group("probes"), classes));
    }

    Fields toFields() {
        return Fields.EMPTY.with("name", name).withAll(described.toFields()).with("probes", probes.toFields());
    }

    /**
     * Returns the label of each sample of a well, if it is one of those known. Its readings must agree throughout; where
     * some have been edited, or two wells agree, the name decides.
     */
    static Optional<int[]> labelsOf(WellSamples well, String name, List<DescribedWell> known) {
        return known.stream()
                .flatMap(candidate ->
                        candidate.described.findIn(well).map(labels -> candidate.match(labels, well, name)).stream())
                .filter(match -> match.agrees || match.sameName)
                .max(Comparator.comparing(Match::agrees)
                        .thenComparing(Match::sameName)
                        .thenComparingInt(Match::probes))
                .map(Match::labels);
    }

    private Match match(int[] labels, WellSamples well, String otherName) {
        int found = probes.countIn(well);
        return new Match(labels, found == probes.countWithin(well), name.equals(otherName), found);
    }
}
