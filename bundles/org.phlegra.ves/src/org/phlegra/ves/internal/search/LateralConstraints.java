package org.phlegra.ves.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.ves.internal.fit.Constraint;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.fit.LevenbergMarquardt;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.forward.LayeredEarth;

/**
 * Draws the layers of neighbouring soundings towards each other (after Auken and Christiansen, 2004). All get the number of
 * layers that suits them best together. Each resistivity and depth is then tied to those of the two neighbours by a spring,
 * so that it moves where the readings leave it free, and stays where they do not.
 *
 * @param change the standard deviation of the logarithm of a property between neighbours at the median spacing; it grows
 *     with the square root of the distance
 */
public record LateralConstraints(double change) {
    public static final Parameter<Double> LATERAL = Parameter.number("lateral", 1, 1000)
            .withLabel("Lateral change")
            .withUnit(Unit.of("%"))
            .withHelp(
                    "Ties the layers of neighbours on the profile: by about how much a resistivity or depth differs between them. Try 30.");

    private static final int SWEEPS = 12;
    /** The most BIC that one sounding counts against a number of layers. */
    private static final double GREATEST_VOTE = 50;
    /** A sounding keeps its own layers if the tied ones raise its sum of squares by more than this many variances per unknown. */
    private static final double REJECTED = 4;

    public static LateralConstraints ofPercent(double percent) {
        return new LateralConstraints(Math.log1p(percent / 100));
    }

    /** Returns the soundings in the same order. Those without a distance, or whose layers were not refined, stay as they are. */
    public List<Interpretation> apply(
            List<Interpretation> all,
            ToDoubleFunction<Interpretation> distance,
            Consumer<String> warnings,
            Workers workers) {
        List<Interpretation> line = new ArrayList<>(all.stream()
                .filter(one -> one.appraisal().isPresent() && Double.isFinite(distance.applyAsDouble(one)))
                .sorted(Comparator.comparingDouble(distance))
                .toList());
        while (line.size() > 1) {
            int count = commonCount(line);
            for (Interpretation one : line.stream()
                    .filter(other -> fitWith(count, other).isEmpty())
                    .toList()) {
                warnings.accept(one.name()
                        + ": it keeps its own layers, because its settings or its few readings do not allow the "
                        + count + " that suit the profile");
                line.remove(one);
            }
            if (line.size() < 2) {
                break;
            }
            List<Fit> own =
                    line.stream().flatMap(one -> fitWith(count, one).stream()).toList();
            List<Fit> drawn = relaxed(
                    line, own, workers, line.stream().mapToDouble(distance).toArray());
            int worst = IntStream.range(0, line.size())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> loss(line.get(i), drawn.get(i))))
                    .orElseThrow();
            if (loss(line.get(worst), drawn.get(worst)) <= REJECTED) {
                return all.stream()
                        .map(one -> line.contains(one)
                                ? one.tiedAs(drawn.get(line.indexOf(one)), own.get(line.indexOf(one)), workers)
                                : one)
                        .toList();
            }
            warnings.accept(line.remove(worst).name() + ": it keeps its own layers, because with " + LATERAL
                    + " its RMS would be " + Decimals.fixed(drawn.get(worst).rmsPercent(), 1)
                    + "%; its ground differs from that of its neighbours");
        }
        warnings.accept(
                LATERAL
                        + " was not applied: it needs two soundings with distances, whose layers are refined and can be as many");
        return all;
    }

    private static double error(Interpretation one) {
        return one.equivalence().orElseThrow().error();
    }

    private static double loss(Interpretation one, Fit drawn) {
        return (drawn.squares() - one.fit().squares())
                / (Math.pow(error(one), 2) * drawn.problem().unknowns());
    }

    private static Optional<Fit> fitWith(int layers, Interpretation one) {
        return Stream.concat(Stream.of(one.fit()), one.candidates().stream())
                .filter(fit -> fit.problem().layers() == layers)
                .findFirst();
    }

    /** Returns the number of layers that raises the soundings' BIC least. No one sounding can rule the choice. */
    private static int commonCount(List<Interpretation> line) {
        ToDoubleFunction<Integer> cost = layers -> line.stream()
                .mapToDouble(one -> fitWith(layers, one)
                        .map(fit -> Math.min(
                                GREATEST_VOTE,
                                fit.criterion(one.inversion().leastError())
                                        - one.fit().criterion(one.inversion().leastError())))
                        .orElse(GREATEST_VOTE))
                .sum();
        return line.stream()
                .flatMap(one -> one.candidates().stream())
                .map(fit -> fit.problem().layers())
                .distinct()
                .sorted()
                .min(Comparator.comparingDouble(cost))
                .orElseThrow();
    }

    /** Fits one sounding at a time, with its neighbours held. It may start from a neighbour's layers, which can be of another family. */
    private List<Fit> relaxed(List<Interpretation> line, List<Fit> own, Workers workers, double[] distances) {
        double usual = StatUtils.percentile(
                IntStream.range(1, distances.length)
                        .mapToDouble(i -> distances[i] - distances[i - 1])
                        .toArray(),
                50);
        List<Fit> fits = new ArrayList<>(own);
        for (int turn = 0; turn < SWEEPS * fits.size(); turn++) {
            int here = turn % fits.size();
            List<LevenbergMarquardt.Spring> springs = new ArrayList<>();
            List<Fit> starts = new ArrayList<>(List.of(fits.get(here)));
            for (int next : IntStream.of(here - 1, here + 1)
                    .filter(i -> i >= 0 && i < fits.size())
                    .toArray()) {
                double spacings = usual > 0 ? Math.max(0.01, Math.abs(distances[next] - distances[here]) / usual) : 1;
                springs.addAll(
                        springsTo(fits.get(next).earth(), error(line.get(here)) / (change * Math.sqrt(spacings))));
                starts.add(fits.get(here).problem().fitOf(fits.get(next).earth()));
            }
            LevenbergMarquardt solver = new LevenbergMarquardt(fits.get(here).problem()).with(springs);
            fits.set(
                    here,
                    workers.map(starts.size(), i -> solver.refine(starts.get(i).logs(), 1e-5, 30)).stream()
                            .min(Comparator.comparingDouble(solver::cost))
                            .orElseThrow());
        }
        return fits;
    }

    private static List<LevenbergMarquardt.Spring> springsTo(LayeredEarth earth, double stiffness) {
        return Property.all(earth.layers()).stream()
                .filter(subject -> subject.property() == Property.RESISTIVITY || subject.property() == Property.DEPTH)
                .map(subject -> new LevenbergMarquardt.Spring(
                        new Constraint(subject, subject.in(earth), subject.in(earth)), stiffness))
                .toList();
    }
}
