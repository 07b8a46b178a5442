package org.phlegra.seismic.internal.project;

import java.util.List;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;

/**
 * A result that the user chose to keep, with the setup that repeats it.
 *
 * @param result the result's summary, less what is too long to keep, such as each gather's ratios
 */
public record KeptRun(String name, String analysis, Setup setup, String headline, Fields result) {
    public static KeptRun of(String name, Setup setup, Result result) {
        Fields summary = result.summary();
        Fields kept = Fields.EMPTY;
        for (String key : List.of("layers", "characterisation", "validation")) {
            kept = summary.has(key) ? kept.withGroups(key, summary.groups(key)) : kept;
        }
        return new KeptRun(
                name,
                summary.text("analysis"),
                setup,
                result.lines().getFirst(),
                kept.withTexts("warnings", summary.texts("warnings")));
    }

    static KeptRun from(Fields fields) {
        return new KeptRun(
                fields.text("name"),
                fields.text("analysis"),
                Setup.from(fields),
                fields.text("headline"),
                fields.group("result"));
    }

    Fields toFields() {
        return Fields.EMPTY
                .with("name", name)
                .with("analysis", analysis)
                .withAll(setup.toFields())
                .with("headline", headline)
                .with("result", result);
    }

    public KeptRun named(String newName) {
        return new KeptRun(newName, analysis, setup, headline, result);
    }

    KeptRun with(Setup other) {
        return new KeptRun(name, analysis, other, headline, result);
    }
}
