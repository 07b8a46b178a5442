package org.phlegra.wells.internal.classes;

import java.util.List;
import org.phlegra.core.algorithm.Model;
import org.phlegra.figure.internal.report.Report;

/** A model that has more to tell about its fit than the classes it found. */
public interface ExplainedModel extends Model {

    /** Returns sentences for the top of the report, and for the command's output. */
    List<String> findings();

    /** Adds its own sections to the report. */
    void explain(Report report);
}
