package org.phlegra.stratigraphy.internal.unit;

/**
 * A bed within a log unit, in the well's depth unit.
 *
 * @param facies the position of its class
 */
public record Bed(int facies, double top, double base) {

    public double thickness() {
        return base - top;
    }
}
