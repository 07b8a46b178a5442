package org.phlegra.core.algorithm;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;

/** What a {@link Classifier} learned: an immutable value that holds all it needs to classify another well. */
public interface Model {

    /** Returns the names of the classes, all different. Where there were labels, these are their names. */
    List<String> classes();

    /**
     * Tells whether a class gathers samples that are like no other, and so is not a rock type. It is drawn in grey.
     *
     * @param index a position in {@link #classes()}
     */
    default boolean isOutlierClass(int index) {
        return false;
    }

    /**
     * Says how far each sample belongs to each class.
     *
     * @param samples whole wells, without labels, with the features and units the model was fitted on
     * @param context for progress, threads and warnings; its settings and seed may not be those of the fit
     * @return indexed {@code [class][sample]}; the values of one sample are at least zero and sum to one
     */
    double[][] memberships(Samples samples, Context context);

    /** Returns the positions of the samples that are unlike anything it learned from. They are marked for the user. */
    default BitSet unfamiliar(Samples samples, Context context) {
        return new BitSet();
    }

    /**
     * Says whether the memberships in one well are calibrated probabilities. If so, Phlegra tells the user what accuracy
     * to expect there: the mean membership of the classes that were given.
     *
     * @return the standard deviation by which the true accuracy may differ from that; empty if they are not calibrated
     */
    default OptionalDouble accuracyDeviation(Samples well, Context context) {
        return OptionalDouble.empty();
    }

    /** Returns what {@link Classifier#load} needs to make this model again. It goes into {@code model.json}. */
    Fields state();

    /** Returns figures about the fit, for {@code summary.json}. */
    default Fields summary() {
        return Fields.EMPTY;
    }

    /**
     * Returns the models among which this one was chosen, itself included, each with another number of classes and the fewest
     * first. A project stores them all, and the user can turn to any. There are none if only one was tried.
     */
    default List<Model> alternatives() {
        return List.of();
    }

    /** Returns its nodes, if it is a map. */
    default Optional<NodeMap> map() {
        return Optional.empty();
    }
}
