package org.phlegra.ui.seismic.internal;

import org.phlegra.seismic.internal.project.SeismicProject;
import org.phlegra.ui.internal.editor.NewProjectWizard;

/** The wizard under File > New. */
public final class NewSeismicProject extends NewProjectWizard {
    public NewSeismicProject() {
        super("Seismic Project", SeismicProject.EXTENSION, SeismicProject.EMPTY.toFields());
    }
}
