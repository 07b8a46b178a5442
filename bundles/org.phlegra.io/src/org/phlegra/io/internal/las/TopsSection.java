package org.phlegra.io.internal.las;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.Grid;
import org.phlegra.io.internal.text.MissingValues;

/** The formation tops of a LAS 3.0 file. */
final class TopsSection {

    private TopsSection() {}

    /** Returns the tops in the unit of the well's index. If they cannot be read, the logs still can, so that is a warning. */
    static List<Interval> read(
            Path file,
            String text,
            List<Section> sections,
            char separator,
            Unit unit,
            MissingValues missing,
            Context context) {
        Function<String, Optional<Section>> find = part -> sections.stream()
                .filter(section -> section.title().matches("TOPS?_" + part + "(\\[\\d+])?"))
                .findFirst();
        Optional<Section> data = find.apply("DATA");
        if (data.isEmpty()) {
            return List.of();
        }
        try {
            List<HeaderLine> definitions = find.apply("DEFINITION").stream()
                    .flatMap(section -> section.lines(file, text))
                    .map(HeaderLine::parseCurve)
                    .toList();
            int name = column(definitions, "TOPN|NAME|FORM.*|.*_?NAME");
            int top = column(definitions, "TOPT|TOPD|TOP|DEPTH?|MD");
            int base = column(definitions, "TOPB|BASE|BOT.*");
            if (name < 0 || top < 0) {
                throw InputException.at(file, data.get().line(), "no ~Tops_Definition has TOPN and TOPT");
            }
            Grid grid = new DataSection(file, text, definitions.size(), separator, false).read(data.get());
            Columns columns =
                    new Columns(file, grid, IntStream.range(0, grid.rows()).toArray(), true, context);
            IntFunction<double[]> depths = column -> {
                Unit own = Unit.of(definitions.get(column).unit());
                if (own.isKnown() && unit.isKnown() && own.converterTo(unit).isEmpty()) {
                    throw InputException.at(
                            file, data.get().line(), "the tops are in " + own + ", but the index is in " + unit);
                }
                double[] written = IntStream.range(0, grid.rows())
                        .mapToDouble(row -> columns.isMissing(row, column)
                                ? Double.NaN
                                : columns.require(
                                        row, column, definitions.get(column).mnemonic()))
                        .toArray();
                return DoubleStream.of(
                                missing.removeFrom(Curve.of("", own, written)).values())
                        .map(depth -> depth * own.factorTo(unit))
                        .toArray();
            };
            double[] tops = depths.apply(top);
            double[] bases = depths.apply(base < 0 ? top : base);
            return IntStream.range(0, grid.rows())
                    .filter(row ->
                            Double.isFinite(tops[row]) && !grid.cell(row, name).isEmpty())
                    .mapToObj(row -> Interval.of(
                            grid.cell(row, name),
                            tops[row],
                            bases[row] > tops[row] && Double.isFinite(bases[row]) ? bases[row] : tops[row]))
                    .toList();
        } catch (InputException e) {
            context.warn(e.getMessage() + "; the tops were left out");
            return List.of();
        }
    }

    private static int column(List<HeaderLine> definitions, String keys) {
        return IntStream.range(0, definitions.size())
                .filter(i -> definitions.get(i).key().matches(keys))
                .findFirst()
                .orElse(-1);
    }
}
