package org.phlegra.core.algorithm;

import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;

/**
 * Sorts the depths of wells into classes. Registered at {@code org.phlegra.core.classifiers}, it becomes an analysis
 * with the same id: Phlegra reads the wells, prepares the features, and makes the tracks, tables, files and report.
 */
public interface Classifier extends Algorithm {

    /** What a classifier does with described depths. */
    enum Labels {
        /** It never sees any. */
        UNUSED,
        /** It uses them if the user gives any. */
        OPTIONAL,
        /** It cannot be fitted without them. */
        REQUIRED
    }

    /** Tells whether {@link #fit} wants labels. */
    default Labels labels() {
        return Labels.UNUSED;
    }

    /**
     * Tells whether a well may lack some of the curves altogether. In its samples those features are then {@code NaN},
     * for {@link #fit} and for the model alike.
     */
    default boolean acceptsMissingCurves() {
        return false;
    }

    /**
     * Tells whether it deals with gaps itself. Any value of any sample may then be {@code NaN}, though never all of them;
     * with a well held back for validation, a feature may have no value at all. The model must show fewer curves as more doubt. For any other classifier Phlegra fills the gaps in several
     * likely ways, and averages the memberships.
     */
    default boolean acceptsGaps() {
        return false;
    }

    /** Tells whether it uses {@link Samples#categories()}. If not, a text curve among the user's curves is refused. */
    default boolean acceptsCategories() {
        return false;
    }

    /**
     * Learns from samples. No feature is constant, and no value is missing unless {@link #acceptsMissingCurves} or {@link
     * #acceptsGaps}. Every label has a sample.
     *
     * @throws InputException if the samples do not allow a model, for instance because they are too few
     */
    Model fit(Samples samples, Context context);

    /**
     * Returns the model whose {@link Model#state()} this is. States saved by earlier versions must keep loading.
     *
     * @throws InputException if the state is damaged
     */
    Model load(Fields state);
}
