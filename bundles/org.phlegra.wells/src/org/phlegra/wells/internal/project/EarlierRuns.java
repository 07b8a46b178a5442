package org.phlegra.wells.internal.project;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.internal.project.Fingerprint;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.internal.project.StoredResult;
import org.phlegra.core.util.Lists;

/** Reads a run of a well project of format 1 or 2, which only classifiers had. */
public final class EarlierRuns {
    /** The first release stored only the units that the user had edited, and found the others anew. */
    public static final String NEW_UNITS =
            "release 0.1.0 stored this run; its velocities, and the log units that you did not edit, now come from a corrected method";

    private EarlierRuns() {}

    /** Those formats did not record the descriptions that a run learned from, so they are taken to be the project's. */
    static Run migrate(Fields run, int format, WellProject project) {
        List<String> wells = run.texts("wells");
        Map<String, String> parameters = run.textMap("parameters");
        List<Fields> solutions = run.groups("solutions");
        // A third party's classifier may have an option of its own by one of these names.
        List<String> files = Stream.of("index", "core", "names", "positions", "costs")
                .filter(name -> parameters.getOrDefault(name, "").matches(".*\\.\\p{Alpha}{3,4}"))
                .toList();
        return new Run(
                run.text("name"),
                new RunSettings(run.text("classifier"), wells, parameters, Map.of(), run.integer("seed"))
                        .withFiles(files),
                project.withDescriptions(Fingerprint.NONE.with("data", run.text("fingerprint")), wells),
                StoredResult.of(
                                List.of(),
                                Fields.EMPTY.withTexts(
                                        "warnings",
                                        Lists.joined(
                                                run.texts("warnings"), format == 1 ? List.of(NEW_UNITS) : List.of())))
                        .fields()
                        .with("fit", run.group("fit"))
                        .withGroups(
                                "models",
                                solutions.stream()
                                        .map(solution -> solution.group("model"))
                                        .toList()),
                Fields.EMPTY
                        .with("shown", run.integer("shown"))
                        .withGroups(
                                "solutions",
                                solutions.stream()
                                        .map(solution -> edits(solution, wells))
                                        .toList()));
    }

    private static Fields edits(Fields solution, List<String> wells) {
        Fields columns = solution.group("units");
        return Fields.EMPTY
                .withGroups("classes", solution.groups("classes"))
                .withGroups(
                        "wells",
                        wells.stream()
                                .filter(columns::has)
                                .map(well -> Fields.EMPTY
                                        .with("input", wells.indexOf(well))
                                        .withGroups("units", columns.groups(well)))
                                .toList());
    }
}
