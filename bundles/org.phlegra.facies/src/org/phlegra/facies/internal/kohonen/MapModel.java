package org.phlegra.facies.internal.kohonen;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.algorithm.NodeMap;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.util.Decimals;
import org.phlegra.numerics.internal.kernel.NearestCentres;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Whitening;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.numerics.internal.map.NodeGrid;
import org.phlegra.numerics.internal.map.SelfOrganisingMap;

/**
 * A trained map and its index. Without an index its classes are groups of like nodes.
 *
 * @param components takes the features to the principal components in which the nodes lie
 * @param readings the nodes in the features' own values
 * @param groups memberships, indexed {@code [group][node]}
 * @param reach a sample farther than this from its node is unfamiliar
 */
public record MapModel(
        Whitening components,
        NodeGrid grid,
        double[][] nodes,
        double[][] readings,
        double[][] groups,
        double reach,
        SelfOrganisingMap.Errors errors,
        NodeIndex index,
        Remembered remembered)
        implements Model, NodeMap {

    /** Every well needs the same memberships of the nodes, and needs its search for both its classes and its unfamiliar samples. */
    public static final class Remembered {
        private final Latest<double[][]> memberships = new Latest<>();
        private final Latest<NearestCentres> search = new Latest<>();
    }

    /** Loads a {@link #state}. */
    public static MapModel load(Fields state) {
        NodeGrid grid = KohonenClassifier.parseGrid(state.text("grid"), state.flag("hexagonal"));
        Whitening components = new Whitening(state.numbers("origin"), state.rows("components"));
        double[][] nodes = state.rows("nodes");
        double[][] groups = state.rows("groups");
        double[][] readings = state.rows("readings");
        if (nodes.length != grid.size()
                || readings.length != nodes.length
                || !hasWidth(readings, components.origin().length)
                || groups.length == 0
                || components.matrix().length == 0
                || !hasWidth(components.matrix(), components.origin().length)
                || !hasWidth(nodes, components.matrix().length)
                || !hasWidth(groups, grid.size())) {
            throw new InputException(
                    "its \"nodes\", \"groups\" or \"components\" do not match its \"grid\" and \"origin\"");
        }
        SelfOrganisingMap.Errors errors =
                new SelfOrganisingMap.Errors(state.number("quantisationError"), state.number("topographicError"));
        return new MapModel(
                components,
                grid,
                nodes,
                readings,
                groups,
                state.number("reach"),
                errors,
                NodeIndex.from(state.groups("index"), grid.size()),
                new Remembered());
    }

    private static boolean hasWidth(double[][] rows, int width) {
        return Stream.of(rows)
                .allMatch(row -> row.length == width && Arrays.stream(row).allMatch(Double::isFinite));
    }

    public MapModel indexed(NodeIndex newIndex) {
        return new MapModel(components, grid, nodes, readings, groups, reach, errors, newIndex, new Remembered());
    }

    @Override
    public List<String> classes() {
        return index.names().isEmpty()
                ? IntStream.rangeClosed(1, groups.length)
                        .mapToObj(Integer::toString)
                        .toList()
                : index.names();
    }

    @Override
    public Optional<NodeMap> map() {
        return Optional.of(this);
    }

    @Override
    public int[] sides() {
        return new int[] {grid.columns(), grid.rows(), grid.layers()};
    }

    @Override
    public boolean isHexagonal() {
        return grid.hexagonal();
    }

    @Override
    public boolean isIndexed(int node) {
        return index.isIndexed(node);
    }

    @Override
    public int[] nodesOf(Samples samples) {
        return nearest(samples).first().clone();
    }

    @Override
    public String finding() {
        long indexed = IntStream.range(0, nodes.length).filter(index::isIndexed).count();
        return "The " + shape() + " map has a quantisation error of " + Decimals.fixed(errors.quantisation(), 2)
                + " and a topographic error of " + Decimals.percent(errors.topographic()) + "; "
                + (indexed == 0
                        ? "nothing is described, so its classes are groups of like nodes."
                        : indexed + " of its " + nodes.length + " nodes are indexed.");
    }

    @Override
    public double[][] nodeMemberships() {
        return Stream.of(remembered.memberships.of(
                        index, () -> index.names().isEmpty() ? groups : index.memberships(grid, nodes)))
                .map(double[]::clone)
                .toArray(double[][]::new);
    }

    NearestCentres nearest(Samples samples) {
        if (samples.features().size() != components.origin().length) {
            throw new InputException("the model's \"origin\" does not match its \"curves\"");
        }
        return remembered.search.of(
                samples,
                () -> NearestCentres.firstOf(nodes, new Points(components.apply(samples.columns()), Workers.serial())));
    }

    @Override
    public double[][] memberships(Samples samples, Context context) {
        int[] best = nodesOf(samples);
        return Stream.of(nodeMemberships()).map(shares -> atNodes(shares, best)).toArray(double[][]::new);
    }

    private static double[] atNodes(double[] byNode, int[] nodes) {
        double[] values = new double[nodes.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = byNode[nodes[i]];
        }
        return values;
    }

    @Override
    public BitSet unfamiliar(Samples samples, Context context) {
        double[] distances = nearest(samples).squaredDistances();
        BitSet flagged = new BitSet();
        for (int i = 0; i < distances.length; i++) {
            if (distances[i] > reach * reach) {
                flagged.set(i);
            }
        }
        return flagged;
    }

    /** Returns the size as the user gives it, such as {@code 15x15}. */
    String shape() {
        return grid.columns()
                + (grid.size() > grid.columns() ? "x" + grid.rows() : "")
                + (grid.layers() > 1 ? "x" + grid.layers() : "");
    }

    @Override
    public Fields state() {
        return summary()
                .with("hexagonal", grid.hexagonal())
                .with("origin", components.origin())
                .with("components", components.matrix())
                .with("reach", reach)
                .withGroups("index", index.toFields(nodes.length))
                .with("groups", groups)
                .with("readings", readings)
                .with("nodes", nodes);
    }

    @Override
    public Fields summary() {
        return Fields.EMPTY
                .with("grid", shape())
                .with("quantisationError", errors.quantisation())
                .with("topographicError", errors.topographic());
    }
}
