package org.phlegra.wells.internal.classifier;

import java.util.List;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;
import org.phlegra.figure.internal.Key;
import org.phlegra.figure.internal.Panels;
import org.phlegra.figure.internal.chart.XyChart;
import org.phlegra.figure.internal.report.Report;
import org.phlegra.wells.internal.classes.ExplainedModel;

/** The chosen k-means model, with the evidence on which it was chosen. */
record KMeansFit(ClassSweep sweep, ExponentSweep exponents) implements ExplainedModel {

    private Model chosen() {
        return sweep.chosen().model();
    }

    @Override
    public List<String> classes() {
        return chosen().classes();
    }

    @Override
    public boolean isOutlierClass(int index) {
        return chosen().isOutlierClass(index);
    }

    @Override
    public double[][] memberships(Samples samples, Context context) {
        return chosen().memberships(samples, context);
    }

    @Override
    public Fields state() {
        return chosen().state();
    }

    @Override
    public Fields summary() {
        Fields summary = Fields.EMPTY.withGroups(
                "solutions", sweep.solutions().stream().map(Solution::summary).toList());
        return exponents.sweeps().isEmpty() ? summary : summary.withGroups("exponents", exponents.summary());
    }

    @Override
    public List<String> findings() {
        return exponents.sweeps().isEmpty() ? List.of(sweep.verdict()) : List.of(sweep.verdict(), exponents.verdict());
    }

    @Override
    public void explain(Report report) {
        report.heading("How many classes").paragraph(sweep.verdict());
        if (sweep.solutions().size() > 1) {
            List<XyChart> charts = sweep.indices().stream()
                    .map(index -> sweep.chart(index, sweep.chosen().classes()))
                    .toList();
            report.figure(
                    "validity",
                    new Panels(charts, 3, Key.NONE),
                    "Validity against the number of classes. Lower is better, and the large dot is each curve's"
                            + " minimum. The choice follows S, the spread within classes over the distance between the"
                            + " two closest.");
        }
        report.table(sweep.table(), "");
        if (!exponents.sweeps().isEmpty()) {
            exponents.addTo(report, sweep.fuzziness());
        }
    }
}
