package org.phlegra.facies.internal.kohonen;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.algorithm.AbstractAlgorithm;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.util.Decimals;
import org.phlegra.numerics.internal.clustering.FuzzyKMeans;
import org.phlegra.numerics.internal.kernel.NearestCentres;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Whitening;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.numerics.internal.map.NodeGrid;
import org.phlegra.numerics.internal.map.SelfOrganisingMap;

/**
 * The indexed Kohonen map of Briqueu and others (2002). The logs are standardised and turned into principal components. A grid
 * of nodes is trained on all samples without their labels: each sample pulls its nearest node, and that node's neighbours, so
 * that neighbouring nodes come to stand for like logs. The described samples then name the nodes that they fall on, and the
 * other nodes take memberships from their neighbours.
 *
 * <p>An epoch over n samples, m nodes and p components takes time in proportion to n·m·p. Indexing needs no new training, so it
 * can follow each edit of a description.
 *
 * <p>A map sees one depth at a time, and gives its nodes to the common rocks. It misses a rare rock that has no node to itself,
 * and misnames one whose logs drift with burial away from where it was described. A high topographic error means that the map
 * is folded, and that its neighbours mislead.
 */
public final class KohonenClassifier extends AbstractAlgorithm implements Classifier {
    private static final int MOST_NODES = 2500;

    enum Lattice {
        SQUARE,
        HEXAGONAL
    }

    enum Rule {
        BATCH,
        ONLINE
    }

    private static final Parameter<String> GRID = Parameter.text("grid", KohonenClassifier::checkedGrid)
            .withDefault("15x15")
            .withHelp("Nodes along each of one, two or three sides, such as 100, 15x15 or 6x6x6.");
    private static final Parameter<Lattice> LATTICE = Parameter.choice("lattice", Lattice.class)
            .withDefault(Lattice.SQUARE)
            .withHelp("Whether a node has four neighbours in its sheet, or six.");
    private static final Parameter<Rule> RULE = Parameter.choice("rule", Rule.class)
            .withDefault(Rule.BATCH)
            .withHelp("Learn from all samples at once, or from one at a time as in Briqueu and others (2002).");
    private static final Parameter<SelfOrganisingMap.Neighbourhood> NEIGHBOURHOOD = Parameter.choice(
                    "neighbourhood", SelfOrganisingMap.Neighbourhood.class)
            .withDefault(SelfOrganisingMap.Neighbourhood.GAUSSIAN)
            .withHelp("How the pull on a node falls with distance. The Mexican hat needs the online rule.");
    private static final Parameter<Integer> EPOCHS =
            Parameter.integer("epochs", 2, 1000).withDefault(25).withHelp("The length of the training.");
    private static final Parameter<Integer> COMPONENTS = Parameter.integer("components", 1, 100)
            .withHelp("How many principal components to keep; all if not given.");
    private static final Parameter<Boolean> WHITEN = Parameter.flag("whiten")
            .withHelp("Give every component the same weight, instead of its share of the variance.");
    private static final Parameter<Integer> GROUPS = Parameter.integer("groups", 2, 50)
            .withDefault(6)
            .withHelp("Into how many classes the nodes are grouped while nothing is described.");

    public KohonenClassifier() {
        super(
                "kohonen",
                "Kohonen map",
                "Lays the logs out on a map of nodes, and names the nodes from described depths.",
                List.of(GRID, LATTICE, RULE, NEIGHBOURHOOD, EPOCHS, COMPONENTS, WHITEN, GROUPS));
    }

    private static String checkedGrid(String text) {
        parseGrid(text, false);
        return text;
    }

    static NodeGrid parseGrid(String text, boolean hexagonal) {
        if (text.matches("[1-9]\\d{0,3}( *[xX×] *[1-9]\\d{0,2}){0,2}")) {
            int[] sides = Stream.of((text + "x1x1").split(" *[xX×] *"))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            long size = (long) sides[0] * sides[1] * sides[2];
            if (size >= 4 && size <= MOST_NODES) {
                return new NodeGrid(sides[0], sides[1], sides[2], hexagonal);
            }
        }
        throw new InputException("'" + text + "' is not a grid of 4 to " + Decimals.count(MOST_NODES, "node")
                + ", such as 100, 15x15 or 6x6x6");
    }

