package org.phlegra.io.internal.sounding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Electrodes;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.table.TextTable;

/**
 * The electrodes of each row of any array on a line: from the distances between them, from their places, or from a spacing
 * and a level.
 */
record ElectrodeLayouts(List<Electrodes> rows) implements SheetGeometry {

    /** One layout that is read at more places than this is being moved along the line. */
    private static final int MOST_PLACES = 2;

    /** Returns nothing for a block of Schlumberger's or Wenner's array. */
    static Optional<ElectrodeLayouts> of(SheetBlock block, Context context) {
        Optional<ElectrodeLayouts> found;
        if (block.has(Quantity.AM)) {
            found = Optional.of(ofDistances(block));
        } else if (block.has(Quantity.XA)) {
            found = Optional.of(ofPlaces(block, context));
        } else if (block.has(Quantity.SPACING) && !block.has(Quantity.HALF_AB) && !block.has(Quantity.AB)) {
            found = ofSpacings(block, context);
        } else {
            found = Optional.empty();
        }
        found.ifPresent(layouts -> block.factors()
                .flatMap(own -> block.where(row -> layouts.misfit(own, row) > FIT))
                .ifPresent(place ->
                        context.warn(place + ": K is not that of the electrodes, which were used; check both")));
        return found;
    }

    private static ElectrodeLayouts each(SheetBlock block, IntFunction<Electrodes> row) {
        return new ElectrodeLayouts(
                IntStream.range(0, block.rows()).mapToObj(row).toList());
    }

    /** An electrode is remote if its column is absent or empty throughout, unless it is needed. */
    private static List<double[]> lengths(SheetBlock block, List<Quantity> columns, List<Quantity> needed) {
        return columns.stream()
                .map(quantity -> block.first(quantity, Unit.METRE)
                        .filter(values -> needed.contains(quantity)
                                || DoubleStream.of(values).anyMatch(Double::isFinite))
                        .orElseGet(() -> DoubleStream.generate(
                                        () -> needed.contains(quantity) ? Double.NaN : Double.POSITIVE_INFINITY)
                                .limit(block.rows())
                                .toArray()))
                .toList();
    }

    private static ElectrodeLayouts ofDistances(SheetBlock block) {
        List<double[]> all = lengths(block, ElectrodeColumns.DISTANCES, List.of(Quantity.AM));
        boolean[] near = new boolean[all.size()];
        IntStream.range(0, near.length)
                .forEach(i -> near[i] = DoubleStream.of(all.get(i)).anyMatch(Double::isFinite));
        if (near[3] != (near[1] && near[2])) {
            throw new InputException(
                    block.table().place()
                            + ": it gives three of AM, AN, BM and BN; give all four, or only those of the electrodes that are not remote");
        }
        return each(block, row -> new Electrodes(all.get(0)[row], all.get(1)[row], all.get(2)[row], all.get(3)[row]));
    }

    private static ElectrodeLayouts ofPlaces(SheetBlock block, Context context) {
        List<double[]> all = lengths(block, ElectrodeColumns.PLACES, List.of(Quantity.XA, Quantity.XM));
        ElectrodeLayouts layouts =
                each(block, row -> Electrodes.at(all.get(0)[row], all.get(1)[row], all.get(2)[row], all.get(3)[row]));
        Map<Electrodes, Set<Double>> places = IntStream.range(0, block.rows())
                .boxed()
                .filter(row -> layouts.lack(row).isEmpty())
                .collect(Collectors.groupingBy(
                        layouts.rows::get, Collectors.mapping(row -> all.getFirst()[row], Collectors.toSet())));
        if (!block.has(Quantity.NAME) && places.values().stream().anyMatch(own -> own.size() > MOST_PLACES)) {
            context.warn(block.table().place()
                    + ": its electrodes move along the line, as in resistivity imaging, but all was read as one sounding;"
                    + " a column STATION would part the readings by place");
        }
        return layouts;
    }

