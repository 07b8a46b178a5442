package org.phlegra.stratigraphy.internal.unit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.lithology.Facies;

/**
 * A log unit and what it holds.
 *
 * @param number counted from 1 down the well
 * @param shares of each class among its samples
 */
public record LogUnit(
        int number,
        UnitColumn.Entry entry,
        double[] shares,
        double meanConfusion,
        List<Bed> beds,
        UnitVelocity velocities) {
    static LogUnit of(int number, UnitColumn.Entry entry, SonicLog sonic, UnitFinder finder, double[] slownesses) {
        ClassLog log = sonic.log();
        int from = log.depths().firstFrom(entry.top());
        int to = log.depths().firstFrom(entry.base());
        int[] rows =
                IntStream.range(from, to).filter(row -> log.classes()[row] >= 0).toArray();
        double[] shares = new double[slownesses.length];
        Arrays.stream(rows).forEach(row -> shares[log.classes()[row]] += 1.0 / rows.length);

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
                UnitVelocity.of(sonic, from, to, shares, slownesses));
    }

    /** Returns its velocity in m/s; {@code NaN} without a sonic log. */
    public double velocity() {
        return velocities.value();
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
