package org.phlegra.stratigraphy.internal.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.numerics.internal.sequence.Viterbi;
import org.phlegra.wells.internal.classlog.ClassLog;

/**
 * Groups a class log into units. Rabaute and others (2003) do this by eye; here it is three searches for a cheapest path, each with
 * a price on every boundary so that noise makes none.
 *
 * <ol>
 *   <li>Transitions are where the confusion index stays well above its usual level in the well, and the logs change
 *       gradually.
 *   <li>The rest is cut into beds, without the flicker of single samples.
 *   <li>Beds are grouped: a homogeneous unit pays for each foreign bed in it, an interbedded one pays a flat rate.
 * </ol>
 */
public final class UnitFinder {
    /** The flat rate: a unit with a larger share of foreign beds than this is interbedded. */
    private static final double IMPURITY = 0.15;

    /** How much dearer a mixture of any classes is than one of two, so that different pairs make different units. */
    private static final double MIXTURE_SURCHARGE = 1.3;

    /** How far from its usual level towards 1 the confusion must rise to be high. */
    private static final double HIGH_CONFUSION = 0.2;

    /** The price of a transition's boundary, as a share of the thickest interbed, in thickness × excess confusion. */
    private static final double TRANSITION_PRICE = 0.05;

    /** The price of a bed's boundary. A bed under twice this is finer than most tools resolve, and is taken as noise. */
    private static final double BED_PRICE_METRES = 0.3;

    /** A unit with less of its commonest class than this has interbeds, even if they are too thin to be listed. */
    private static final double LEAST_PURITY = 0.6;

    private final ClassLog log;
    private final int[] rows;
    private final double[] thicknesses;
    private final GradualChanges ramps;
    private final double interbed;
    private final double bedPrice;

    /** Prepares for one well, in which beds up to some metres thick count as interbeds. */
    public UnitFinder(ClassLog log, OptionalDouble interbedMetres) {
        this.log = log;
        this.rows = log.features().usable();
        this.thicknesses = new double[rows.length];
        Arrays.setAll(
                thicknesses, i -> log.depths().base(rows[i]) - log.depths().top(rows[i]));
        this.ramps = new GradualChanges(log);
        double metre = 1 / log.features().depthScaleTo(Unit.METRE);
        double extent = log.extent().map(Interval::thickness).orElse(0.0);
        this.interbed = interbedMetres.isPresent()
                ? metre * interbedMetres.getAsDouble()
                : Math.min(extent / 15, Math.clamp(extent / 50, 20 * metre, 50 * metre));
        this.bedPrice = Math.min(BED_PRICE_METRES * metre, interbed / 20);
    }

    /** Returns the units. They leave out gaps in the classes that are thicker than an interbed. */
    public UnitColumn find() {
        List<UnitColumn.Entry> entries = new ArrayList<>();
        double usual = usualConfusion();
        for (int from = 0, to = 1; from < rows.length; from = to++) {
            while (to < rows.length
                    && depth(to) - depth(to - 1)
                            <= Math.max(interbed, 2 * log.depths().step())) {
                to++;
            }
            int end = to;
            for (Stretch unit : ramps.widen(units(from, to, usual))) {
                double base = unit.to() == end ? log.depths().base(rows[end - 1]) : top(unit.to());
                entries.add(new UnitColumn.Entry(
                        top(unit.from()), Decimals.round(base, 4), UnitKind.values()[unit.state()]));
            }
        }
        return new UnitColumn(
                entries.stream().filter(entry -> entry.base() > entry.top()).toList());
    }

    /** Returns the beds between two depths, each named by the position of its class. */
    List<Bed> beds(Interval interval) {
        int from = firstFrom(interval.top());
        int to = firstFrom(interval.base());
        return beds(from, to).stream()
                .map(bed -> new Bed(
                        bed.state(),
                        Math.max(interval.top(), top(bed.from())),
                        Math.min(interval.base(), Decimals.round(log.depths().base(rows[bed.to() - 1]), 4))))
                .toList();
    }

    private int firstFrom(double depth) {
        int found = Arrays.binarySearch(rows, log.depths().firstFrom(depth));
        return found < 0 ? -found - 1 : found;
    }

    private double depth(int sample) {
        return log.depths().at(rows[sample]);
    }

    private double top(int sample) {
        return Decimals.round(log.depths().top(rows[sample]), 4);
    }

    private double thickness(int sample) {
        return thicknesses[sample];
    }

    /** Confusion grows with the exponent and with the overlap of the classes, so "high" must be judged within the well. */
    private double usualConfusion() {
        int window = (int) Math.clamp(interbed / log.depths().step(), 1, Math.max(1, rows.length));
        double[] means = IntStream.range(0, rows.length / window)
                .mapToDouble(block -> IntStream.range(block * window, (block + 1) * window)
                        .mapToDouble(sample -> log.confusion()[rows[sample]])
                        .average()
                        .orElse(0))
                .sorted()
                .toArray();
        return means.length == 0 ? 0 : Math.min(0.5, means[means.length / 2]);
    }

