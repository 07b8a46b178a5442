package org.phlegra.facies.internal.kohonen;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.map.NodeGrid;

/**
 * What is known of the nodes of a map.
 *
 * @param hits by facies, in their order: how many of its described samples fall on each node
 * @param added the part of those hits that was added after the fit
 * @param painted by node, the facies that the user gave it outright
 */
public record NodeIndex(
        SequencedMap<String, int[]> hits, Map<String, int[]> added, SortedMap<Integer, String> painted) {
    private static final int SWEEPS = 2000;
    private static final double SETTLED = 1e-6;

    /** The neighbours of a node together count as this share of an average node's described samples, or of one. */
    private static final double NEIGHBOURS_SAY = 0.5;

    /** Returns the index that a fit makes. */
    public static NodeIndex of(SequencedMap<String, int[]> hits) {
        return new NodeIndex(hits, Map.of(), new TreeMap<>());
    }

    /** Counts labels, given the node of each sample. */
    public static SequencedMap<String, int[]> count(List<String> names, int[] labels, int[] nodeOfSample, int nodes) {
        SequencedMap<String, int[]> hits = new LinkedHashMap<>();
        List<int[]> counts = names.stream()
                .map(name -> hits.computeIfAbsent(name, key -> new int[nodes]))
                .toList();
        for (int i = 0; i < labels.length; i++) {
            if (labels[i] >= 0) {
                counts.get(labels[i])[nodeOfSample[i]]++;
            }
        }
        return hits;
    }

    static NodeIndex from(List<Fields> facies, int nodes) {
        NodeIndex index = new NodeIndex(new LinkedHashMap<>(), new LinkedHashMap<>(), new TreeMap<>());
        for (Fields one : facies) {
            int[] counts = one.integers("hits");
            int[] painted = one.integers("painted");
            int[] added = one.has("added") ? one.integers("added") : new int[nodes];
            if (counts.length != nodes
                    || added.length != nodes
                    || Arrays.stream(counts).anyMatch(count -> count < 0)
                    || Arrays.stream(painted).anyMatch(node -> node < 0 || node >= nodes)) {
                throw new InputException("the \"index\" of " + one.text("facies") + " does not match the \"grid\"");
            }
            index.hits.put(one.text("facies"), counts);
            index.added.put(one.text("facies"), added);
            Arrays.stream(painted).forEach(node -> index.painted.put(node, one.text("facies")));
        }
        return index;
    }

    List<Fields> toFields(int nodes) {
        return names().stream()
                .map(name -> Fields.EMPTY
                        .with("facies", name)
                        .with("hits", hits.getOrDefault(name, new int[nodes]))
                        .with("added", added.getOrDefault(name, new int[nodes]))
                        .with(
                                "painted",
                                painted.keySet().stream()
                                        .filter(node -> name.equals(painted.get(node)))
                                        .mapToInt(Integer::intValue)
                                        .toArray()))
                .toList();
    }

    /** Returns the facies that index some node. */
    public List<String> names() {
        Stream<String> described = hits.entrySet().stream()
                .filter(entry -> Arrays.stream(entry.getValue()).sum() > 0 || painted.containsValue(entry.getKey()))
                .map(Map.Entry::getKey);
        return Stream.concat(described, painted.values().stream()).distinct().toList();
    }

    /** Tells whether a node is painted, or a described sample falls on it. */
    public boolean isIndexed(int node) {
        return painted.containsKey(node) || hits.values().stream().anyMatch(counts -> counts[node] > 0);
    }

    /**
     * Returns the index with other hits in place of those added before.
     *
     * @param keep whether the hits of the fit stay, or are replaced too
     */
    public NodeIndex adding(Map<String, int[]> more, boolean keep) {
        return new NodeIndex(plus(plus(hits, keep ? added : hits, -1), more, 1), more, painted);
    }

    /** Returns the index with the paint of another. */
    public NodeIndex paintedLike(NodeIndex other) {
        return new NodeIndex(hits, added, other.painted);
    }

    private static SequencedMap<String, int[]> plus(
            SequencedMap<String, int[]> hits, Map<String, int[]> more, int sign) {
        SequencedMap<String, int[]> sums = new LinkedHashMap<>(hits);
        more.forEach((name, counts) -> {
            int[] old = hits.getOrDefault(name, new int[counts.length]);
            sums.put(
                    name,
                    IntStream.range(0, old.length)
                            .map(node -> Math.max(0, old[node] + sign * counts[node]))
                            .toArray());
        });
        return sums;
    }

    /** Returns the index with some nodes painted; with an empty name, wiped. */
    public NodeIndex paint(Set<Integer> nodes, String name) {
        SortedMap<Integer, String> changed = new TreeMap<>(painted);
        nodes.forEach(node -> changed.put(node, name));
        changed.values().removeIf(String::isEmpty);
        return new NodeIndex(hits, added, changed);
    }

    /**
     * Returns memberships, indexed {@code [facies][node]}. Each node is the mean of its described samples and of its
     * neighbours, of which the more alike count for more. One between two facies so gets some of each.
     */
    double[][] memberships(NodeGrid grid, double[][] nodes) {
        List<String> names = names();
        int[][] neighbours = grid.neighbours();
        double described = hits.values().stream().flatMapToInt(Arrays::stream).sum();
        double say = NEIGHBOURS_SAY * Math.max(1, described / nodes.length);
        double[][] links = IntStream.range(0, nodes.length)
                .mapToObj(node -> links(nodes, node, neighbours[node], say))
                .toArray(double[][]::new);
        double[][] known = IntStream.range(0, nodes.length)
                .mapToObj(node -> known(names, node))
                .toArray(double[][]::new);
        int[] indexed = IntStream.range(0, nodes.length).filter(this::isIndexed).toArray();
        double[][] shares = Stream.of(nodes)
                .map(node -> Arrays.stream(indexed)
                        .boxed()
                        .min(Comparator.comparingDouble(other -> Points.squaredDistance(node, nodes[other])))
                        .orElseThrow())
                .map(nearest -> MathArrays.normalizeArray(known[nearest], 1))
                .toArray(double[][]::new);
        double change = 1;
        for (int sweep = 0; sweep < SWEEPS && change > SETTLED; sweep++) {
            change = 0;
            for (int node = 0; node < nodes.length; node++) {
                double[] sum = known[node].clone();
                for (int i = 0; i < neighbours[node].length && !painted.containsKey(node); i++) {
                    for (int k = 0; k < sum.length; k++) {
                        sum[k] += links[node][i] * shares[neighbours[node][i]][k];
                    }
                }
                double[] next = MathArrays.normalizeArray(sum, 1);
                change = Math.max(change, MathArrays.distanceInf(next, shares[node]));
                shares[node] = next;
            }
        }
        return MatrixUtils.createRealMatrix(shares).transpose().getData();
    }

    private double[] known(List<String> names, int node) {
        double[] votes = new double[names.size()];
        String paint = painted.get(node);
        if (paint != null) {
            votes[names.indexOf(paint)] = 1;
        } else {
            Arrays.setAll(votes, k -> {
                int[] counts = hits.get(names.get(k));
                return counts == null ? 0 : counts[node];
            });
        }
        return votes;
    }

    private static double[] links(double[][] nodes, int node, int[] neighbours, double say) {
        return MathArrays.normalizeArray(
                Arrays.stream(neighbours)
                        .mapToDouble(other -> Math.pow(Points.squaredDistance(nodes[node], nodes[other]) + 1e-9, -2))
                        .toArray(),
                say);
    }
}
