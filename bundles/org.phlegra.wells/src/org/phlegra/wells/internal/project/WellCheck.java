package org.phlegra.wells.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.InputCheck;
import org.phlegra.core.util.Decimals;
import org.phlegra.wells.internal.feature.Plausibility;
import org.phlegra.wells.internal.prepare.Log;

/** Checks every log of a well for readings that no rock would give. */
public final class WellCheck implements InputCheck {
    private static final int MOST_WARNINGS = 12;

    @Override
    public void check(List<?> values, Consumer<String> warnings) {
        List<String> found = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof Well well) {
                for (Curve curve : well.curves()) {
                    if (curve != well.index() && Log.isContinuous(curve)) {
                        Plausibility.checkReadings(well, curve, found::add);
                    }
                }
            }
        }
        found.stream().limit(MOST_WARNINGS).forEach(warnings);
        if (found.size() > MOST_WARNINGS) {
            warnings.accept("not listed: " + Decimals.count(found.size() - MOST_WARNINGS, "more such warning"));
        }
    }
}
