package org.phlegra.ui.internal;

import java.util.Objects;
import org.eclipse.ui.PlatformUI;
import org.phlegra.core.internal.Installation;

/** The workbench's way to the algorithm service. */
public final class Services {
    private Services() {}

    public static Installation algorithms() {
        return Objects.requireNonNull(PlatformUI.getWorkbench().getService(Installation.class), "no algorithm service");
    }
}
