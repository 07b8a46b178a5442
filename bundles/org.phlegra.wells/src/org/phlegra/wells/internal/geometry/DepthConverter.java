package org.phlegra.wells.internal.geometry;

import java.util.Optional;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Labels;

/** Turns a well's own depths into those of a figure or a table. {@link WellDepths} makes one. */
public final class DepthConverter {
    private final DepthReference reference;
    private final String heading;
    private final Optional<DepthCurve> curve;
    private final double offset;
    private final double scale;
    private final String caveat;

    DepthConverter(
            DepthReference reference,
            String heading,
            Optional<DepthCurve> curve,
            double offset,
            double scale,
            String caveat) {
        this.reference = reference;
        this.heading = heading;
        this.curve = curve;
        this.offset = offset;
        this.scale = scale;
        this.caveat = caveat;
    }

    /** Returns the converter of a well to some depth, or else to that of its logs, in a unit. */
    public static DepthConverter of(Well well, Optional<DepthReference> wanted, Unit unit) {
        WellDepths depths = WellDepths.of(well);
        DepthConverter own = wanted.map(depths::to).orElseGet(depths::asLogged);
        return new DepthConverter(
                own.reference,
                own.heading,
                own.curve,
                own.offset,
                well.index().unit().factorTo(unit),
                own.caveat);
    }

    DepthConverter withCaveat(String text) {
        return new DepthConverter(reference, heading, curve, offset, scale, text);
    }

    /** Returns the kind of depth that it gives, which may not be the one that was asked for. */
    public DepthReference reference() {
        return reference;
    }

    /** Returns what stands above a scale of these depths, such as TVDSS. */
    public String heading() {
        return heading;
    }

    /** Returns what the well lacks for the depths that were asked for, in a few words; empty if nothing. */
    public String caveat() {
        return caveat;
    }

    /** Returns a well's name with the caveat after it. */
    public String title(String well) {
        return Labels.withUnit(well, caveat);
    }

    Optional<DepthCurve> curve() {
        return curve;
    }

    /** Returns the name of the curve by which it converts, if it does. */
    public Optional<String> curveName() {
        return curve.map(DepthCurve::name);
    }

    /** Tells whether the hole is known at an own depth, and not only guessed to go straight on. */
    public boolean covers(double own) {
        return curve.map(path -> path.covers(own)).orElse(true);
    }

    public double exact(double own) {
        return scale * (offset + (curve.isPresent() ? curve.get().at(own) : own));
    }

    /** Returns a depth for drawing. It never decreases: where the hole climbs, it stays at the deepest that was reached. */
    public double drawn(double own) {
        return scale * (offset + (curve.isPresent() ? curve.get().deepestAt(own) : own));
    }

    public Interval drawn(Interval own) {
        double top = drawn(own.top());
        return Interval.of(own.name(), top, Math.max(top, drawn(own.base())));
    }

    public Depths drawn(Depths own) {
        return curve.isEmpty() && offset == 0 ? own.scaled(scale) : own.mapped(this::drawn);
    }

    /** Returns the own depth at which the hole first reaches a converted one. */
    public double own(double converted) {
        double unscaled = converted / scale - offset;
        return curve.isPresent() ? curve.get().firstReaching(unscaled) : unscaled;
    }

    /** Returns the thickness between two own depths. Where the hole turns in between, that is from its shallowest point to its deepest. */
    public double thickness(double top, double base) {
        return scale * (curve.isPresent() ? curve.get().span(top, base) : base - top);
    }
}
