package org.phlegra.core.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;

/** The keys that every {@code summary.json} has. */
public final class Summaries {
    private Summaries() {}

    /** Returns the names of the files that the last run wrote into a folder; none if it holds no results. */
    public static List<String> filesIn(Path folder) {
        try {
            return Fields.parse(Files.readString(folder.resolve("summary.json")))
                    .texts("files");
        } catch (IOException | InputException noEarlierRun) {
            return List.of();
        }
    }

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
