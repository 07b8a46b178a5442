package org.phlegra.wells.internal.geometry;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;

/** What is known of a well's true depths: from its curves, to which a survey adds, and from its datum. */
public final class WellDepths {
    /** A vertical depth that grows faster than this with the measured one is in another unit, or is something else. */
    private static final double STEEPEST = 1.05;

    /** Every table and figure asks for them, and finding them takes several passes over the well's rows. */
    private static final Map<Well, SoftReference<WellDepths>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final Well well;
    private final DepthReference own;
    private final Map<DepthReference, DepthCurve> curves = new EnumMap<>(DepthReference.class);
    private final List<String> doubts = new ArrayList<>();
    private final Optional<DatumElevation> datum;

    public static WellDepths of(Well well) {
        return Optional.ofNullable(KNOWN.get(well)).map(SoftReference::get).orElseGet(() -> {
            // They hold a copy of the well, so that they do not keep their own key alive.
            WellDepths depths = new WellDepths(well.named(well.name()));
            KNOWN.put(well, new SoftReference<>(depths));
            return depths;
        });
    }

    private WellDepths(Well well) {
        this.well = well;
        this.own = DepthReference.of(well);
        for (DepthReference other : DepthReference.values()) {
            Optional<DepthCurve> found = other == own || !isDepth() ? Optional.empty() : DepthCurve.find(well, other);
            if (found.filter(curve -> other != DepthReference.MD && curve.meanSlope() > STEEPEST)
                    .isPresent()) {
                doubts.add(
                        CurveFinder.place(well) + ": " + found.get().name()
                                + " grows faster than the depth along the hole, so it was not taken as a vertical depth; check its unit");
            } else {
                found.ifPresent(curve -> curves.put(other, curve));
            }
        }
        Optional<DatumElevation> stated = DatumElevation.inHeader(well);
        curves.computeIfPresent(
                DepthReference.TVDSS, (reference, subsea) -> subsea.orFlipped(well, curve -> misfit(curve, stated)));
        this.datum = isDepth()
                ? betweenCurves()
                        .filter(one -> stated.filter(
                                        own -> own.isGiven() || Math.abs(own.metres() - one.metres()) < 0.05)
                                .isEmpty())
                        .or(() -> stated)
                        .or(this::aboveVerticalStart)
                : Optional.empty();
    }

    /** Tells whether a curve says where the hole is, and nothing of the rock. */
    public static boolean isGeometry(Curve curve) {
        String name = CurveFinder.bareName(curve).toUpperCase(Locale.ROOT);
        return Trajectory.isSurveyed(curve)
                || Position.X_NAMES.contains(name)
                || Position.Y_NAMES.contains(name)
                || Stream.of(DepthReference.values()).anyMatch(reference -> DepthCurve.holds(curve, reference));
    }

    /** Tells whether the index is a length, and not a time. */
    boolean isDepth() {
        return !well.index().unit().isKnown()
                || well.index().unit().converterTo(Unit.METRE).isPresent();
    }

    private double metres() {
        return well.index().unit().factorTo(Unit.METRE);
    }

    /** Returns how far a curve of TVDSS is from running beside that of TVD, and from a TVD between the datum and the length of the hole. */
    private double misfit(DepthCurve subsea, Optional<DatumElevation> stated) {
        double beside = curve(DepthReference.TVD)
                .map(vertical -> Math.abs(subsea.at(subsea.base())
                        - subsea.at(subsea.top())
                        - vertical.at(subsea.base())
                        + vertical.at(subsea.top())))
                .orElse(0.0);
        double impossible = stated.map(height -> subsea.at(subsea.base()) + height.metres() / metres())
                .map(vertical -> Math.max(0, Math.max(-vertical, vertical - STEEPEST * subsea.base())))
                .orElse(0.0);
        return beside + impossible;
    }

    private Optional<DatumElevation> betweenCurves() {
        return curve(DepthReference.TVDSS)
                .flatMap(subsea -> curve(DepthReference.TVD).map(vertical -> {
                    double depth = Math.max(subsea.top(), vertical.top());
                    return new DatumElevation(
                            metres() * (vertical.at(depth) - subsea.at(depth)),
                            "from its curves " + vertical.name() + " and " + subsea.name());
                }));
    }

