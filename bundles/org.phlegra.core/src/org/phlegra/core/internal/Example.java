package org.phlegra.core.internal;

import java.nio.file.Path;
import java.util.List;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;

/** Simulated data, and the analyses to show on it. */
public interface Example {

    /**
     * One analysis of an example.
     *
     * @param folder where its result goes, within the example's folder
     */
    record Step(String title, String analysis, Request request, String folder) {}

    /** Returns the name of the example's folder. */
    String name();

    /** Returns its name for people. */
    String title();

    /** Writes the data into a folder, and returns the steps to run in order. */
    List<Step> create(Path folder);

    /** Writes a project with finished runs on the data that {@link #create} wrote, and returns its file. */
    Path createProject(Path folder, AlgorithmService service, Progress progress);
}
