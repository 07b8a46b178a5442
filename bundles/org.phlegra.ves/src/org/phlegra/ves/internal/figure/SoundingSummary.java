package org.phlegra.ves.internal.figure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.util.Labels;
import org.phlegra.ves.internal.ensemble.Ensemble;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.fit.Range;
import org.phlegra.ves.internal.fit.SegmentStep;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.search.Appraisal;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.LayerNames;

/** What is said about one sounding as fields for programs. */
record SoundingSummary(Interpretation interpretation, LayerNames names) {
    /** Returns the Dar Zarrouk parameters for all above the half-space. */
    static Fields totals(LayeredEarth earth) {
        ToDoubleFunction<Property> sum = property -> IntStream.range(0, earth.layers() - 1)
                .mapToDouble(layer -> property.of(layer).in(earth))
                .sum();
        double depth = sum.applyAsDouble(Property.THICKNESS);
        double conductance = sum.applyAsDouble(Property.CONDUCTANCE);
        double resistance = sum.applyAsDouble(Property.RESISTANCE);
        return Fields.EMPTY
                .with("conductance", conductance)
                .with("resistance", resistance)
                .with("longitudinalResistivity", depth / conductance)
                .with("transverseResistivity", resistance / depth)
                .with("anisotropy", Math.sqrt(conductance * resistance) / depth);
    }

    private static Fields fields(Range range) {
        return Fields.EMPTY
                .with("value", range.value())
                .with("min", range.low() > 0 ? range.low() : Double.NaN)
                .with("max", range.high())
                .with("resolved", range.isResolved());
    }

    private static Fields fields(Fit fit) {
        return fit.earth().toFields().with("rmsPercent", fit.rmsPercent());
    }

    Fields layer(int layer) {
        Fields fields = names.names().get(layer).isEmpty()
                ? Fields.EMPTY
                : Fields.EMPTY.with("name", names.names().get(layer));
        for (Property property : Property.values()) {
            if (property.of(layer).existsAmong(interpretation.earth().layers())) {
                fields = fields.with(Labels.spelling(property), fields(interpretation.range(property.of(layer))));
            }
        }
        List<Double> support =
                interpretation.appraisal().map(Appraisal::support).orElse(List.of());
        return layer < support.size() ? fields.with("baseProbability", support.get(layer)) : fields;
    }

    private int[] lines(Sounding.Use use) {
        return interpretation.sounding().readings().stream()
                .filter(reading -> reading.use() == use)
                .mapToInt(Sounding.Reading::line)
                .toArray();
    }

    Fields whole() {
        return Fields.EMPTY
                .with("name", interpretation.name())
                .withAll(fields(interpretation.fit()))
                .with("array", interpretation.sounding().array())
                .with("readings", interpretation.fit().residuals().length)
                .with("curveType", interpretation.earth().curveType())
                .withGroups(
                        "layers",
                        IntStream.range(0, interpretation.earth().layers())
                                .mapToObj(this::layer)
                                .toList())
                .with("darZarrouk", totals(interpretation.earth()))
                .withGroups(
                        "families",
                        interpretation.equivalence().stream()
                                .flatMap(found -> found.families().stream())
                                .map(family -> fields(family.getFirst()))
                                .toList())
                .withGroups(
                        "candidates",
                        interpretation.candidates().stream()
                                .map(fit -> fields(fit)
                                        .with(
                                                "bic",
                                                fit.criterion(interpretation
                                                        .inversion()
                                                        .leastError())))
                                .toList())
                .with("excluded", lines(Sounding.Use.EXCLUDED))
                .with("outliers", lines(Sounding.Use.OUTLIER))
                .withGroups(
                        "shifts",
                        interpretation.shifts().entrySet().stream()
                                .map(shift ->
                                        Fields.EMPTY.with("mn2", shift.getKey()).with("factor", shift.getValue()))
                                .toList())
                .withGroups(
                        "steps",
                        interpretation.appraisal().stream()
                                .flatMap(found -> SegmentStep.in(interpretation.fit()).stream())
                                .map(step -> Fields.EMPTY
                                        .with("fromMn2", step.from())
                                        .with("toMn2", step.to())
                                        .with("factor", step.factor()))
                                .toList())
                .with("tied", interpretation.tied())
                .withAll(depths())
                .withAll(interpretation.ensemble().map(SoundingSummary::fields).orElse(Fields.EMPTY));
    }

    private Fields depths() {
        int layers = interpretation.earth().layers();
        Fields deepest = layers > 1
                ? Fields.EMPTY.with("deepestBoundary", fields(interpretation.range(Property.DEPTH.of(layers - 2))))
                : Fields.EMPTY;
        return new SoundingRemarks(interpretation, names)
                .targetDepth()
                .map(depth -> deepest.with(
                        "target",
                        Fields.EMPTY
                                .with("layer", names.target().orElseThrow() + 1)
                                .with(
                                        "top",
                                        depth.best() > 0
                                                ? fields(depth)
                                                : Fields.EMPTY
                                                        .with("value", 0)
                                                        .with("min", 0)
                                                        .with("max", 0)
                                                        .with("resolved", true))))
                .orElse(deepest);
    }

    private static Fields fields(Ensemble ensemble) {
        return Fields.EMPTY
                .with("depthOfInvestigation", ensemble.depthOfInvestigation())
                .withGroups(
                        "layerCounts",
                        ensemble.layerCounts().entrySet().stream()
                                .map(count -> Fields.EMPTY
                                        .with("layers", count.getKey())
                                        .with("probability", count.getValue()))
                                .toList());
    }
}
