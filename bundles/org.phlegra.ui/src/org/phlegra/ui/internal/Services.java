package org.phlegra.ui.internal;

import java.util.Objects;
import org.eclipse.ui.PlatformUI;
import org.phlegra.core.service.AlgorithmService;

/** The workbench's way to the algorithm service. */
public final class Services {
    private Services() {}

    public static AlgorithmService algorithms() {
        return Objects.requireNonNull(
                PlatformUI.getWorkbench().getService(AlgorithmService.class), "no algorithm service");
    }
}
