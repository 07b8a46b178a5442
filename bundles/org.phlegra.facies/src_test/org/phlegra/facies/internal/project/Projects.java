package org.phlegra.facies.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.LasWriter;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.ProjectFile;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.internal.project.Runner;
import org.phlegra.core.service.Progress;
import org.phlegra.facies.internal.Runs;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.project.WellProject;

/** Works on a well project in a folder, as its editor and {@code phlegra run} do. */
record Projects(Path file) {
    static Projects of(Path folder, String fixture) {
        return new Projects(
                Checkout.write(folder.resolve("p.wellproj"), Checkout.read(Checkout.file("tests/formats/" + fixture))));
    }

    ProjectContext context() {
        return new ProjectContext(file, Runs.SERVICE, 2);
    }

    WellProject read() {
        return new WellProjects().read(file);
    }

    /** Returns a project as it is after it has been saved and opened. */
    WellProject reopened(WellProject project) {
        ProjectFile.save(file, project.toFields());
        return read();
    }

    Snapshot load(WellProject project) {
        return new WellProjects().classifiers().load(project, context(), Progress.NONE);
    }

    WellProject fit(WellProject project, String classifier, Map<String, String> texts) {
        RunSettings settings = RunSettings.of(classifier, project.wellNames(), texts, 1, context());
        return new WellProjects()
                .classifiers()
                .fit(project, settings, context(), Progress.NONE)
                .addTo(project);
    }

    /** Returns the result of the last run. */
    Result repeat(WellProject project, Progress progress) {
        List<Result> results = new ArrayList<>();
        new Runner<>(new WellProjects(), project, context()).repeatAll(progress, (name, result) -> results.add(result));
        return results.getLast();
    }

    static Well write(Well well, Path file) {
        Staging.replace(file, out -> LasWriter.write(well, List.of(), out));
        return well;
    }
}
