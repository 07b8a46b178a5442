package org.phlegra.facies.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.phlegra.core.data.Interval;
import org.phlegra.core.util.CsvOutput;
import org.phlegra.core.util.Decimals;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;

/** The depths that a model found unlike anything it learned from. */
public record UnfamiliarDepths(Classification classification) {
    /** Returns the runs of unfamiliar rows of a well, with its depths multiplied by a factor. */
    public static List<Interval> intervals(ClassLog log) {
        List<Interval> runs = new ArrayList<>();
        BitSet rows = log.unfamiliar();
        for (int from = rows.nextSetBit(0); from >= 0; from = rows.nextSetBit(rows.nextClearBit(from))) {
            runs.add(Interval.of(
                    "Unlike the training data",
                    log.depths().top(from),
                    log.depths().base(rows.nextClearBit(from) - 1)));
        }
        return runs;
    }

    public int samples() {
        return classification.logs().stream()
                .mapToInt(log -> log.unfamiliar().cardinality())
                .sum();
    }

    /** Returns a sentence on them, if there are any. */
    public Optional<String> finding() {
        return Optional.of("Unlike anything the model learned from, and so only guessed: "
                        + Decimals.count(samples(), "sample") + " ("
                        + Decimals.percent((double) samples() / classification.samples())
                        + "), marked in the Unfamiliar track.")
                .filter(text -> samples() > 0);
    }

    /** Writes {@code unfamiliar.csv}. */
    public void writeCsv(OutputStream out) throws IOException {
        CsvOutput csv = new CsvOutput(out).texts(List.of("WELL", "TOP", "BASE"));
        csv.endRow();
        for (ClassLog log : classification.logs()) {
            for (Interval run : intervals(log)) {
                csv.text(log.well().name())
                        .number(Decimals.round(run.top(), 4))
                        .number(Decimals.round(run.base(), 4))
                        .endRow();
            }
        }
        csv.flush();
    }
}
