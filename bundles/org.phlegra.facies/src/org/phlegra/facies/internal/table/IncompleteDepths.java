package org.phlegra.facies.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.CsvOutput;
import org.phlegra.core.util.Decimals;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.feature.Coverage;
import org.phlegra.wells.internal.feature.FeatureSet;

/**
 * The depths that were classified from fewer than all of the curves.
 *
 * @param byWell in the order of the classification's logs
 */
public record IncompleteDepths(Classification classification, List<List<Gap>> byWell) {
    private static final int LISTED_ROWS = 100;

    /**
     * Neighbouring rows of a well that lack the same curves.
     *
     * @param missing their names
     */
    public record Gap(double top, double base, int samples, List<String> missing) {}

    public static IncompleteDepths of(Classification classification) {
        return new IncompleteDepths(
                classification,
                classification.logs().stream()
                        .map(log -> gaps(log, classification.features()))
                        .toList());
    }

    /** Returns the gaps of one well, from the top down. */
    private static List<Gap> gaps(ClassLog log, FeatureSet features) {
        List<Gap> gaps = new ArrayList<>();
        int[] rows = log.features().usable();
        if (log.features().narrowedTo(Coverage.ALL_CURVES).usable().length == rows.length) {
            return gaps;
        }
        for (int from = 0, to = 1; from < rows.length; from = to++) {
            BitSet missing = log.features().missing(rows[from]);
            while (to < rows.length
                    && rows[to] == rows[to - 1] + 1
                    && !log.depths().followsGap(rows[to])
                    && log.features().missing(rows[to]).equals(missing)) {
                to++;
            }
            if (!missing.isEmpty()) {
                gaps.add(new Gap(
                        log.depths().top(rows[from]),
                        log.depths().base(rows[to - 1]),
                        to - from,
                        missing.stream().mapToObj(features::shownName).toList()));
            }
        }
        return gaps;
    }

    /** Returns their number in one well. */
    public int samples(int well) {
        return byWell.get(well).stream().mapToInt(Gap::samples).sum();
    }

    public int samples() {
        return IntStream.range(0, byWell.size()).map(this::samples).sum();
    }

    /** Returns a sentence on them, if there are any. */
    public Optional<String> finding() {
        return Optional.of("Classified from fewer curves, and so less sure: " + Decimals.count(samples(), "sample")
                        + " (" + Decimals.percent((double) samples() / classification.samples())
                        + "), marked in the Gaps track.")
                .filter(text -> samples() > 0);
    }

    /** Returns, for each well that has gaps, the share of its samples that lack each curve. */
    public Table table() {
        FeatureSet features = classification.features();
        List<String> curves = IntStream.range(0, features.texts().size())
                .mapToObj(features::shownName)
                .distinct()
                .toList();
        return Table.of(
                Stream.concat(
                                Stream.of("Well", "Samples", "From fewer curves"),
                                curves.stream().map(curve -> "No " + curve))
                        .toList(),
                1,
                IntStream.range(0, byWell.size())
                        .filter(well -> samples(well) > 0)
                        .limit(LISTED_ROWS)
                        .mapToObj(well -> {
                            ClassLog log = classification.logs().get(well);
                            double all = log.features().usable().length;
                            Stream<String> shares = curves.stream()
                                    .mapToInt(curve -> byWell.get(well).stream()
                                            .filter(gap -> gap.missing.contains(curve))
                                            .mapToInt(Gap::samples)
                                            .sum())
                                    .mapToObj(count -> count == 0 ? "" : Decimals.percent(count / all));
                            return Stream.concat(
                                            Stream.of(
                                                    log.well().name(),
                                                    Decimals.count((long) all),
                                                    Decimals.percent(samples(well) / all)),
                                            shares)
                                    .toList();
                        }));
    }

    /** Writes {@code incomplete.csv}. */
    public void writeCsv(OutputStream out) throws IOException {
        CsvOutput csv = new CsvOutput(out).texts(List.of("WELL", "TOP", "BASE", "MISSING"));
        csv.endRow();
        for (int well = 0; well < byWell.size(); well++) {
            for (Gap gap : byWell.get(well)) {
                csv.text(classification.logs().get(well).well().name())
                        .number(Decimals.round(gap.top, 4))
                        .number(Decimals.round(gap.base, 4))
                        .text(String.join(";", gap.missing))
                        .endRow();
            }
        }
        csv.flush();
    }
}
