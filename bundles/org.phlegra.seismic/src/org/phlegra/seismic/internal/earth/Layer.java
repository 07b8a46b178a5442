package org.phlegra.seismic.internal.earth;

/**
 * A flat layer above a reflector, in metres and metres per second. An uncertainty is 0 where the user gave the value.
 *
 * @param depthUncertainty that of its base
 */
public record Layer(double thickness, double vp, double depthUncertainty, double vpUncertainty) {
    public Layer(double thickness, double vp) {
        this(thickness, vp, 0, 0);
    }
}
