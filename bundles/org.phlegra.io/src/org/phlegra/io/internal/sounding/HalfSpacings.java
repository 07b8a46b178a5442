package org.phlegra.io.internal.sounding;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Unit;

/**
 * AB/2 and MN/2 of each row, in metres. Sheets are loose about halves, so any geometric factor K that one gives is used
 * to check what its headings mean.
 *
 * @param mn 0 where the sheet has none
 * @param factors the sheet's own K, if it has any
 */
record HalfSpacings(double[] ab, double[] mn, Optional<double[]> factors) implements SheetGeometry {

    /** What AB and MN may have to be multiplied by, the likeliest slip first. */
    private static final double[][] SLIPS = {{1, 2}, {1, 0.5}, {2, 2}, {0.5, 0.5}, {2, 1}, {0.5, 1}};

    static HalfSpacings of(SheetBlock block, Context context) {
        Optional<SoundingReader.Spacings> given = context.find(SoundingReader.SPACINGS);
        double half = given.equals(Optional.of(SoundingReader.Spacings.HALF)) ? 1 : 0.5;
        Optional<double[]> mn = block.first(Quantity.HALF_MN, Unit.METRE)
                .or(() -> block.first(Quantity.MN, Unit.METRE).map(full -> times(half, full)))
                .map(HalfSpacings::filledDown);
        Optional<double[]> ab = block.first(Quantity.HALF_AB, Unit.METRE)
                .or(() -> block.first(Quantity.AB, Unit.METRE).map(full -> times(half, full)));
        Optional<double[]> factors = block.factors();
        HalfSpacings stated = ab.map(halves -> new HalfSpacings(
                        halves,
                        mn.or(() -> block.first(Quantity.SPACING, Unit.METRE).map(a -> times(0.5, a)))
                                .orElseGet(() -> impliedMn(block, halves, context)),
                        factors))
                .orElseGet(() -> ofPlainSpacing(block, mn, factors, context));
        if (Double.isNaN(stated.misfit())) {
            if (ab.isPresent() && !block.has(Quantity.HALF_AB) && given.isEmpty()) {
                context.warn(block.table().place() + ": AB was taken as the full distance; if it is the half, give "
                        + SoundingReader.SPACINGS + " half");
            }
            return stated;
        }
        return stated.checked(block, given.isPresent(), context);
    }

    private static double[] impliedMn(SheetBlock block, double[] ab, Context context) {
        if (!SpacedArray.statedFor(block.table(), context).equals(Optional.of(SpacedArray.WENNER))) {
            return new double[ab.length];
        }
        context.warn(block.table().place() + ": it has no MN, and was read as the Wenner array that it names");
        return times(1 / 3.0, ab);
    }

    /** A spacing is Wenner's a, unless the sheet has an MN that is something else, or names Schlumberger's array. */
    private static HalfSpacings ofPlainSpacing(
            SheetBlock block, Optional<double[]> mn, Optional<double[]> factors, Context context) {
        double[] spacing = block.first(Quantity.SPACING, Unit.METRE).orElseThrow();
        if (mn.filter(halves -> Math.abs(SheetBlock.median(IntStream.range(0, halves.length)
                                        .mapToDouble(row -> 2 * halves[row] / spacing[row]))
                                - 1)
                        > FIT)
                .isPresent()) {
            context.warn(
                    block.table().place() + ": "
                            + block.name(
                                    block.columns(Quantity.SPACING).findFirst().orElseThrow())
                            + " was taken as AB/2, since MN is not equal to it as it would be in Wenner's array; --column ab=HEADING makes it the full AB");
            return new HalfSpacings(spacing, mn.orElseThrow(), factors);
        }
        HalfSpacings wenner = new HalfSpacings(times(1.5, spacing), mn.orElseGet(() -> times(0.5, spacing)), factors);
        if (mn.isEmpty()
                && !(wenner.misfit() <= FIT)
                && SpacedArray.namedFor(block.table()).equals(Optional.of(SpacedArray.WENNER_SCHLUMBERGER))) {
            context.warn(
                    block.table().place() + ": its spacing was taken as AB/2, since it names Schlumberger's array; "
                            + SoundingReader.ARRAY + " wenner makes it Wenner's a");
            return new HalfSpacings(spacing, new double[spacing.length], factors);
        }
        return wenner;
    }

    private HalfSpacings checked(SheetBlock block, boolean settled, Context context) {
        HalfSpacings best = this;
        for (double[] slip : misfit() > FIT && !settled ? SLIPS : new double[0][]) {
            HalfSpacings other = new HalfSpacings(times(slip[0], ab), times(slip[1], mn), factors);
            if (other.misfit() <= FIT) {
                context.warn(block.table().place() + ": K shows that "
                        + Stream.of(meaning("AB", slip[0]), meaning("MN", slip[1]))
                                .flatMap(Optional::stream)
                                .collect(Collectors.joining(", and that "))
                        + ", and the spacings were read so");
                best = other;
                break;
            }
        }
        HalfSpacings taken = best;
        block.where(row -> taken.mn[row] > 0 && Math.abs(factors.orElseThrow()[row] / taken.factor(row) - 1) > FIT)
                .ifPresent(
                        place -> context.warn(place + ": K is not that of the spacings, which were used; check both"));
        return taken;
    }

    private static Optional<String> meaning(String pair, double slip) {
        return Optional.of("the column of " + pair + (slip > 1 ? " holds " + pair + "/2" : "/2 holds the full " + pair))
                .filter(text -> slip != 1);
    }

    /**
     * Returns the typical share by which the sheet's K differs from that of the spacings; {@code NaN} if they cannot be
     * compared.
     */
    private double misfit() {
        return factors.map(own -> SheetBlock.median(IntStream.range(0, own.length)
                        .filter(row -> mn[row] > 0)
                        .mapToDouble(row -> Math.abs(own[row] / factor(row) - 1))))
                .orElse(Double.NaN);
    }

    /** Returns K of the spacings, or without an MN that of the sheet. */
    @Override
    public double factor(int row) {
        return mn[row] > 0
                ? Math.PI * (ab[row] * ab[row] - mn[row] * mn[row]) / (2 * mn[row])
                : factors.map(own -> own[row]).orElse(Double.NaN);
    }

    @Override
    public Optional<String> lack(int row) {
        return Optional.of(Double.isNaN(ab[row]) ? "AB/2" : "MN/2").filter(name -> Double.isNaN(ab[row] + mn[row]));
    }

    @Override
    public Sounding.Reading reading(int row, double resistivity, int line) {
        return new Sounding.Reading(ab[row], mn[row], resistivity, line);
    }

    @Override
    public boolean giveFactors() {
        return factors.isPresent() || DoubleStream.of(mn).anyMatch(half -> half > 0);
    }

    /** MN is often written only where it changes. */
    static double[] filledDown(double[] values) {
        for (int row = 1; row < values.length; row++) {
            values[row] = Double.isNaN(values[row]) ? values[row - 1] : values[row];
        }
        return values;
    }

    private static double[] times(double factor, double[] values) {
        return DoubleStream.of(values).map(value -> factor * value).toArray();
    }
}
