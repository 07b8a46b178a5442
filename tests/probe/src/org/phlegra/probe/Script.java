package org.phlegra.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/**
 * Works a finished product by the steps in the file that the property {@code probe.script} names, and closes it. A step
 * is a line of words between bars. What the screen says when asked, and any failure, goes to standard output.
 */
public final class Script implements IStartup {

    @Override
    public void earlyStartup() {
        String script = System.getProperty("probe.script");
        if (script != null) {
            new Thread(() -> perform(Path.of(script)), "Script").start();
        }
    }

    private static void perform(Path script) {
        try {
            for (String line : Files.readAllLines(script)) {
                step(line.split("\\|"));
            }
            System.out.println("The script has ended.");
            Mouse.act(() -> page().closeAllEditors(false));
            Display.getDefault().asyncExec(PlatformUI.getWorkbench()::close);
        } catch (IOException | RuntimeException | AssertionError e) {
            e.printStackTrace(System.out);
            Mouse.screenshot(Path.of(System.getProperty("probe.screenshots"), "failure.png"));
            Runtime.getRuntime().halt(1);
        }
    }

    private static void step(String[] words) {
        switch (words[0]) {
            case "open" -> Mouse.act(() -> open(Path.of(words[1])));
            case "menu" -> Mouse.menu(Arrays.copyOfRange(words, 1, words.length));
            case "tab" -> Mouse.tab(words[1]);
            case "row" -> Mouse.rows(words[1]);
            case "click" -> Mouse.click(words[1]);
            case "tick" -> Mouse.tick(words[1]);
            case "choose" -> Mouse.choose("", words[1]);
            case "fill" -> Mouse.fillIn(words[1], words[2]);
            case "see" ->
                Mouse.await(() -> Optional.of(Mouse.screen()).filter(text -> text.contains(words[1])), words[1]);
            case "hover" -> {
                Control control = Mouse.find(
                        Control.class, one -> one.getClass().getSimpleName().equals(words[1]), words[1]);
                Mouse.hover(control, Mouse.ask(() -> new Point(control.getSize().x / 4, control.getSize().y * 2 / 3)));
            }
            case "window" -> System.out.println(Mouse.ask(Script::titleAndMenus));
            case "maximise" ->
                Mouse.act(() -> window().setBounds(window().getDisplay().getBounds()));
            case "screenshot" -> Mouse.screenshot(Path.of(System.getProperty("probe.screenshots"), words[1]));
            default -> throw new IllegalArgumentException("no such step: " + words[0]);
        }
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    private static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    private static String titleAndMenus() {
        return "Window: " + window().getText()
                + Stream.of(window().getMenuBar().getItems())
                        .map(MenuItem::getText)
                        .toList();
    }

    /** Does what File > Open File does after its dialog. */
    private static void open(Path file) {
        try {
            IDE.openEditorOnFileStore(page(), EFS.getLocalFileSystem().getStore(file.toUri()));
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }
}
