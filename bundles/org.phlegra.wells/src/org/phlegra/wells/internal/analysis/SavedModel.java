package org.phlegra.wells.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.data.Unit;
import org.phlegra.core.internal.Described;
import org.phlegra.core.internal.FormatNumber;
import org.phlegra.core.internal.TextMaps;
import org.phlegra.wells.internal.classes.Facies;
import org.phlegra.wells.internal.classes.SweptModel;
import org.phlegra.wells.internal.feature.FeatureSet;

/**
 * The content of {@code model.json}: a model, and how to make its features from a well.
 *
 * @param ranges the least and the greatest value of each feature among the samples it was fitted on
 */
public record SavedModel(
        Classifier classifier, Model model, FeatureSet features, List<Facies> facies, double[][] ranges)
        implements Described {
    private static final int FORMAT = 1;

    static SavedModel of(
            Classifier classifier, Model model, FeatureSet features, List<Facies> facies, Samples samples) {
        double[][] ranges = samples.features().stream()
                .map(Curve::statistics)
                .map(range -> new double[] {range.getMin(), range.getMax()})
                .toArray(double[][]::new);
        return new SavedModel(classifier, model, features, facies, ranges);
    }

    /** Loads what {@link #toFields} wrote, with the classifier that it names. */
    public static SavedModel from(Fields fields, Function<String, Optional<Classifier>> installed) {
        if (!fields.has("format") || !fields.has("classifier")) {
            throw new InputException("it is not a model; expected the model.json that a classifier writes");
        }
        FormatNumber.check(fields, FORMAT);
        String id = fields.text("classifier");
        Classifier classifier = installed
                .apply(id)
                .orElseThrow(() -> new InputException("it needs the classifier '" + id + "', which is not installed"));
        Model model = classifier.load(fields.group("state"));

        Map<String, Unit> units = new TreeMap<>();
        TextMaps.fromFields(fields.group("units")).forEach((curve, unit) -> units.put(curve, Unit.of(unit)));
        FeatureSet features = FeatureSet.parse(fields.text("curves")).inUnits(units);
        double[][] ranges = fields.rows("ranges");
        List<Fields> classes = fields.groups("classes");
        if (ranges.length != features.size()
                || Stream.of(ranges).anyMatch(range -> range.length != 2)
                || classes.size() != model.classes().size()) {
            throw new InputException("its \"ranges\" or \"classes\" do not match its \"curves\" and \"state\"");
        }
        return new SavedModel(
                classifier, model, features, classes.stream().map(Facies::from).toList(), ranges);
    }

    /** Returns a model for each number of classes that was tried; just this one if there was no sweep. */
    public List<SavedModel> alternatives() {
        return model instanceof SweptModel swept
                ? swept.alternatives().stream()
                        .map(other -> new SavedModel(classifier, other, features, Facies.of(other, Map.of()), ranges))
                        .toList()
                : List.of(this);
    }

    public Fields toFields() {
        Map<String, String> units = new TreeMap<>();
        features.units().forEach((curve, unit) -> units.put(curve, unit.text()));
        return Fields.EMPTY
                .with("format", FORMAT)
                .with("classifier", classifier.id())
                .with("curves", features.toString())
                .with("units", TextMaps.toFields(units))
                .with("ranges", ranges)
                .withGroups("classes", facies.stream().map(Facies::toFields).toList())
                .with("state", model.state());
    }

    @Override
    public List<String> lines() {
        return List.of(
                classifier.name() + " model on " + features,
                "Classes: " + facies.stream().map(Facies::name).collect(Collectors.joining(", ")));
    }

    @Override
    public Fields facts() {
        return toFields();
    }
}
