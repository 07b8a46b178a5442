package org.phlegra.wells.internal.synthetic;

import java.util.stream.IntStream;

/**
 * A rock type, by the mean and standard deviation of DT (µs/ft), GR (gAPI), LLD (ohm·m) and LLD/LLS. Resistivity
 * scatters in its logarithm.
 */
public record Rock(String name, double[] means, double[] deviations) {
    static final int PROPERTIES = 4;
    static final int RESISTIVITY = 2;

    /** Takes the four means, each followed by its deviation, as Table 2 of Rabaute and others (2003) prints them. */
    public static Rock of(String name, double... row) {
        return new Rock(
                name,
                IntStream.range(0, PROPERTIES).mapToDouble(i -> row[2 * i]).toArray(),
                IntStream.range(0, PROPERTIES).mapToDouble(i -> row[2 * i + 1]).toArray());
    }

    /** Returns a property for a deviate of unit variance; for the resistivity, its base-10 logarithm. */
    public double value(int property, double deviate) {
        if (property != RESISTIVITY) {
            return means[property] + deviations[property] * deviate;
        }
        double variance = Math.log1p(Math.pow(deviations[property] / means[property], 2));
        return (Math.log(means[property]) - variance / 2 + Math.sqrt(variance) * deviate) / Math.log(10);
    }
}