    private static Optional<ElectrodeLayouts> ofSpacings(SheetBlock block, Context context) {
        TextTable table = block.table();

        Optional<SpacedArray> given = context.find(SoundingReader.ARRAY);
        Optional<SpacedArray> named = SpacedArray.namedFor(table);
        Optional<double[]> levels = block.first(Quantity.LEVEL, Unit.NONE);
        if (levels.isEmpty()
                && given.isEmpty()
                && named.filter(array -> !array.isSymmetric()).isEmpty()) {
            return Optional.empty();
        }
        double[] spacings = HalfSpacings.filledDown(
                block.first(Quantity.SPACING, Unit.METRE).orElseThrow());
        Function<SpacedArray, ElectrodeLayouts> layouts = array -> each(
                block,
                row -> array.electrodes(
                        spacings[row], levels.map(all -> all[row]).orElse(1.0)));
        if (given.isPresent()) {
            return given.map(layouts);
        }
        boolean oneLevel = levels.stream().flatMapToDouble(DoubleStream::of).noneMatch(level -> level > 1);
        SpacedArray usual = oneLevel ? SpacedArray.WENNER : SpacedArray.DIPOLE_DIPOLE;
        List<SpacedArray> likely = Lists.joined(named.stream().toList(), List.of(usual), List.of(SpacedArray.values()));
        List<SpacedArray> shown = likely.stream()
                .filter(array ->
                        block.factors().filter(layouts.apply(array)::fits).isPresent())
                .toList();
        SpacedArray taken = (shown.isEmpty() ? likely : shown).getFirst();
        boolean isNamed = named.equals(Optional.of(taken));
        String finding = table.place() + ": it was read as a " + taken.title() + " array";
        // Wenner's array and two poles have the same K.
        if (!shown.isEmpty()
                && (isNamed || shown.stream().map(layouts).distinct().count() == 1)) {
            context.note(finding + ", as K shows");
        } else {
            context.warn(finding + (isNamed ? ", as its name or title says" : ", which is a guess") + "; "
                    + SoundingReader.ARRAY + " chooses another");
        }
        return Optional.of(layouts.apply(taken));
    }

    private double misfit(double[] factors, int row) {
        return Math.abs(Math.abs(factors[row]) / factor(row) - 1);
    }

    private boolean fits(double[] factors) {
        return SheetBlock.median(IntStream.range(0, factors.length).mapToDouble(row -> misfit(factors, row))) <= FIT;
    }

    @Override
    public double[] ab() {
        return IntStream.range(0, rows.size())
                .mapToDouble(row ->
                        lack(row).isPresent() ? Double.NaN : rows.get(row).equivalentHalfAb())
                .toArray();
    }

    @Override
    public double factor(int row) {
        return Math.abs(rows.get(row).factor());
    }

    @Override
    public boolean giveFactors() {
        return true;
    }

    /** A voltage may have the sign of K, or the opposite one throughout, or be given without a sign. */
    @Override
    public double[] apparent(double[] ohms) {
        double[] signed = IntStream.range(0, ohms.length)
                .mapToDouble(row -> ohms[row] * rows.get(row).factor())
                .toArray();
        boolean consistent = Stream.of(signed, ohms)
                .anyMatch(values -> DoubleStream.of(values).noneMatch(value -> value > 0)
                        || DoubleStream.of(values).noneMatch(value -> value < 0));
        double usualSign = Math.signum(SheetBlock.median(DoubleStream.of(signed)));
        return DoubleStream.of(signed)
                .map(value -> consistent ? Math.abs(value) : usualSign * value)
                .toArray();
    }

    @Override
    public Optional<String> lack(int row) {
        return Optional.of("place for one of its electrodes")
                .filter(text -> DoubleStream.of(rows.get(row).distances()).anyMatch(Double::isNaN));
    }

    @Override
    public Sounding.Reading reading(int row, double resistivity, int line) {
        return Sounding.Reading.of(rows.get(row), resistivity, line);
    }
}
