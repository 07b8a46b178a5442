package org.phlegra.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.part.FileEditorInput;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.output.FileNames;
import org.phlegra.ui.internal.Choosers;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.PhlegraPerspective;
import org.phlegra.ui.internal.Workspaces;

/**
 * The editor of a project file. It also opens a data file directly, as a project that has no file until it is saved. A
 * file that cannot be read gets a page that says why and what to do.
 *
 * @param <T> the content of the project file
 * @param <S> what its pages and views share
 */
public abstract class ProjectEditor<T, S extends ProjectSession<T>> extends FormEditor {
    private final String perspective;
    private Optional<S> session = Optional.empty();
    private final ProjectKind<T> kind;
    private final IResourceChangeListener resourceListener = this::resourcesChanged;
    private Optional<ProjectDocument<T>> document = Optional.empty();
    private String problem = "";
    private long fileTime;

    /** Takes the id of the perspective that has the views for this kind of project. */
    protected ProjectEditor(ProjectKind<T> kind, String perspective) {
        this.kind = kind;
        this.perspective = perspective;
    }

    /** Returns the session of a project that could be read. */
    protected abstract S open(ProjectDocument<T> opened);

    protected abstract void addPages(S opened) throws PartInitException;

    protected final Optional<S> session() {
        return session;
    }

    @Override
    public <A> A getAdapter(Class<A> type) {
        return session.filter(one -> type == one.getClass()).map(type::cast).orElseGet(() -> super.getAdapter(type));
    }

    private Path inputFile() {
        return Workspaces.pathOf(getEditorInput())
                .orElseThrow(() -> new InputException(getEditorInput().getName() + " is not a file on this computer"));
    }

    private boolean hasProjectFile() {
        return getEditorInput().getName().toLowerCase(Locale.ROOT).endsWith("." + kind.extension());
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        setPartName(input.getName());
        try {
            Path file = inputFile();
            Path projectFile =
                    hasProjectFile() ? file : file.resolveSibling(FileNames.stem(file) + "." + kind.extension());
            fileTime = file.toFile().lastModified();
            ProjectDocument<T> opened = new ProjectDocument<>(
                    projectFile,
                    hasProjectFile() ? ProjectFile.read(file, kind::parse) : kind.around(file, projectFile));
            opened.addListener(this::editorDirtyStateChanged);
            document = Optional.of(opened);
        } catch (InputException e) {
            problem = e.getMessage();
            Workspaces.pathOf(input)
                    .filter(file -> !hasProjectFile())
                    .ifPresent(file -> kind.otherEditor(file).ifPresent(other -> handOver(file, other)));
        }
        ResourcesPlugin.getWorkspace().addResourceChangeListener(resourceListener, IResourceChangeEvent.POST_CHANGE);
    }

    private void handOver(Path file, String editor) {
        IWorkbenchPage page = getSite().getPage();
        getSite().getShell().getDisplay().asyncExec(() -> {
            page.closeEditor(this, false);
            Dialogs.attempt("Open", () -> Workspaces.open(page, file, editor));
        });
    }

    @Override
    protected void addPages() {
        try {
            if (document.isPresent()) {
                session = document.map(this::open);
                addPages(session.get());
                session.get().reload();
            } else {
                addPage(new ProblemPage(
                        this, problem, kind.advice(), hasProjectFile() ? Optional.of(this::parses) : Optional.empty()));
            }
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }

    private boolean parses(Path file) {
        try {
            ProjectFile.read(file, kind::parse);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    /** Returns the history that Undo and Redo should act on. */
    Optional<IUndoContext> undoContext() {
        return document.map(ProjectDocument::undoContext);
    }

    @Override
    public boolean isDirty() {
        return document.filter(ProjectDocument::isDirty).isPresent();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return document.isPresent();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (!(hasProjectFile() ? save() : saveAs())) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        saveAs();
    }

    private boolean save() {
        ProjectDocument<T> open = document.orElseThrow();
        boolean agreed = !changedOnDisk()
                || Dialogs.confirm(open.file() + " was changed by another program. Replace it?", "Replace");
        if (!agreed || !write(open.file(), open.state())) {
            return false;
        }
        open.markSaved();
        editorDirtyStateChanged();
        return true;
    }

    private boolean saveAs() {
        ProjectDocument<T> open = document.orElseThrow();
        Optional<Path> chosen = Choosers.get()
                .save(
                        "Save Project",
                        FileNames.stem(open.file()),
                        List.of(new Choosers.FileType("Project", kind.extension())));
        if (chosen.isEmpty()) {
            return false;
        }
        T moved = kind.moved(open.state(), open.file(), chosen.get());
        if (!write(chosen.get(), moved)) {
            return false;
        }
        open.reset(chosen.get(), moved);
        showInput(Workspaces.inputOf(chosen.get()));
        return true;
    }

    private boolean write(Path file, T project) {
        try {
            ProjectFile.save(file, kind.toFields(project));
        } catch (InputException e) {
            Dialogs.refuse("Save", e.getMessage() + ". The file is as it was; Save As can put the project elsewhere");
            return false;
        }
        fileTime = file.toFile().lastModified();
        Workspaces.refresh(file);
        return true;
    }

    private void showInput(IEditorInput input) {
        setInputWithNotify(input);
        setPartName(input.getName());
    }

    private boolean changedOnDisk() {
        long time = document.filter(open -> hasProjectFile())
                .map(open -> open.file().toFile().lastModified())
                .orElse(0L);
        return time != 0 && time != fileTime;
    }

    /** Takes up changes from another program, unless that would lose the user's own. */
    private void reloadIfChanged() {
        if (changedOnDisk() && !isDirty() && parses(inputFile())) {
            fileTime = inputFile().toFile().lastModified();
            document.orElseThrow().reset(inputFile(), ProjectFile.read(inputFile(), kind::parse));
        }
    }

    @Override
    public void setFocus() {
        super.setFocus();
        reloadIfChanged();
        session.filter(ProjectSession::isLoaded).ifPresent(ProjectSession::refresh);
        PhlegraPerspective.follow(this, perspective);
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        IResourceDelta delta = getEditorInput() instanceof IFileEditorInput input
                ? event.getDelta().findMember(input.getFile().getFullPath())
                : null;
        if (delta == null) {
            return;
        }
        boolean removed = delta.getKind() == IResourceDelta.REMOVED;
        Optional<IFile> target = Optional.ofNullable(delta.getMovedToPath()).map(Workspaces.root()::getFile);
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            if (getContainer() == null || getContainer().isDisposed()) {
                return;
            }
            if (!removed) {
                reloadIfChanged();
            } else if (target.isPresent() && hasProjectFile()) {
                showInput(new FileEditorInput(target.get()));
                document.ifPresent(open -> open.follow(inputFile()));
            } else if (!isDirty()) {
                close(false);
            }
        });
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(resourceListener);
        session.ifPresent(ProjectSession::dispose);
        document.ifPresent(ProjectDocument::dispose);
        super.dispose();
    }
}
