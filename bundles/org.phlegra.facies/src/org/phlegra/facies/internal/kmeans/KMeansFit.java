package org.phlegra.facies.internal.kmeans;

import java.util.List;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;

/**
 * The chosen k-means model, with the evidence on which it was chosen.
 *
 * @param otherExponents the same sweep at other exponents, if the user asked for any
 */
record KMeansFit(ClassSweep sweep, List<ClassSweep> otherExponents) implements Model {

    private PartitionModel chosen() {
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
    public List<Model> alternatives() {
        return sweep.solutions().stream().<Model>map(Solution::model).toList();
    }

    @Override
    public Fields summary() {
        Fields summary = Fields.EMPTY
                .with("fuzziness", chosen().fuzziness())
                .withGroups(
                        "solutions",
                        sweep.solutions().stream().map(Solution::summary).toList());
        return otherExponents.isEmpty()
                ? summary
                : summary.withGroups(
                        "exponents", otherExponents.stream().map(this::summary).toList());
    }

    private Fields summary(ClassSweep other) {
        Solution same = other.withClasses(sweep.chosen().classes());
        return Fields.EMPTY
                .with("fuzziness", same.model().fuzziness())
                .with("bestClasses", other.chosen().classes())
                .with("sensitivity", same.validity().sensitivity())
                .withAll(same.summary());
    }
}
