package org.phlegra.ui.internal;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Labels;

/** Messages and questions. */
public final class Dialogs {
    private Dialogs() {}

    /** Returns the shell over which a dialog should open. */
    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** Tells the user why something could not be done. */
    public static void refuse(String title, String message) {
        MessageDialog.openError(shell(), title, literal(Labels.sentence(message)));
    }

    /** Tells the user of something that did not stop the work. */
    public static void warn(String title, String message) {
        MessageDialog.openWarning(shell(), title, literal(message));
    }

    /** Does something, and tells the user if it is refused as bad input. */
    public static void attempt(String title, Runnable action) {
        try {
            action.run();
        } catch (InputException e) {
            refuse(title.replace("…", "").replace("&", ""), e.getMessage());
        }
    }

    /** Asks whether to go on. The button for yes bears the verb. */
    public static boolean confirm(String question, String verb) {
        return MessageDialog.open(MessageDialog.QUESTION, shell(), verb, literal(question), SWT.NONE, verb, "Cancel")
                == 0;
    }

    /** Shows a line in the status bar of the active window. */
    public static void status(String message) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        IWorkbenchPart part = window == null ? null : window.getPartService().getActivePart();
        if (part != null) {
            IActionBars bars = part.getSite() instanceof IEditorSite editor
                    ? editor.getActionBars()
                    : ((IViewSite) part.getSite()).getActionBars();
            bars.getStatusLineManager().setMessage(message);
        }
    }

    /** Returns text for a label or a menu, which would take an ampersand for the mark of a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }
}
