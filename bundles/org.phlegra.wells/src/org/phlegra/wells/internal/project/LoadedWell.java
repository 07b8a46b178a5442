package org.phlegra.wells.internal.project;

import java.util.List;
import java.util.Optional;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;

/**
 * A well of a project with its data.
 *
 * @param runs as read; none if a file could not be
 * @param prepared named and placed as the project says, with the computed curves last; absent if there is a problem
 * @param computed the names of the curves that stored runs have added
 * @param problem why there are no data, or empty
 */
public record LoadedWell(
        WellEntry entry,
        List<Well> runs,
        Optional<Well> prepared,
        List<String> computed,
        String problem,
        List<String> warnings) {

    public String name() {
        return entry.name();
    }

    /** Returns the prepared well, or refuses with the problem. */
    public Well require() {
        return prepared.orElseThrow(() -> new InputException(problem));
    }

    /** Returns the prepared well with the project's tops. One that is as its file has it keeps its base. */
    public Well withTops() {
        Well well = require();
        return well.withTops(entry.tops().stream()
                .map(top -> well.tops().stream()
                        .filter(own -> top.equals(Interval.of(own.name(), own.top(), own.top())))
                        .findFirst()
                        .orElse(top))
                .toList());
    }
}
