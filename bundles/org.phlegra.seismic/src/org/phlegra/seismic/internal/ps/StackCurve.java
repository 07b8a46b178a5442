package org.phlegra.seismic.internal.ps;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.data.Sampling;
import org.phlegra.seismic.internal.earth.Peak;

/**
 * STACKPS against the Vp/Vs of one layer.
 *
 * @param energy what each value would be if the traces had nothing in common
 */
public record StackCurve(Sampling ratios, double[] stackps, double[] energy, int fold) {
    /** Over a whole scan, noise alone seldom stacks to this many times its energy. */
    private static final double ABOVE_NOISE = 5.5;

    /** Another peak of this share of the highest makes the choice between them a guess. */
    private static final double RIVAL = 0.7;

    /**
     * Which point of the peak is the estimate. The cycles of the pulse put ripples on it. With exact layers the ripple in
     * the middle marks the flattest gather; with picked ones, whose error tilts the peak, the centre is steadier.
     */
    public enum Place {
        SUMMIT,
        CENTRE
    }

    public double top() {
        return StatUtils.max(stackps);
    }

    /** Returns the place of the highest peak, and its half width at half maximum. */
    VpVsEstimate estimate(Place place) {
        int top = Peak.highest(stackps);
        Peak peak = Peak.at(stackps, top);
        boolean rivalled = IntStream.range(0, stackps.length)
                .anyMatch(i -> (i < peak.left() || i > peak.right()) && stackps[i] > RIVAL * stackps[top]);
        boolean flat = peak.left() <= 0 && peak.right() >= stackps.length - 1;
        VpVsEstimate.Flag flag;
        if (!(stackps[top] > Math.min(ABOVE_NOISE, 0.7 * fold) * energy[top])) {
            flag = VpVsEstimate.Flag.UNCLEAR;
        } else if (Math.max(stackps[0], stackps[stackps.length - 1]) > 0.9 * stackps[top]) {
            flag = VpVsEstimate.Flag.EDGE;
        } else {
            flag = rivalled || flat ? VpVsEstimate.Flag.UNCLEAR : VpVsEstimate.Flag.NONE;
        }
        double centre = peak.centre(stackps);
        double summit =
                Peak.at(stackps, Peak.climb(stackps, (int) Math.round(centre))).position();
        return new VpVsEstimate(ratios.time(place == Place.CENTRE ? centre : summit), width(peak), flag);
    }

    /** Returns a ratio that the user chose, with the half width of the curve around it. */
    VpVsEstimate picked(double ratio) {
        return new VpVsEstimate(ratio, width(Peak.at(stackps, ratios.nearest(ratio))), VpVsEstimate.Flag.PICKED);
    }

    private double width(Peak peak) {
        return Math.max(0.5, peak.halfWidth(stackps.length)) * ratios.interval();
    }
}
