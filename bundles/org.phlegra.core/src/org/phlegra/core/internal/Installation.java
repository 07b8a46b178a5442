package org.phlegra.core.internal;

import java.util.List;
import java.util.function.Consumer;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.internal.project.Example;
import org.phlegra.core.internal.project.ProjectType;
import org.phlegra.core.service.AlgorithmService;

/** The algorithm service, with what only Phlegra's own command line and workbench ask of it. */
public interface Installation extends AlgorithmService {
    /** Says in a sentence what Phlegra is for. */
    String PURPOSE = "Turns well logs, seismic gathers and soundings into rock units, and says how sure it is.";

    /** Returns the simulated examples, in the order in which a newcomer should meet them. */
    List<Example> examples();

    List<ProjectType<?>> projectTypes();

    /** Warns of what is doubtful in the values that were read from one file, as an analysis of them would. */
    void check(List<?> values, Consumer<String> warnings);

    /** Returns the options that an analysis does not declare, and by which its inputs are made ready for it. */
    List<Parameter<?>> conditionsOf(Analysis analysis);
}
