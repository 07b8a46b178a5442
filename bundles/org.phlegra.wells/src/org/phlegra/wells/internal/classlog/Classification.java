package org.phlegra.wells.internal.classlog;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Labels;
import org.phlegra.wells.internal.feature.Feature;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.feature.Gaps;
import org.phlegra.wells.internal.lithology.Facies;

/**
 * Wells sorted into classes by one model.
 *
 * @param costs if each class was chosen as the cheapest, and not as the most probable
 */
public record Classification(
        FeatureSet features, List<Facies> facies, List<ClassLog> logs, Gaps gaps, Optional<ErrorCosts> costs) {
    /** Above this confusion index the two leading classes are close enough to call a sample ambiguous. */
    public static final double AMBIGUOUS = 0.5;

    /** Returns these classes under other names and colours. Those given one name are merged: their memberships add. */
    public Classification relabelled(List<Facies> labels) {
        List<String> names = labels.stream().map(Facies::name).distinct().toList();
        if (names.size() == labels.size()) {
            return new Classification(features, labels, logs, gaps, costs);
        }
        int[] targets =
                labels.stream().mapToInt(label -> names.indexOf(label.name())).toArray();
        List<Facies> merged = names.stream()
                .map(name -> labels.stream()
                        .filter(label -> label.name().equals(name))
                        .findFirst()
                        .orElseThrow())
                .toList();
        Optional<ErrorCosts> mergedCosts = costs.map(given -> given.merged(targets, names.size()));
        return new Classification(
                features,
                merged,
                logs.stream()
                        .map(log -> log.merged(targets, names.size(), mergedCosts))
                        .toList(),
                gaps,
                mergedCosts);
    }

    /** Returns the same classes of wells whose tops, or other facts than their rows, have changed. */
    public Classification withWells(UnaryOperator<Well> change) {
        return new Classification(
                features,
                facies,
                logs.stream()
                        .map(log -> new ClassLog(
                                log.features().withWell(change.apply(log.well())),
                                log.memberships(),
                                log.classes(),
                                log.confusion(),
                                log.unfamiliar(),
                                log.accuracyDeviation()))
                        .toList(),
                gaps,
                costs);
    }

    /** Returns the features of each well. */
    public List<FeatureLog> featureLogs() {
        return logs.stream().map(ClassLog::features).toList();
    }

    /** Returns the name and the unit of a feature for an axis or a heading, which says if it was normalised in any well. */
    public String label(Feature feature) {
        boolean normalised = logs.stream()
                .flatMap(log ->
                        feature.expression().names().flatMap(name -> CurveFinder.find(log.well(), name).stream()))
                .anyMatch(curve -> curve.description().endsWith(FeatureLog.NORMALISED));
        return Labels.withUnit(
                feature.shownName() + (normalised ? " normalised" : ""),
                feature.curveUnit().symbol());
    }

    /** Returns the number of rows in all wells. */
    public int rows() {
        return logs.stream().mapToInt(log -> log.classes().length).sum();
    }

    /** Returns the number of rows that have a class. */
    public int samples() {
        return logs.stream().mapToInt(log -> log.features().usable().length).sum();
    }

    /** Returns the number of classes that are rock types. */
    public int rockTypes() {
        return (int) facies.stream().filter(one -> !one.outliers()).count();
    }

    /** Returns the confusion index of every row that has a class. */
    public DoubleStream confusion() {
        return logs.stream().flatMapToDouble(log -> log.classified().mapToDouble(row -> log.confusion()[row]));
    }

    /** Tells whether memberships are ever between 0 and 1. If not, the model says nothing of how sure it is. */
    public boolean isGraded() {
        return confusion().anyMatch(value -> value > 0);
    }

    /** Returns the share of the samples that are ambiguous. */
    public double ambiguousShare() {
        return (double) confusion().filter(value -> value > AMBIGUOUS).count() / samples();
    }

    /** Returns the picked samples of one class over all wells, indexed {@code [feature][sample]}. */
    public double[][] values(int k, Selection pick) {
        return values(k, pick, 1);
    }

    /** Returns those of them that are in every so many rows. */
    public double[][] values(int k, Selection pick, int stride) {
        List<int[]> rows = logs.stream()
                .map(log -> log.rowsOf(k)
                        .filter(row -> row % stride == 0 && pick.lights(log, row))
                        .toArray())
                .toList();
        double[][] values = new double[features.size()]
                [rows.stream().mapToInt(some -> some.length).sum()];
        for (int feature = 0; feature < values.length; feature++) {
            int sample = 0;
            for (int well = 0; well < logs.size(); well++) {
                double[] column = logs.get(well).features().values()[feature];
                for (int row : rows.get(well)) {
                    values[feature][sample++] = column[row];
                }
            }
        }
        return values;
    }

    /** Returns the unit in which depths and thicknesses of all wells are shown: the first well's. */
    public Unit depthUnit() {
        return logs.getFirst().well().index().unit();
    }
}
