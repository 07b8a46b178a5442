package org.phlegra.ui.ves.internal;

import org.phlegra.ui.internal.editor.NewProjectWizard;
import org.phlegra.ves.internal.project.VesProject;

/** The wizard under File > New. */
public final class NewVesProject extends NewProjectWizard {
    public NewVesProject() {
        super("Sounding Project", VesProject.EXTENSION, VesProject.EMPTY.toFields());
    }
}
