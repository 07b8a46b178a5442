package org.phlegra.demo.internal.seismic;

import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.internal.project.Runner;
import org.phlegra.core.service.Progress;
import org.phlegra.seismic.internal.analysis.VpVsAnalysis;
import org.phlegra.seismic.internal.project.SeismicProject;
import org.phlegra.seismic.internal.project.SeismicProjects;
import org.phlegra.seismic.internal.project.Setup;

/** Makes the project of a simulated survey. */
final class KeptRatios {
    private KeptRatios() {}

    /** Returns a project that has kept the Vp/Vs of its setup. */
    static SeismicProject of(Setup setup, ProjectContext context, Progress progress) {
        SeismicProject project = SeismicProject.EMPTY.with(setup);
        Runner<SeismicProject> runner = new Runner<>(new SeismicProjects(), project, context);
        Run run = Runner.planned("Automatic picks", setup.toSettings(VpVsAnalysis.ID));
        return project.withNewRun(runner.record(run, runner.run(run, progress), progress));
    }
}
