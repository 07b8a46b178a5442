package org.phlegra.ui.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Projects and the editor at the left, above the tables and charts; the tall views at the right. */
public final class PhlegraPerspective implements IPerspectiveFactory {
    public static final String ID = "org.phlegra.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        // A subject stacks its views in these two folders.
        layout.createFolder("org.phlegra.ui.tall", IPageLayout.RIGHT, 0.555f, editors);
        layout.createFolder("org.phlegra.ui.wide", IPageLayout.BOTTOM, 0.6f, editors);
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.24f, editors);
        layout.addView(IPageLayout.ID_PROGRESS_VIEW, IPageLayout.BOTTOM, 0.65f, IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
    }
}
