package org.phlegra.ui.internal.editor;

import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.swt.widgets.Control;

/** The live state of an open project, which its editor and all views share. It belongs to the user interface's thread. */
public interface Session {

    /** Calls a listener after every change, for as long as a control lives. */
    void listen(Control owner, Runnable listener);

    IUndoContext undoContext();
}
