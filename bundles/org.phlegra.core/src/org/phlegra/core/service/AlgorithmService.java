package org.phlegra.core.service;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.DataReader;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;

/**
 * Lists and runs what is installed. It is an OSGi service, and on a plain class path {@link Phlegra#create} gives it. The
 * command line and the workbench both go through it.
 *
 * <pre>{@code
 * Request request = Request.of(Path.of("well.las")).with("curves", "DT,GR,log(LLD)");
 * service.run("fuzzy", request, Progress.NONE).save(Path.of("out"));
 * }</pre>
 *
 * @noimplement Phlegra provides it, and may add methods.
 */
public interface AlgorithmService {

    /** Returns the analyses, in order of id. There is one for each classifier. */
    List<Analysis> analyses();

    /** Returns the analysis with this id. */
    Optional<Analysis> analysis(String id);

    /** Returns the classifiers, in order of id. */
    List<Classifier> classifiers();

    /** Returns the readers, in order of id. */
    List<DataReader<?>> readers();

    /** Returns all that a request for an analysis may set: its own parameters, and those of the readers of its inputs. */
    List<Parameter<?>> parametersOf(Analysis analysis);

    /** Returns a context without data or settings, for calling a reader or a model directly. */
    Context context(Progress progress);

    /** Returns such a context with the settings of a request. */
    Context context(Request request, Progress progress);

    /** Returns the parameters of the readers that give a type. Any request that reads the type may set them. */
    List<Parameter<?>> readerParameters(Class<?> type);

    /** Returns a line for each contribution that could not be loaded, with its class, its bundle and the cause. */
    List<String> problems();

    /**
     * Reads the files of a request.
     *
     * @param type the kind of value wanted; {@code Object.class} for whatever the files hold
     * @throws InputException if a file cannot be read as that type
     * @throws CancellationException if {@code progress} asks to stop
     */
    <T> List<T> read(Class<T> type, Request request, Progress progress);

    /**
     * Runs an analysis on the calling thread. Its summary gains the keys {@code analysis}, {@code version},
     * {@code seed}, {@code parameters} and {@code warnings}.
     *
     * @throws InputException if there is no such analysis, or the request does not suit it
     * @throws CancellationException if {@code progress} asks to stop
     */
    Result run(String analysis, Request request, Progress progress);
}