    private Optional<DatumElevation> aboveVerticalStart() {
        return curve(DepthReference.TVDSS)
                .filter(subsea -> own == DepthReference.TVD || subsea.startsVertical())
                .map(subsea -> new DatumElevation(
                        metres() * (subsea.top() - subsea.at(subsea.top())),
                        "if the hole is vertical down to where " + subsea.name() + " begins"));
    }

    private Optional<DepthCurve> curve(DepthReference reference) {
        return Optional.ofNullable(curves.get(reference));
    }

    public Optional<DatumElevation> datum() {
        return datum;
    }

    /** Tells whether its vertical depths are known, and need not be taken as equal to the measured ones. */
    public boolean hasPath() {
        return own != DepthReference.MD || !curves.isEmpty();
    }

    /** Tells whether it has depths of some kind, if need be by taking the hole to be vertical. */
    public boolean has(DepthReference reference) {
        return to(reference).reference() == reference;
    }

    /** Returns the converter that leaves depths as they were logged. */
    public DepthConverter asLogged() {
        return new DepthConverter(own, isDepth() ? own.name() : well.index().mnemonic(), Optional.empty(), 0, 1, "");
    }

    /** Returns the converter to some depth, in the well's own unit. Where that cannot be had it is to the nearest that can. */
    public DepthConverter to(DepthReference wanted) {
        if (wanted == own || !isDepth()) {
            return asLogged();
        }
        if (curves.containsKey(wanted)) {
            return converter(wanted, curve(wanted), 0, "");
        }
        if (wanted == DepthReference.MD) {
            return asLogged().withCaveat("no MD");
        }
        DepthReference other = wanted == DepthReference.TVD ? DepthReference.TVDSS : DepthReference.TVD;
        boolean fromOther = own == other || curves.containsKey(other);
        String caveat = fromOther ? "" : "taken as vertical";
        if (wanted == DepthReference.TVD && !fromOther) {
            return converter(wanted, Optional.empty(), 0, caveat);
        }
        return datum.map(height -> converter(
                        wanted,
                        curve(other),
                        (wanted == DepthReference.TVD ? 1 : -1) * height.metres() / metres(),
                        caveat))
                .orElseGet(() -> (fromOther ? to(other) : asLogged()).withCaveat("no datum"));
    }

    private static DepthConverter converter(
            DepthReference reference, Optional<DepthCurve> curve, double offset, String caveat) {
        return new DepthConverter(reference, reference.name(), curve, offset, 1, caveat);
    }

    /** Warns of a curve of vertical depths that is not believed, or that does not reach all of some depths. */
    public void checkCurves(Interval used, Consumer<String> warnings) {
        doubts.forEach(warnings);
        curve(DepthReference.TVD)
                .or(() -> curve(DepthReference.TVDSS))
                .filter(curve -> !curve.covers(used.top()) || !curve.covers(used.base()))
                .ifPresent(
                        curve -> warnings.accept(
                                CurveFinder.place(well) + ": its " + curve.name() + " runs only from "
                                        + Decimals.fixed(curve.top(), 0) + " to " + Decimals.fixed(curve.base(), 0)
                                        + "; beyond that the figures take the hole to be straight, and the files give no vertical depths"));
    }

    /** Warns of what the well lacks for some depths. */
    public void warn(DepthReference wanted, Consumer<String> warnings) {
        DepthConverter converter = to(wanted);
        String place = CurveFinder.place(well) + ": ";
        if (converter.reference() != wanted) {
            warnings.accept(place + "it is drawn in " + converter.heading() + ", since "
                    + (wanted == DepthReference.MD
                            ? "it has no measured depths"
                            : "the elevation of its datum is not known"));
        } else if (!converter.caveat().isEmpty()) {
            warnings.accept(place + "it has no survey and no curve of vertical depth, and was taken to be vertical");
        }
        converter
                .curve()
                .filter(curve -> metres() * curve.climb() > 1)
                .ifPresent(curve -> warnings.accept(
                        place + "the hole climbs by up to " + Decimals.rounded(metres() * curve.climb(), 1)
                                + " m, and the stretches where it does cannot be drawn in " + wanted));
    }

    /** Returns where its vertical depths come from, in a few words. */
    public String source() {
        return own != DepthReference.MD
                ? "its index " + well.index().mnemonic()
                : curve(DepthReference.TVD)
                        .or(() -> curve(DepthReference.TVDSS))
                        .map(curve -> well.curve(curve.name())
                                        .filter(Trajectory::isSurveyed)
                                        .isPresent()
                                ? "its survey"
                                : "its curve " + curve.name())
                        .orElse("not known");
    }
}
