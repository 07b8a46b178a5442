package org.phlegra.rcp.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.part.IntroPart;
import org.eclipse.ui.wizards.IWizardDescriptor;
import org.osgi.framework.FrameworkUtil;
import org.phlegra.core.internal.Installation;
import org.phlegra.core.internal.project.ProjectType;
import org.phlegra.ui.internal.Choosers;
import org.phlegra.ui.internal.ExamplesHandler;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.Widgets;

/** The page of the first start, which offers the three ways to begin. */
public final class Welcome extends IntroPart {
    private Optional<Control> first = Optional.empty();

    /** Closes the page, if it is open. */
    static void close() {
        IIntroManager intros = PlatformUI.getWorkbench().getIntroManager();
        Optional.ofNullable(intros.getIntro()).ifPresent(intros::closeIntro);
    }

    static void createExamples(IWorkbenchWindow window) {
        close();
        ExamplesHandler.create(window.getActivePage());
    }

    static void chooseAndOpen(IWorkbenchWindow window) {
        List<String> extensions = Stream.concat(
                        Services.algorithms().projectTypes().stream().map(ProjectType::extension),
                        Services.algorithms().readers().stream()
                                .flatMap(reader -> reader.extensions().stream())
                                .filter(extension -> !extension.equals("json")))
                .toList();
        PhlegraAdvisor.open(
                window, Choosers.get().open("Open", new Choosers.FileType("Projects and data", extensions), true));
    }

    static void importLogs(IWorkbenchWindow window) {
        open(window, window.getWorkbench().getImportWizardRegistry().findWizard("org.phlegra.ui.wells.import"));
    }

    static List<IWizardDescriptor> newProjectWizards() {
        return List.of(PlatformUI.getWorkbench()
                .getNewWizardRegistry()
                .findCategory("org.phlegra.ui.wizards")
                .getWizards());
    }

    static void open(IWorkbenchWindow window, IWizardDescriptor descriptor) {
        close();
        try {
            IWorkbenchWizard wizard = descriptor.createWizard();
            wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
            new WizardDialog(window.getShell(), wizard).open();
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        IWorkbenchWindow window = getIntroSite().getWorkbenchWindow();
        ResourceManager resources = JFaceResources.managerFor(parent);
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        Composite card = new Composite(page, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(720, SWT.DEFAULT)
                .applyTo(card);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(24, 18).applyTo(card);

        Label logo = new Label(card, SWT.NONE);
        logo.setImage(resources.create(ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Welcome.class).getEntry("icons/phlegra-128.png"))));
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(logo);
        Composite heading = Widgets.wide(Widgets.grid(card, 1));
        Widgets.label(heading, "Phlegra")
                .setFont(resources.create(
                        JFaceResources.getDialogFontDescriptor().setHeight(30).setStyle(SWT.BOLD)));
        Widgets.note(heading, Installation.PURPOSE)
                .setFont(resources.create(
                        JFaceResources.getDialogFontDescriptor().setHeight(13)));

        first = Optional.of(offer(
                card,
                "Create the Examples",
                "Simulated wells, seismic surveys and soundings, already analysed, to look at and to try things on.",
                () -> createExamples(window)));
        offer(card, "Import Well Logs…", "Make a project from your own LAS files or tables.", () -> importLogs(window));
        offer(
                card,
                "Open…",
                "Open a project, or look at logs, SEG-Y or a sounding's sheet without making one.",
                () -> chooseAndOpen(window));
    }

    private static Button offer(Composite card, String text, String explanation, Runnable action) {
        // The action closes this page, and with it the button, so it waits until the click is over.
        Button button = Widgets.button(card, text, () -> card.getDisplay().asyncExec(action));
        GridDataFactory.fillDefaults().hint(200, 44).applyTo(button);
        Widgets.note(card, explanation);
        return button;
    }

    @Override
    public void setFocus() {
        first.ifPresent(Control::setFocus);
    }

    @Override
    public void standbyStateChanged(boolean standby) {
        // The page is the same at any size.
    }
}