    /** Returns stretches of samples whose state is the position of a {@link UnitKind}. */
    private List<Stretch> units(int from, int to, double usual) {
        double threshold = usual + HIGH_CONFUSION * (1 - usual);
        int[] path = Viterbi.cheapest(
                to - from,
                2,
                TRANSITION_PRICE * interbed,
                (step, confused) ->
                        confused * (threshold - log.confusion()[rows[from + step]]) * thickness(from + step));
        for (Stretch stretch : Stretch.of(path, step -> step)) {
            // A lull no thicker than an interbed does not end a transition.
            if (stretch.from() > 0
                    && stretch.to() < path.length
                    && depth(from + stretch.to()) - depth(from + stretch.from()) < interbed) {
                Arrays.fill(path, stretch.from(), stretch.to(), 1);
            }
        }
        for (Stretch stretch : Stretch.of(path, step -> from + step)) {
            if (stretch.state() == 1 && !ramps.isGradual(stretch, from, to)) {
                Arrays.fill(path, stretch.from() - from, stretch.to() - from, 0);
            }
        }
        List<Stretch> units = new ArrayList<>();
        for (Stretch stretch : Stretch.of(path, step -> from + step)) {
            units.addAll(
                    stretch.state() == 1
                            ? List.of(new Stretch(stretch.from(), stretch.to(), UnitKind.TRANSITION.ordinal()))
                            : group(beds(stretch.from(), stretch.to())));
        }
        List<Stretch> judged = new ArrayList<>();
        for (Stretch unit : units) {
            boolean mixture = unit.state() == UnitKind.INTERBEDDED.ordinal()
                    && confusionWithinBeds(unit) > (usual + threshold) / 2
                    && ramps.isGradual(unit, from, to);
            int state = mixture ? UnitKind.TRANSITION.ordinal() : unit.state();
            boolean continues = state == UnitKind.TRANSITION.ordinal()
                    && !judged.isEmpty()
                    && judged.getLast().state() == state;
            judged.add(new Stretch(continues ? judged.removeLast().from() : unit.from(), unit.to(), state));
        }
        return judged;
    }

    /** True interbeds are sure of their class away from their contacts; a noisy mixture is not. */
    private double confusionWithinBeds(Stretch unit) {
        return beds(unit.from(), unit.to()).stream()
                .flatMapToInt(bed -> IntStream.range(bed.from() + bed.size() / 4, bed.to() - bed.size() / 4))
                .mapToDouble(sample -> log.confusion()[rows[sample]])
                .average()
                .orElse(0);
    }

    private List<Stretch> beds(int from, int to) {
        double[][] memberships = log.memberships();
        int[] path = Viterbi.cheapest(
                to - from,
                memberships.length,
                bedPrice,
                (step, k) -> (1 - support(k, rows[from + step])) * thickness(from + step));
        return Stretch.of(path, step -> from + step);
    }

    /** Returns a membership. Where costs chose another class than the most probable, the two change places. */
    private double support(int k, int row) {
        if (k != log.classes()[row]) {
            return Math.min(log.memberships()[k][row], log.confidence(row));
        }
        double largest = 0;
        for (double[] memberships : log.memberships()) {
            largest = Math.max(largest, memberships[row]);
        }
        return largest;
    }

    /** A state is a pair of classes: the same twice for a homogeneous unit, and -1 twice for any mixture. */
    private List<Stretch> group(List<Stretch> beds) {
        int[] present =
                beds.stream().mapToInt(Stretch::state).distinct().sorted().toArray();
        List<int[]> states = new ArrayList<>();
        for (int first : present) {
            Arrays.stream(present)
                    .filter(second -> second >= first)
                    .forEach(second -> states.add(new int[] {first, second}));
        }
        states.add(new int[] {-1, -1});
        double[] thicknesses = beds.stream()
                .mapToDouble(bed -> IntStream.range(bed.from(), bed.to())
                        .mapToDouble(this::thickness)
                        .sum())
                .toArray();
        int[] path = Viterbi.cheapest(
                beds.size(),
                states.size(),
                IMPURITY * interbed,
                (bed, state) -> rate(states.get(state), beds.get(bed).state()) * thicknesses[bed]);
        return Stretch.of(
                        path,
                        bed -> bed < beds.size()
                                ? beds.get(bed).from()
                                : beds.getLast().to())
                .stream()
                .map(unit -> {
                    int[] pair = states.get(unit.state());
                    long own = IntStream.range(unit.from(), unit.to())
                            .filter(sample -> log.classes()[rows[sample]] == pair[0])
                            .count();
                    UnitKind kind = pair[0] == pair[1] && own >= LEAST_PURITY * unit.size()
                            ? UnitKind.HOMOGENEOUS
                            : UnitKind.INTERBEDDED;
                    return new Stretch(unit.from(), unit.to(), kind.ordinal());
                })
                .toList();
    }

    private static double rate(int[] pair, int k) {
        if (pair[0] < 0) {
            return MIXTURE_SURCHARGE * IMPURITY;
        }
        return k != pair[0] && k != pair[1] ? 1 : pair[0] == pair[1] ? 0 : IMPURITY;
    }
}