    @Override
    public Classifier.Labels labels() {
        return Classifier.Labels.OPTIONAL;
    }

    @Override
    public Model fit(Samples samples, Context context) {
        NodeGrid grid = parseGrid(context.get(GRID), context.get(LATTICE) == Lattice.HEXAGONAL);
        boolean batch = context.get(RULE) == Rule.BATCH;
        if (batch && context.get(NEIGHBOURHOOD) != SelfOrganisingMap.Neighbourhood.GAUSSIAN) {
            throw new InputException(
                    "the batch rule cannot push nodes away, as the Mexican hat does; give " + RULE + " online");
        }
        if (samples.size() < grid.size()) {
            throw new InputException("too few rows: " + samples.size() + " have every curve, and the map has "
                    + Decimals.count(grid.size(), "node") + "; give a smaller " + GRID);
        }
        double[][] columns = samples.columns();
        Whitening components =
                Whitening.principal(columns, context.find(COMPONENTS).orElse(columns.length), context.get(WHITEN));
        try (Workers workers = new Workers(context.threads(), done -> context.progress("Training the map", done))) {
            Points points = new Points(components.apply(columns), workers);
            SelfOrganisingMap kohonen = new SelfOrganisingMap(grid, context.get(EPOCHS), context.seed());
            double[][] trained = batch
                    ? kohonen.batch(points, workers::reach)
                    : kohonen.online(points, context.get(NEIGHBOURHOOD), workers::reach);
            double[][] nodes = Stream.of(trained)
                    .map(node -> Arrays.stream(node)
                            .map(value -> Decimals.round(value, 6))
                            .toArray())
                    .toArray(double[][]::new);
            NearestCentres nearest = NearestCentres.of(nodes, points);
            int[] labels =
                    IntStream.range(0, samples.size()).map(samples::label).toArray();
            NodeIndex index =
                    NodeIndex.of(NodeIndex.count(samples.labelNames(), labels, nearest.first(), nodes.length));
            double reach = 1.5 * Math.sqrt(StatUtils.percentile(nearest.squaredDistances(), 99));
            return new MapModel(
                    components,
                    grid,
                    nodes,
                    readings(nodes, components, columns),
                    groups(nodes, context),
                    reach,
                    SelfOrganisingMap.Errors.of(grid, nearest),
                    index,
                    new MapModel.Remembered());
        }
    }

    /** The axes are at right angles once the features are standardised, so a node is the sum of its steps along them. */
    private static double[][] readings(double[][] nodes, Whitening components, double[][] columns) {
        double[] variances = Stream.of(columns).mapToDouble(StatUtils::variance).toArray();
        double[][] steps = Stream.of(components.matrix())
                .map(axis -> {
                    double[] step = MathArrays.ebeMultiply(axis, variances);
                    return MathArrays.scale(1 / MathArrays.linearCombination(axis, step), step);
                })
                .toArray(double[][]::new);
        RealMatrix back = MatrixUtils.createRealMatrix(steps);
        return Stream.of(nodes)
                .map(node -> MathArrays.ebeAdd(components.origin(), back.preMultiply(node)))
                .toArray(double[][]::new);
    }

    private static double[][] groups(double[][] nodes, Context context) {
        Points points =
                new Points(MatrixUtils.createRealMatrix(nodes).transpose().getData(), Workers.serial());
        int count = Math.min(context.get(GROUPS), nodes.length / 2);
        return new FuzzyKMeans(1.25, 10, false, context.seed())
                .solve(points, count)
                .partition()
                .memberships(points);
    }

    @Override
    public Model load(Fields state) {
        return MapModel.load(state);
    }
}
