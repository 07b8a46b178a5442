package org.phlegra.ui.internal.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.Widgets;

/** The window that shows the manual. It stays open beside the form that it explains. */
public final class Help {

    private final Shell shell;
    private final ScrolledComposite scroller;
    private final Button back;
    private final Deque<String> history = new ArrayDeque<>();

    private Help(Shell parent) {
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setData(this);
        shell.setText("Phlegra Help");
        GridLayoutFactory.swtDefaults().applyTo(shell);
        Composite row = Widgets.row(shell);
        back = Widgets.button(row, "Back", () -> {
            history.pop();
            follow(history.pop());
        });
        Widgets.button(row, "Contents", () -> follow(Manual.CONTENTS));
        Widgets.button(row, "Close", shell::close);
        scroller = Widgets.fill(new ScrolledComposite(shell, SWT.V_SCROLL | SWT.H_SCROLL | SWT.BORDER));
        scroller.setBackground(shell.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        scroller.setBackgroundMode(SWT.INHERIT_FORCE);
        scroller.getVerticalBar().setIncrement(20);
        shell.setSize(PageLayout.WIDTH + 70, parent.getMonitor().getClientArea().height * 5 / 6);
        shell.open();
    }

    private static Help window() {
        Shell parent = Dialogs.shell();
        Help help = Stream.of(parent.getShells())
                .map(Shell::getData)
                .filter(Help.class::isInstance)
                .map(Help.class::cast)
                .findFirst()
                .orElseGet(() -> new Help(parent));
        help.shell.setActive();
        return help;
    }

    /** Opens the manual at its table of contents. */
    public static void showContents() {
        window().follow(Manual.CONTENTS);
    }

    /** Adds a button to a form, which opens the help on the analysis that has some id. */
    public static void button(Composite parent, Supplier<String> id) {
        Widgets.button(
                parent,
                "Help",
                () -> Services.algorithms()
                        .analysis(id.get())
                        .ifPresent(analysis -> Manual.linkFor(analysis)
                                .ifPresentOrElse(window()::follow, () -> window().show(Manual.pageOf(analysis), ""))));
    }

    private void follow(String link) {
        if (link.startsWith("https://")) {
            Program.launch(link);
            return;
        }
        String[] parts = link.split("#", 2);
        String name = parts[0].isEmpty() ? history.element().split("#")[0] : parts[0];
        String anchor = parts.length > 1 ? parts[1] : "";
        history.push(name + "#" + anchor);
        show(Manual.page(name).orElse("`" + name.replace("../", "") + "` is part of Phlegra's sources."), anchor);
    }

    private void show(String markdown, String anchor) {
        back.setEnabled(history.size() > 1);
        Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
        Composite page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(15, 8).spacing(0, 10).applyTo(page);
        // A click must end before the control that it fell on is taken away.
        PageLayout layout =
                new PageLayout(page, markdown, link -> shell.getDisplay().asyncExec(() -> follow(link)));
        scroller.setContent(page);
        page.pack();
        page.layout();
        scroller.setOrigin(
                0,
                layout.heading(anchor).map(heading -> heading.getLocation().y).orElse(0));
    }
}
