package org.phlegra.core.algorithm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;

/**
 * What a running algorithm can ask of Phlegra. It may be used from any thread.
 *
 * @noimplement Phlegra provides it, and may add methods.
 */
public interface Context {

    /**
     * Returns the user's value for a parameter, or else its default.
     *
     * @throws InputException if there is neither
     */
    <T> T get(Parameter<T> parameter);

    /** Returns the user's value for a parameter, or else its default if it has one. */
    <T> Optional<T> find(Parameter<T> parameter);

    /** Returns the values given for one of the analysis's inputs: at least one. */
    <T> List<T> values(Input<T> input);

    /** Returns the seed of all randomness. The same seed must give the same result, with any number of threads. */
    long seed();

    /** Returns how many threads the algorithm may keep busy. */
    int threads();

    /**
     * Says what is being done, and lets the user cancel. Call it several times a second.
     *
     * @param fraction of this task that is done, from 0 to 1
     * @throws CancellationException if the user cancelled; let it pass
     */
    void progress(String task, double fraction);

    /** Tells the user, in one line, of something that does not stop the run but may change its meaning. */
    void warn(String message);

    /** Tells the user, in one line, how an input was understood where nothing is in doubt, such as which column is the depth. */
    void note(String message);

    /** Returns the files that the request names, as data or in options, and any others that were read so far. */
    List<Path> files();

    /** Returns the warnings of this run so far, the readers' included. */
    List<String> warnings();

    /** Reads a file with the installed reader that fits it. */
    <T> List<T> read(Path file, Class<T> type);

    /** Returns an installed classifier. */
    Optional<Classifier> classifier(String id);

    /** Returns an installed analysis. */
    Optional<Analysis> analysis(String id);

    /**
     * Makes the wells of {@link WellLogs#WELLS} ready, with the curves that the user chose.
     *
     * @param withheld the names of what is to be predicted. They are never among the standard logs, and curves that give
     *     one away, under an alias, in an expression or as an earlier prediction, are refused.
     * @throws InputException if no well has a row with any of the curves
     */
    WellLogs logs(List<String> withheld);

    /**
     * Makes the wells ready as others were. What the user now says of zones, bad hole and normalisation goes before the recipe.
     *
     * @param recipe the {@link WellLogs#recipe()} of those others
     */
    WellLogs logs(Fields recipe);
}
