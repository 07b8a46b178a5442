package org.phlegra.wells.internal.prepare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.HeaderItem;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.table.Heading;

/**
 * Joins the logging runs of one well. Where two overlap, the upper gives the values down to the splice depth and the lower
 * those below; where the run in use lacks a value, the other supplies it. So a run that lies within another, such as a
 * repeat or a second tool, only adds what is missing, unless it is sampled more finely.
 */
public final class Splice {
    private final double[] depths;
    private final Consumer<String> warnings;
    private final List<Curve> curves = new ArrayList<>();

    /** For each curve, the step of the run that it first came from. */
    private final List<Double> steps = new ArrayList<>();

    private Splice(double[] depths, Consumer<String> warnings) {
        this.depths = depths;
        this.warnings = warnings;
    }

    /**
     * Joins runs whose rows run from the top down, in one depth unit.
     *
     * @param cuts where to change runs; an overlap that holds none of them is cut in its middle
     */
    static Well of(List<Well> runs, List<Double> cuts, Consumer<String> warnings) {
        List<Well> sorted = runs.stream()
                .filter(run -> run.size() > 0)
                .sorted(Comparator.comparingDouble(Splice::top).thenComparing(run -> -base(run)))
                .toList();
        if (runs.size() == 1 || sorted.isEmpty()) {
            return runs.getFirst();
        }
        runs.stream().skip(1).forEach(run -> checkAlike(runs.getFirst(), run, warnings));
        Splice splice = new Splice(SpliceDepths.of(sorted, cuts), warnings);
        double reach = Double.NEGATIVE_INFINITY;
        for (Well run : sorted) {
            splice.add(run, SpliceDepths.cut(reach, run, cuts), base(run) <= reach);
            reach = Math.max(reach, base(run));
        }
        Curve index = sorted.getFirst().index();
        Curve depths = Curve.of(
                        index.mnemonic(),
                        index.unit().isKnown()
                                ? index.unit()
                                : runs.getFirst().index().unit(),
                        splice.depths)
                .describedAs(index.description());
        return withHeadersOf(runs, Log.like(runs.getFirst(), Lists.joined(List.of(depths), splice.curves)));
    }

    public static double top(Well run) {
        return run.index().value(0);
    }

    public static double base(Well run) {
        return run.index().value(run.size() - 1);
    }

    private static void checkAlike(Well first, Well run, Consumer<String> warnings) {
        Curve one = first.index();
        Curve other = run.index();
        String both = CurveFinder.place(run) + ": its index is " + other + ", and that of "
                + CurveFinder.fileName(first) + " is " + one;
        if (one.unit().isKnown()
                && other.unit().isKnown()
                && other.unit().converterTo(one.unit()).isEmpty()) {
            throw new InputException(both + ", so they cannot be spliced");
        }
        if (one.unit().isKnown() != other.unit().isKnown()
                || Heading.Datum.of(one.mnemonic()) != Heading.Datum.of(other.mnemonic())) {
            warnings.accept(both + "; they were taken to be the same");
        }
        WellRuns.conflict(first, run)
                .or(() -> WellRuns.doubt(first, run))
                .ifPresent(cause -> warnings.accept(CurveFinder.place(run) + " was spliced to "
                        + CurveFinder.fileName(first) + ", although " + cause));
    }

    private void add(Well run, double cut, boolean within) {
        List<Curve> own = run.curves().subList(1, run.curves().size());
        Map<Curve, Curve> pairs = CurvePairs.of(curves, own);
        List<Curve> kept = new ArrayList<>(own);
        double step = SpliceDepths.step(run);
        Depths rows = new Depths(run.index().values());
        pairs.forEach((curve, twin) -> {
            int position = curves.indexOf(curve);
            Curve lower = new Log(rows, CurvePairs.inUnitOf(curve, twin, run, warnings)).at(depths);
            boolean finer = within && SpliceDepths.SAME_STEP * step < steps.get(position) && Log.isEven(rows);
            IntPredicate fromLower =
                    row -> !lower.isMissing(row) && (finer || depths[row] > cut || curve.isMissing(row));
            curves.set(position, merge(curve, lower, fromLower));
            boolean alias = !curve.mnemonic().equalsIgnoreCase(twin.mnemonic());
            // Two tools over the same depths are two measurements, and the second must not vanish into the first.
            boolean doubled = alias
                    && 2
                                    * IntStream.range(0, depths.length)
                                            .filter(row -> !lower.isMissing(row) && !curve.isMissing(row))
                                            .count()
                            > lower.count();
            if (!doubled) {
                kept.remove(twin);
            }
            if (alias) {
                warnings.accept(
                        CurveFinder.place(run) + ": its " + twin.mnemonic() + " was spliced into " + curve.mnemonic()
                                + ", another name for the same log" + (doubled ? ", and is also kept as it is" : ""));
            }
        });
        for (Curve curve : kept) {
            curves.add(new Log(rows, curve).at(depths));
            steps.add(step);
        }
    }

    private static Curve merge(Curve upper, Curve lower, IntPredicate fromLower) {
        IntFunction<Curve> source = row -> fromLower.test(row) ? lower : upper;
        IntStream rows = IntStream.range(0, upper.size());
        Curve merged = upper.isNumeric()
                ? Curve.of(
                        upper.mnemonic(),
                        upper.unit(),
                        rows.mapToDouble(row -> source.apply(row).value(row)).toArray())
                : Curve.ofText(
                        upper.mnemonic(),
                        upper.unit(),
                        rows.mapToObj(row -> source.apply(row).text(row)).toList());
        return merged.describedAs(upper.description());
    }

    /** The first run's word holds about the well. A parameter that differs between runs is kept for each, with its file. */
    private static Well withHeadersOf(List<Well> runs, Well well) {
        Map<String, String> header = new LinkedHashMap<>();
        Map<List<Object>, HeaderItem> items = new LinkedHashMap<>();
        for (Well run : runs) {
            run.header().forEach(header::putIfAbsent);
            Set<String> earlier = items.values().stream()
                    .filter(item -> item.section() == HeaderItem.Section.PARAMETER)
                    .map(HeaderItem::mnemonic)
                    .collect(Collectors.toSet());
            for (HeaderItem item : run.headerItems()) {
                items.putIfAbsent(
                        List.of(item.section(), item.mnemonic(), item.unit(), item.value()),
                        item.section() == HeaderItem.Section.PARAMETER && earlier.contains(item.mnemonic())
                                ? new HeaderItem(
                                        item.section(),
                                        item.mnemonic(),
                                        item.unit(),
                                        item.value(),
                                        (item.description() + " in " + CurveFinder.fileName(run)).strip())
                                : item);
            }
        }
        return well.withHeader(header)
                .withHeaderItems(List.copyOf(items.values()))
                .withTops(runs.stream()
                        .flatMap(run -> run.tops().stream())
                        .distinct()
                        .toList());
    }
}
