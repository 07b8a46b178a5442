package org.phlegra.ves.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.ves.internal.forward.LayeredEarth;

/** Something to know about a layer. The half-space has only a resistivity. */
public enum Property {
    RESISTIVITY("rho", "Resistivity (ohm·m)", 1, 0),
    THICKNESS("h", "Thickness (m)", 0, 1),
    DEPTH("depth", "Base (m)", 0, 0),
    /** The longitudinal conductance of Dar Zarrouk, h/ρ. */
    CONDUCTANCE("s", "Longitudinal conductance (S)", -1, 1),
    /** The transverse resistance of Dar Zarrouk, hρ. */
    RESISTANCE("t", "Transverse resistance (ohm·m²)", 1, 1);

    final String symbol;
    private final String heading;
    private final int ofResistivity;
    private final int ofThickness;

    Property(String symbol, String heading, int ofResistivity, int ofThickness) {
        this.symbol = symbol;
        this.heading = heading;
        this.ofResistivity = ofResistivity;
        this.ofThickness = ofThickness;
    }

    public String heading() {
        return heading;
    }

    /** One property of one layer, counted from 0. */
    public record Of(Property property, int layer) {
        public boolean existsAmong(int layers) {
            return layer < (property == RESISTIVITY ? layers : layers - 1);
        }

        /** Returns its logarithm, from {@link LayeredEarth#logs}. */
        public double log(double[] logs, int layers) {
            if (property == DEPTH) {
                return Math.log(Arrays.stream(logs, layers, layers + layer + 1)
                        .map(Math::exp)
                        .sum());
            }
            return property.ofResistivity * logs[layer]
                    + (property == RESISTIVITY ? 0 : property.ofThickness * logs[layers + layer]);
        }

        /** Returns the derivatives of {@link #log}. */
        double[] gradient(double[] logs, int layers) {
            double[] gradient = new double[logs.length];
            gradient[layer] = property.ofResistivity;
            if (property == DEPTH) {
                double depth = log(logs, layers);
                IntStream.rangeClosed(layers, layers + layer).forEach(i -> gradient[i] = Math.exp(logs[i] - depth));
            } else if (property != RESISTIVITY) {
                gradient[layers + layer] = property.ofThickness;
            }
            return gradient;
        }

        public double in(LayeredEarth earth) {
            return Math.exp(log(earth.logs(), earth.layers()));
        }

        @Override
        public String toString() {
            return property.symbol + (layer + 1);
        }
    }

    public Of of(int layer) {
        return new Of(this, layer);
    }

    /** Returns every property that some layers have. */
    public static List<Of> all(int layers) {
        return Stream.of(values())
                .flatMap(property -> IntStream.range(0, layers).mapToObj(property::of))
                .filter(one -> one.existsAmong(layers))
                .toList();
    }
}
