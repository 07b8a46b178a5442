package org.phlegra.wells.internal.unit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.wells.internal.classes.ClassLog;
import org.phlegra.wells.internal.classes.Facies;

/**
 * A log unit and what it holds.
 *
 * @param number counted from 1 down the well
 * @param shares of each class among its samples
 * @param velocity in m/s: one over the slownesses of the classes averaged by their shares; {@code NaN} without a sonic log
 */
public record LogUnit(
        int number, UnitColumn.Entry entry, double[] shares, double meanConfusion, List<Bed> beds, double velocity) {

    static LogUnit of(int number, UnitColumn.Entry entry, ClassLog log, UnitFinder finder, double[] slownesses) {
        int[] rows = IntStream.range(
                        log.depths().firstFrom(entry.top()), log.depths().firstFrom(entry.base()))
                .filter(row -> log.classes()[row] >= 0)
                .toArray();
        double[] shares = new double[slownesses.length];
        Arrays.stream(rows).forEach(row -> shares[log.classes()[row]] += 1.0 / rows.length);
        double slowness = IntStream.range(0, shares.length)
                .filter(k -> shares[k] > 0)
                .mapToDouble(k -> shares[k] * slownesses[k])
                .sum();
        double confusion = Arrays.stream(rows)
                .mapToDouble(row -> log.confusion()[row])
                .average()
                .orElse(Double.NaN);
        return new LogUnit(
                number,
                entry,
                shares,
                confusion,
                finder.beds(entry.interval()),
                slowness > 0 ? 1 / slowness : Double.NaN);
    }

    /** Returns the name the user gave, or else its number. */
    public String name() {
        return entry.interval().name().isEmpty()
                ? "Unit " + number
                : entry.interval().name();
    }

    public DoubleSummaryStatistics bedThicknesses() {
        return beds.stream().mapToDouble(Bed::thickness).summaryStatistics();
    }

    /** Returns its three commonest classes, of those that make up at least a twentieth of it. */
    public String composition(List<Facies> facies) {
        return IntStream.range(0, shares.length)
                .filter(k -> shares[k] >= 0.05)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -shares[k]))
                .limit(3)
                .map(k -> facies.get(k).name() + " (" + Math.round(100 * shares[k]) + "%)")
                .collect(Collectors.joining(", "));
    }
}
