package org.phlegra.ui.wells.internal;

import java.util.List;
import java.util.function.Supplier;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.WellLogs;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Lists;
import org.phlegra.facies.internal.analysis.ClassifierAnalysis;
import org.phlegra.facies.internal.prediction.analysis.PredictAnalysis;
import org.phlegra.ui.internal.form.FieldNames;
import org.phlegra.wells.internal.condition.Conditioning;
import org.phlegra.wells.internal.condition.FieldFiles;
import org.phlegra.wells.internal.feature.Gaps;
import org.phlegra.wells.internal.prepare.Preparation;

/** Rewords the messages of a run for the workbench, where a field or a page stands for an option. */
public final class ControlNames {
    private ControlNames() {}

    public static String in(String message) {
        List<Parameter<?>> fields = Lists.joined(
                Conditioning.PARAMETERS,
                Preparation.PARAMETERS,
                List.of(
                        Gaps.OPTION,
                        ClassifierAnalysis.CURVES,
                        PredictAnalysis.SCALE,
                        WellLogs.FACIES,
                        WellLogs.FACIES_MODEL));
        return FieldNames.in(
                message.replace("give them with " + FieldFiles.TOPS, "add them on the Tops and Core page"), fields);
    }

    /** Does some work, and rewords its refusal. */
    static <T> T refusing(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(in(String.valueOf(e.getMessage())), e);
        }
    }
}
