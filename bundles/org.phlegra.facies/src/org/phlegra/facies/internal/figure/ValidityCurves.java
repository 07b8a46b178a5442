package org.phlegra.facies.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Palette;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Key;
import org.phlegra.figure.Panels;
import org.phlegra.figure.Pen;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.figure.report.Report;

/**
 * The evidence on the number of classes: figure 3 of Rabaute and others (2003). It is read from the summary of a
 * {@link SweptModel}, so that a saved run can show it again.
 *
 * @param shown the number of classes on show, which the user may have picked in place of the chosen one
 */
public record ValidityCurves(Fields summary, int shown) {
    private static final Box CHART = Box.of(350, 260);
    private static final Pen LINE = new Pen(Palette.ofCurve(0), 1.6);

    /** The measures by which Rabaute and others (2003) compare numbers of classes. Lower is better. */
    private enum Index {
        FPI("Fuzziness performance", "fpi"),
        MPE("Partition entropy", "mpe"),
        S("Separation", "separation");

        private final String title;
        private final String key;

        Index(String title, String key) {
            this.title = title;
            this.key = key;
        }
    }

    /** Tells whether the summary is that of a sweep. */
    public boolean isPresent() {
        return summary.has("fuzziness") && summary.has("solutions") && counts().contains(shown);
    }

    private List<Fields> solutions() {
        return summary.groups("solutions");
    }

    /** Returns the numbers of classes that were tried, in rising order. */
    public List<Integer> counts() {
        return solutions().stream().map(solution -> solution.integer("classes")).toList();
    }

    /** Hard classes have no fuzziness and no entropy. */
    private List<Index> indices() {
        return summary.number("fuzziness") > 1 ? List.of(Index.values()) : List.of(Index.S);
    }

    private Fields best(Index index) {
        return Collections.min(solutions(), Comparator.comparingDouble(solution -> solution.number(index.key)));
    }

    private int bestCount(Index index) {
        return best(index).integer("classes");
    }

    /** Returns how the number of classes was chosen, and whether the indices agree. */
    public String verdict() {
        List<Integer> counts = counts();
        int chosen = bestCount(Index.S);
        if (counts.size() == 1) {
            return chosen + " classes were asked for, so no other number was tried.";
        }
        if (!(best(Index.S).number(Index.S.key) < 100)) {
            return "No number of classes is separated at all at this fuzziness.";
        }
        String verdict = "Of " + counts.getFirst() + " to " + counts.getLast() + " classes, " + chosen
                + " are best separated (S = "
                + Decimals.significant(best(Index.S).number(Index.S.key), 3) + ").";
        int byFpi = bestCount(Index.FPI);
        int byMpe = bestCount(Index.MPE);
        if (indices().size() > 1) {
            String dissent =
                    byFpi == byMpe ? "FPI and MPE are lowest at " : "FPI is lowest at " + byFpi + " and MPE at ";
            verdict += byFpi == chosen && byMpe == chosen
                    ? " FPI and MPE agree."
                    : " The indices disagree: " + dissent + byMpe + ".";
        }
        verdict += chosen == counts.getLast() ? " More classes may be better still." : "";
        return shown == chosen ? verdict : verdict + " The solution with " + shown + " was picked instead.";
    }

    /** Returns the verdicts on the number of classes and on the exponent. */
    public List<String> findings() {
        return summary.has("exponents") ? List.of(verdict(), exponentVerdict()) : List.of(verdict());
    }

    /** Returns a chart for each index. */
    public List<XyChart> charts() {
        return indices().stream().map(this::chart).toList();
    }

    private XyChart chart(Index index) {
        double[] values = column(solutions(), index.key);
        double[] bestCount = {bestCount(index)};
        List<Mark> marks = List.of(
                new Mark.Rule(shown, shown == bestCount(Index.S) ? "chosen" : "picked"),
                new Mark.Line(index.name(), column(solutions(), "classes"), values, LINE, 3.2),
                new Mark.Line(
                        "lowest",
                        bestCount,
                        new double[] {best(index).number(index.key)},
                        new Pen(Colour.ACCENT, 1),
                        5));
        return new XyChart(
                index.title + " (" + index + ")",
                countAxis("Number of classes"),
                fromZero(index.name(), values),
                marks,
                CHART);
    }

