package org.phlegra.wells.internal.condition;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Lists;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.geometry.WellDepths;

/**
 * A well that is ready for an analysis. Rows are counted from the top.
 *
 * @param well with its bad readings blanked and its curves normalised, and with all its rows
 * @param zones the stretches to keep to, if any zones were named
 * @param inZones the rows within those
 * @param kept those of them that also meet the condition
 */
public record ConditionedWell(Well well, BadHole badHole, List<Interval> zones, BitSet inZones, BitSet kept) {
    /** Returns the well without any reading in the rows that are not kept. Its curves of depth and position stay. */
    public Well blanked() {
        if (kept.cardinality() == well.size()) {
            return well;
        }
        int[] order = FeatureLog.depthOrder(well);
        BitSet own = new BitSet();
        kept.stream().forEach(row -> own.set(order[row]));
        return well.withCurves(well.curves().stream()
                .map(curve -> {
                    if (curve == well.index() || WellDepths.isGeometry(curve)) {
                        return curve;
                    }
                    IntStream rows = IntStream.range(0, well.size());
                    return (curve.isNumeric()
                                    ? Curve.of(
                                            curve.mnemonic(),
                                            curve.unit(),
                                            rows.mapToDouble(row -> own.get(row) ? curve.value(row) : Double.NaN)
                                                    .toArray())
                                    : Curve.ofText(
                                            curve.mnemonic(),
                                            curve.unit(),
                                            rows.mapToObj(row -> own.get(row) ? curve.text(row) : "")
                                                    .toList()))
                            .describedAs(curve.description());
                })
                .toList());
    }

    /** Returns the {@link #blanked} well with a curve of its flags, if it has any. */
    public Well withFlagCurve() {
        Well blanked = blanked();
        return badHole.flags().isEmpty()
                ? blanked
                : blanked.withCurves(Lists.joined(
                        blanked.curves().stream()
                                .filter(curve -> !curve.mnemonic().equals(BadHole.FLAG))
                                .toList(),
                        List.of(badHole.flagCurve())));
    }

    /** Returns the rows that are kept and have no flag. */
    public BitSet sound() {
        BitSet sound = (BitSet) kept.clone();
        sound.andNot(badHole.flagged());
        return sound;
    }

    /** Returns how many of the rows in the zones have a fault. */
    int count(Fault fault) {
        return (int) badHole.flags().getOrDefault(fault, new BitSet()).stream()
                .filter(inZones::get)
                .count();
    }

    int flagged() {
        return (int) badHole.flagged().stream().filter(inZones::get).count();
    }

    /** Returns the stretches of each fault, named after it, from the top down. */
    List<Interval> stretches() {
        Depths depths = FeatureLog.depthsOf(well);
        return badHole.flags().entrySet().stream()
                .flatMap(flag -> HoleLogs.runs(flag.getValue()).stream()
                        .map(run -> Interval.of(flag.getKey().words(), depths.top(run[0]), depths.base(run[1] - 1))))
                .sorted(Comparator.comparingDouble(Interval::top))
                .toList();
    }
}
