package org.phlegra.core.internal;

import java.util.List;
import java.util.Map;
import org.phlegra.core.data.Fields;

/** The keys that every {@code summary.json} has. */
public final class Summaries {
    private Summaries() {}

    /** Returns a summary that also says how it was made. */
    public static Fields stamp(
            Fields summary, String analysis, long seed, Map<String, String> parameters, List<String> warnings) {
        return Fields.EMPTY
                .with("analysis", analysis)
                .with("version", Product.VERSION)
                .with("seed", seed)
                .with("parameters", TextMaps.toFields(parameters))
                .withAll(summary)
                .withTexts("warnings", warnings);
    }
}
