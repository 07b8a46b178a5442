package org.phlegra.core.algorithm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Measurements;
import org.phlegra.core.data.Samples;
import org.phlegra.core.data.Well;

/**
 * The wells of a run, made ready as they are for a classifier, for an analysis that learns from logs. The user's curves
 * and expressions are evaluated by their aliases, in one unit for all wells, after any zones, condition, bad hole and
 * normalisation. An analysis declares {@link #WELLS}, {@link #CURVES} and such other parameters here as it wants, and
 * gets its logs from {@link Context#logs(List)}. Wells go by their position in {@link #wells()}.
 *
 * @noimplement Phlegra provides it, and may add methods.
 */
public interface WellLogs {

    /** The input. Unlike any other input of wells, its {@link Context#values} are as they were read. */
    Input<Well> WELLS = Input.many(
            "WELL", Well.class, "LAS files or tables of logs, or folders of them. A table may hold several wells.");

    /** The features of the {@link #samples}. */
    Parameter<String> CURVES = Parameter.text("curves")
            .withHelp(
                    "Curves or expressions to learn from, separated by commas, such as GR,RHOB,NPHI,log(RT). Unless given, the standard logs that the wells have.");

    /** The tables of core plugs. In a project the plugs are its own, at their shifted depths. */
    Parameter<List<Path>> PLUGS = Parameter.file("plugs")
            .repeatable()
            .withLabel("Core plugs")
            .withHelp("Table of measurements on core plugs, at the depths of the logs.");

    /** One source of the {@link #facies}. */
    Parameter<String> FACIES = Parameter.text("facies")
            .withHelp(
                    "Curve of names or codes that gives each depth its electrofacies. In a project it may be the name of a classifier's run.");

    /** The other source of the {@link #facies}. */
    Parameter<Path> FACIES_MODEL = Parameter.file("facies-model")
            .withHelp("The model.json of a classifier, which gives each depth its electrofacies.");

    /** Returns the wells with their own readings. The frames of one are merged, and no two have the same name. */
    List<Well> wells();

    /** Returns the rows of a well that are kept and have any of the curves, from the top down. A gap is {@code NaN}. There may be none. */
    Samples samples(int well);

    /** Returns for each of the {@link #samples} of a well its row in that well. */
    int[] rows(int well);

    /** Returns the name of the facies of each of the {@link #samples} of a well, if the user gave a source of them. It is empty where unknown. */
    Optional<Curve> facies(int well);

    /**
     * Returns the values of a column of the plugs, or else those of a curve without its bad readings.
     *
     * @throws InputException if there is neither, or it holds text
     */
    Measurements measurements(String name);

    /** Returns what these wells have of something that was measured in others, in the same unit. That may be nothing. */
    Measurements measurementsLike(Measurements others);

    /** Returns what {@link Context#logs(Fields)} needs to make other wells ready in the same way. */
    Fields recipe();

    /** Returns sentences on which curves were taken, and on what was done to them. */
    List<String> findings();

    /** Returns a result with the record of what was done: its keys in the summary, and any {@code bad-hole.csv}. */
    Result addTo(Result result);
}
