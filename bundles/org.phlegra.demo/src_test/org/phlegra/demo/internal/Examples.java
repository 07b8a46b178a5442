package org.phlegra.demo.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.Installation;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.ProjectType;
import org.phlegra.core.internal.project.Runner;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.testing.Registries;

/** Runs analyses on the examples, with every subject installed. */
public final class Examples {
    public static final Installation SERVICE =
            new RegistryService(Registries.of("io", "wells", "facies", "seismic", "ves", "wavelet", "demo"));

    private Examples() {}

    public static Result run(String analysis, Request request) {
        return SERVICE.run(analysis, request, Progress.NONE);
    }

    public static Request on(String curves, Well well) {
        return Request.of().withValues(List.of(well)).with("curves", curves);
    }

    /** Makes the runs of a project again on three threads, and returns their results in order. */
    public static List<Result> repeat(ProjectType<?> type, Path project) {
        List<Result> results = new ArrayList<>();
        Runner.of(type, new ProjectContext(project, SERVICE, 3))
                .repeatAll(Progress.NONE, (name, result) -> results.add(result));
        return results;
    }
}