    private Axis countAxis(String label) {
        return Axis.counting(label, counts().getFirst(), counts().getLast());
    }

    private static double[] column(List<Fields> rows, String key) {
        return rows.stream().mapToDouble(row -> row.number(key)).toArray();
    }

    /** One solution with nearly coincident centroids would flatten the rest, so such a spread is logarithmic. */
    private static Axis fromZero(String label, double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getMin() > 0 && range.getMax() > 100 * range.getMin()
                ? Axis.decades(label, range.getMin(), range.getMax())
                : Axis.covering(label, 0, 1.08 * range.getMax());
    }

    public Table table() {
        List<String> headings = new ArrayList<>(List.of("Classes", "Objective J"));
        indices().forEach(index -> headings.add(index.name()));
        headings.add("Smallest class (samples)");
        List<Table.Row> rows = new ArrayList<>();
        for (Fields solution : solutions()) {
            List<String> cells = new ArrayList<>();
            cells.add(Integer.toString(solution.integer("classes")));
            cells.add(Decimals.significant(solution.number("objective"), 5));
            indices().forEach(index -> cells.add(Decimals.significant(solution.number(index.key), 3)));
            cells.add(Decimals.count(
                    Arrays.stream(solution.integers("sizes")).min().orElse(0)));
            rows.add(new Table.Row(cells, Optional.empty(), solution.integer("classes") == shown));
        }
        return new Table(headings, 0, rows);
    }

    public void addTo(Report report) {
        report.heading("How many classes").paragraph(verdict());
        if (counts().size() > 1) {
            report.figure(
                    "validity",
                    new Panels(charts(), 3, Key.NONE),
                    "Validity against the number of classes. Lower is better, and the large dot is each curve's"
                            + " minimum. The choice follows S, the spread within classes over the distance between the"
                            + " two closest.");
        }
        report.table(table(), "");
        if (summary.has("exponents")) {
            addExponents(report, summary.groups("exponents"));
        }
    }

    private String exponentVerdict() {
        List<Fields> tried = summary.groups("exponents");
        int chosen = bestCount(Index.S);
        long agreeing = tried.stream()
                .filter(one -> one.integer("bestClasses") == chosen)
                .count();
        return "S chooses " + chosen + " classes at " + agreeing + " of the " + Decimals.count(tried.size(), "exponent")
                + " tried from " + Decimals.exact(tried.getFirst().number("fuzziness")) + " to "
                + Decimals.exact(tried.getLast().number("fuzziness")) + ".";
    }

    private void addExponents(Report report, List<Fields> tried) {
        double[] confusion = column(tried, "meanConfusion");
        double[] sensitivity = column(tried, "sensitivity");
        List<XyChart> charts = List.of(
                exponentChart("Classes that S chooses", countAxis("Classes"), column(tried, "bestClasses")),
                exponentChart(
                        "Confusion with " + bestCount(Index.S) + " classes",
                        fromZero("Mean confusion", confusion),
                        confusion),
                exponentChart("Sensitivity of the objective", fromZero("−(dJ/dφ) √k", sensitivity), sensitivity));
        report.heading("How fuzzy")
                .paragraph(exponentVerdict())
                .figure(
                        "exponents",
                        new Panels(charts, 3, Key.NONE),
                        "The effect of the exponent φ. McBratney and Moore (1985) advise the one at which the"
                                + " objective is most sensitive; for logs, Rabaute and others (2003) prefer a low"
                                + " one, because each reading already averages over a bed.");
    }

    private XyChart exponentChart(String title, Axis y, double[] values) {
        double[] exponents = column(summary.groups("exponents"), "fuzziness");
        double used = summary.number("fuzziness");
        Axis x = Axis.covering("Exponent φ", 1, Math.max(used, exponents[exponents.length - 1]));
        return new XyChart(
                title,
                x,
                y,
                List.of(new Mark.Rule(used, "used"), new Mark.Line(title, exponents, values, LINE, 3.2)),
                CHART);
    }
}
