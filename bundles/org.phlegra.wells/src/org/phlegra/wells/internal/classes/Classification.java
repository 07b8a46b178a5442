package org.phlegra.wells.internal.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.data.Unit;
import org.phlegra.figure.internal.Key;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;

/** Wells sorted into classes by one model. */
public record Classification(FeatureSet features, List<Facies> facies, List<ClassLog> logs) {
    /** Above this confusion index the two leading classes are close enough to call a sample ambiguous. */
    public static final double AMBIGUOUS = 0.5;

    /** Applies a model to wells, one at a time. */
    public static Classification of(
            Model model, List<Facies> facies, FeatureSet features, List<FeatureLog> wells, Context context) {
        List<ClassLog> logs = new ArrayList<>();
        for (FeatureLog well : wells) {
            context.progress("Classifying", (double) logs.size() / wells.size());
            int[] usable = well.usable();
            double[][] memberships = new double[facies.size()][well.order().length];
            Stream.of(memberships).forEach(values -> Arrays.fill(values, Double.NaN));
            BitSet unfamiliar = new BitSet();
            if (usable.length > 0) {
                Samples samples = FeatureLog.samples(List.of(well), features);
                model.unfamiliar(samples, context).get(0, usable.length).stream()
                        .forEach(i -> unfamiliar.set(usable[i]));
                double[][] found = model.memberships(samples, context);
                check(found, facies.size(), well);
                for (int k = 0; k < found.length; k++) {
                    for (int i = 0; i < usable.length; i++) {
                        memberships[k][usable[i]] = found[k][i];
                    }
                }
            }
            logs.add(ClassLog.of(well, memberships, unfamiliar));
        }
        return new Classification(features, facies, logs).relabelled(facies);
    }

    /** Returns these classes under other names and colours. Those given one name are merged: their memberships add. */
    public Classification relabelled(List<Facies> labels) {
        List<String> names = labels.stream().map(Facies::name).distinct().toList();
        if (names.size() == labels.size()) {
            return new Classification(features, labels, logs);
        }
        int[] targets =
                labels.stream().mapToInt(label -> names.indexOf(label.name())).toArray();
        List<Facies> merged = names.stream()
                .map(name -> labels.stream()
                        .filter(label -> label.name().equals(name))
                        .findFirst()
                        .orElseThrow())
                .toList();
        return new Classification(
                features,
                merged,
                logs.stream().map(log -> log.merged(targets, names.size())).toList());
    }

    /** A model may come from anywhere, and wrong memberships would pass unseen into every figure. */
    private static void check(double[][] memberships, int classes, FeatureLog log) {
        int samples = log.usable().length;
        if (memberships.length != classes || Stream.of(memberships).anyMatch(values -> values.length != samples)) {
            throw new InputException("the model did not give a membership for each class and sample");
        }
        for (int i = 0; i < samples; i++) {
            double sum = 0;
            for (double[] values : memberships) {
                sum += values[i] >= 0 ? values[i] : Double.NaN;
            }
            if (!(Math.abs(sum - 1) < 1e-6)) {
                int line = log.well().line(log.order()[log.usable()[i]]);
                throw InputException.at(
                        log.well().source(), line, "the model's memberships for this row do not sum to one");
            }
        }
    }

    /** Returns the features of each well. */
    public List<FeatureLog> featureLogs() {
        return logs.stream().map(ClassLog::features).toList();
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
    public double[][] values(int k, Pick pick) {
        List<int[]> rows = logs.stream()
                .map(log -> log.rowsOf(k).filter(row -> pick.lights(log, row)).toArray())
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

    public Key key() {
        return new Key(facies.stream()
                .map(one -> new Key.Entry(one.title(), one.colour()))
                .toList());
    }
}
