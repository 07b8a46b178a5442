package org.phlegra.ves.internal.forward;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;

/** Flat layers over a half-space, from the top down: one thickness fewer than resistivities. */
public record LayeredEarth(List<Double> resistivities, List<Double> thicknesses) {
    /** Reads resistivities and thicknesses in turn: {@code 100,5,20,30,1000}. */
    public static LayeredEarth parse(String text) {
        Parameter<Double> positive = Parameter.number("value", 1e-6, 1e12);
        List<Double> values = Stream.of(text.split(",")).map(positive::parse).toList();
        if (values.size() % 2 == 0) {
            throw new InputException("'" + text + "' does not end with the resistivity of the half-space");
        }
        return new LayeredEarth(
                IntStream.range(0, values.size() / 2 + 1)
                        .mapToObj(layer -> values.get(2 * layer))
                        .toList(),
                IntStream.range(0, values.size() / 2)
                        .mapToObj(layer -> values.get(2 * layer + 1))
                        .toList());
    }

    public static LayeredEarth from(Fields fields) {
        double[] resistivities = fields.numbers("resistivities");
        double[] thicknesses = fields.numbers("thicknesses");
        if (resistivities.length != thicknesses.length + 1
                || !DoubleStream.concat(DoubleStream.of(resistivities), DoubleStream.of(thicknesses))
                        .allMatch(value -> value > 0)) {
            throw new InputException("a model needs one thickness fewer than resistivities, all above 0");
        }
        return new LayeredEarth(
                DoubleStream.of(resistivities).boxed().toList(),
                DoubleStream.of(thicknesses).boxed().toList());
    }

    public Fields toFields() {
        return Fields.EMPTY
                .with(
                        "resistivities",
                        resistivities.stream().mapToDouble(Double::doubleValue).toArray())
                .with(
                        "thicknesses",
                        thicknesses.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Is the inverse of {@link #logs}. Anything after the earth's own parameters is ignored. */
    public static LayeredEarth ofLogs(double[] logs, int layers) {
        List<Double> values = DoubleStream.of(logs)
                .limit(2 * layers - 1)
                .map(Math::exp)
                .boxed()
                .toList();
        return new LayeredEarth(values.subList(0, layers), values.subList(layers, values.size()));
    }

    /** Returns the natural logarithms of the resistivities, and then of the thicknesses. */
    public double[] logs() {
        return Stream.concat(resistivities.stream(), thicknesses.stream())
                .mapToDouble(Math::log)
                .toArray();
    }

    public int layers() {
        return resistivities.size();
    }

    /** Returns the depth of a layer's base: 0 for layer -1, and infinity for the half-space. */
    public double base(int layer) {
        return layer < thicknesses.size()
                ? thicknesses.stream()
                        .limit(layer + 1)
                        .mapToDouble(Double::doubleValue)
                        .sum()
                : Double.POSITIVE_INFINITY;
    }

    public int layerAt(double depth) {
        return (int) IntStream.range(0, layers())
                .filter(layer -> base(layer) < depth)
                .count();
    }

    public double resistivityAt(double depth) {
        return resistivities.get(layerAt(depth));
    }

    public LayeredEarth withResistivity(int layer, double resistivity) {
        return new LayeredEarth(Lists.replaced(resistivities, layer, resistivity), thicknesses);
    }

    /** Moves one boundary, as far as it can go without passing another. */
    public LayeredEarth withBase(int layer, double depth) {
        double moved = Math.min(Math.max(depth, 1.01 * base(layer - 1) + 0.01), 0.99 * base(layer + 1));
        if (moved <= base(layer - 1)) {
            return this;
        }
        List<Double> changed = Lists.replaced(thicknesses, layer, moved - base(layer - 1));
        return new LayeredEarth(
                resistivities,
                layer + 1 < changed.size() ? Lists.replaced(changed, layer + 1, base(layer + 1) - moved) : changed);
    }

    /** Parts a layer in two at a depth. The upper part's resistivity is multiplied by a contrast. */
    public LayeredEarth split(double depth, double contrast) {
        int layer = layerAt(depth);
        List<Double> rhos = new ArrayList<>(resistivities);
        rhos.add(layer, contrast * rhos.get(layer));
        List<Double> parts = new ArrayList<>(thicknesses);
        if (layer < parts.size()) {
            parts.set(layer, Math.max(0.01 * depth, base(layer) - depth));
        }
        parts.add(layer, depth - base(layer - 1));
        return new LayeredEarth(rhos, parts);
    }

    /** Takes a layer out. The one below takes its place, or for the half-space the one above. */
    public LayeredEarth without(int layer) {
        int boundary = Math.min(layer, thicknesses.size() - 1);
        List<Double> fewer = boundary + 1 < thicknesses.size()
                ? Lists.replaced(thicknesses, boundary + 1, thicknesses.get(boundary) + thicknesses.get(boundary + 1))
                : thicknesses;
        return new LayeredEarth(Lists.without(resistivities, layer), Lists.without(fewer, boundary));
    }

    /** Returns a letter for each three layers in a row: H for a minimum, K a maximum, A rising and Q falling. */
    public String curveType() {
        IntPredicate rises = layer -> resistivities.get(layer + 1) > resistivities.get(layer);
        if (Collections.max(resistivities) < 1.001 * Collections.min(resistivities)) {
            return "uniform";
        }
        if (layers() < 3) {
            return rises.test(0) ? "ascending" : "descending";
        }
        return IntStream.range(0, layers() - 2)
                .mapToObj(top -> rises.test(top) ? rises.test(top + 1) ? "A" : "K" : rises.test(top + 1) ? "H" : "Q")
                .collect(Collectors.joining());
    }

    @Override
    public String toString() {
        return IntStream.range(0, 2 * layers() - 1)
                .mapToObj(i -> Decimals.exact(
                        new BigDecimal((i % 2 == 0 ? resistivities : thicknesses).get(i / 2), new MathContext(6))
                                .doubleValue()))
                .collect(Collectors.joining(","));
    }
}
