package org.phlegra.wells.internal.condition;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.wells.internal.feature.CurveChoice;
import org.phlegra.wells.internal.geometry.DepthConverter;
import org.phlegra.wells.internal.geometry.DepthReference;
import org.phlegra.wells.internal.geometry.WellDepths;

/** Gives a well the curves of a condition that follow from its header or its depths. A vertical depth then rises downwards, whichever way its file has it. */
final class ConditionCurves {
    private ConditionCurves() {}

    static Well addTo(Well well, List<String> names, Consumer<String> warnings) {
        List<Curve> derived = names.stream()
                .map(name -> name.toUpperCase(Locale.ROOT))
                .distinct()
                .flatMap(name -> (switch (name) {
                            case "TVD", "TVDSS" -> depths(well, DepthReference.valueOf(name), warnings);
                            default ->
                                CurveFinder.aliasesOf(name).contains("BS") && !CurveChoice.has(well, name)
                                        ? bitSize(well, warnings)
                                        : Optional.<Curve>empty();
                        })
                        .stream())
                .toList();
        return well.withCurves(Lists.joined(
                well.curves().stream()
                        .filter(curve -> curve == well.index()
                                || derived.stream()
                                        .noneMatch(other -> other.mnemonic().equalsIgnoreCase(curve.mnemonic())))
                        .toList(),
                derived));
    }

    private static Optional<Curve> depths(Well well, DepthReference reference, Consumer<String> warnings) {
        WellDepths depths = WellDepths.of(well);
        if (!depths.has(reference)) {
            return Optional.empty();
        }
        depths.warn(reference, warnings);
        DepthConverter converter = depths.to(reference);
        return Optional.of(Curve.of(
                reference.name(),
                well.index().unit(),
                Arrays.stream(well.index().values())
                        .map(depth -> converter.covers(depth) ? converter.exact(depth) : Double.NaN)
                        .toArray()));
    }

    private static Optional<Curve> bitSize(Well well, Consumer<String> warnings) {
        double[] sizes = BitSize.inHeader(well).distinct().toArray();
        if (sizes.length != 1) {
            return Optional.empty();
        }
        warnings.accept(CurveFinder.place(well) + ": the bit size of its header, " + Decimals.rounded(sizes[0], 3)
                + " in, was taken for all its depths");
        return Optional.of(Curve.of(
                "BS",
                Unit.of("in"),
                DoubleStream.generate(() -> sizes[0]).limit(well.size()).toArray()));
    }
}
