package org.phlegra.seismic.internal.earth;

/** A ray as the flat stretches that it crosses, in any order, since the order changes neither distance nor time. */
final class Ray {
    private static final double TOLERANCE_METRES = 1e-6;
    private static final int MOST_STEPS = 100;

    private final double[] heights;
    private final double[] velocities;
    private int legs;
    private double fastest;

    Ray(int mostLegs) {
        heights = new double[mostLegs];
        velocities = new double[mostLegs];
    }

    void cross(double height, double velocity) {
        if (height > 0) {
            heights[legs] = height;
            velocities[legs++] = velocity;
            fastest = Math.max(fastest, velocity);
        }
    }

    /**
     * Returns the time over a horizontal distance, by Snell's law. The unknown is q, the tangent of the angle in the
     * fastest stretch: distance is a concave function of it without a pole, so Newton's method climbs safely from 0.
     */
    double time(double distance) {
        double q = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double reach = 0;
            double slope = 0;
            for (int leg = 0; leg < legs; leg++) {
                double r = velocities[leg] / fastest;
                double root = Math.sqrt(1 + (1 - r * r) * q * q);
                reach += heights[leg] * r * q / root;
                slope += heights[leg] * r / (root * root * root);
            }
            if (distance - reach < TOLERANCE_METRES) {
                break;
            }
            q += (distance - reach) / slope;
        }
        double time = 0;
        for (int leg = 0; leg < legs; leg++) {
            double r = velocities[leg] / fastest;
            time += heights[leg] / velocities[leg] * Math.sqrt((1 + q * q) / (1 + (1 - r * r) * q * q));
        }
        return time;
    }
}
