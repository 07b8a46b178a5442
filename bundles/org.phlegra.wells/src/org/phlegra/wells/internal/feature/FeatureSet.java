package org.phlegra.wells.internal.feature;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.CurveFinder;

/**
 * The features of a classification, and the unit in which each curve enters them.
 *
 * @param units by the curve's name in upper case
 */
public record FeatureSet(List<Feature> features, Map<String, Unit> units) {

    /** Parses a list such as {@code DT,GR,log(LLD),LLD/LLS}. The units are not known yet. */
    public static FeatureSet parse(String text) {
        return new FeatureSet(ExpressionParser.parse(text), Map.of());
    }

    /** Returns these features with each curve in the unit of the first well that gives it one. */
    public FeatureSet inUnitsOf(List<Well> wells) {
        Map<String, Unit> found = new LinkedHashMap<>();
        for (String name : curveNames()) {
            Unit unit = wells.stream()
                    .flatMap(well -> CurveFinder.find(well, name).stream())
                    .map(Curve::unit)
                    .filter(candidate -> !candidate.symbol().isEmpty())
                    .findFirst()
                    .orElse(Unit.NONE);
            found.put(key(name), unit);
        }
        return inUnits(found);
    }

    /** Returns these features with the given {@link #units}. */
    public FeatureSet inUnits(Map<String, Unit> newUnits) {
        List<Feature> measured = features.stream()
                .map(feature -> new Feature(
                        feature.text(),
                        feature.expression(),
                        newUnits.getOrDefault(key(feature.curve().orElse("")), Unit.NONE)))
                .toList();
        return new FeatureSet(measured, newUnits);
    }

    /** Returns each curve that the features name, once. */
    public List<String> curveNames() {
        Set<String> seen = new HashSet<>();
        return features.stream()
                .flatMap(feature -> feature.expression().names())
                .filter(name -> seen.add(key(name)))
                .toList();
    }

    public Unit unitOf(String curve) {
        return units.getOrDefault(key(curve), Unit.NONE);
    }

    static String key(String curve) {
        return curve.toUpperCase(Locale.ROOT);
    }

    public int size() {
        return features.size();
    }

    public Feature get(int index) {
        return features.get(index);
    }

    /** Returns the list as {@link #parse} reads it. */
    @Override
    public String toString() {
        return features.stream().map(Feature::text).collect(Collectors.joining(","));
    }
}
