package org.phlegra.wells.internal.project;

import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.InputConditioner;
import org.phlegra.core.util.Lists;
import org.phlegra.wells.internal.condition.ConditionedWells;
import org.phlegra.wells.internal.condition.Conditioning;
import org.phlegra.wells.internal.condition.FieldFiles;
import org.phlegra.wells.internal.plot.TemplateFile;
import org.phlegra.wells.internal.prepare.Settings;
import org.phlegra.wells.internal.prepare.WellRuns;

/** Lets any analysis of wells keep to zones and to a condition, and have bad hole blanked and curves normalised. Rows that are not kept reach it without readings. */
public final class WellConditioner implements InputConditioner {
    @Override
    public Class<?> type() {
        return Well.class;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Lists.joined(Conditioning.PARAMETERS, FieldFiles.PARAMETERS);
    }

    @Override
    public List<Parameter<?>> yielding() {
        return Lists.joined(parameters(), List.of(TemplateFile.OPTION));
    }

    @Override
    public List<?> condition(List<?> values, List<Parameter<?>> offered, Context context) {
        Settings given = Settings.of(context, offered);
        if (given.isEmpty()) {
            return values;
        }
        if (values.isEmpty()) {
            throw new InputException(given + " is for logs that are given as files of the command, and there are none");
        }
        List<Well> wells = values.stream().map(Well.class::cast).toList();
        ConditionedWells ready = Conditioning.of(
                        FieldFiles.addTo(WellRuns.distinctlyNamed(wells, toldByTheAnalysis -> {}), given, context),
                        Settings.NONE,
                        given,
                        context)
                .requireRows(context::warn);
        ready.findings().forEach(context::note);
        return IntStream.range(0, wells.size())
                .mapToObj(i -> ready.each().get(i).blanked().named(wells.get(i).name()))
                .toList();
    }
}
