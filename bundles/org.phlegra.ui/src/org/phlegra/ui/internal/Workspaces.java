package org.phlegra.ui.internal;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.MultiPartInitException;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;

/** Goes between files on disk and the workspace, whose editors and projects know them as resources. */
public final class Workspaces {
    private Workspaces() {}

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    /** Returns the file behind an editor, if it is on a local disk. */
    public static Optional<Path> pathOf(IEditorInput input) {
        URI uri = input instanceof IURIEditorInput located ? located.getURI() : null;
        return uri != null && "file".equals(uri.getScheme()) ? Optional.of(Path.of(uri)) : Optional.empty();
    }

    /** Returns the input by which an editor opens a file: a resource if it is in an open project. */
    public static IEditorInput inputOf(Path file) {
        refresh(file);
        IFile resource = root().getFileForLocation(IPath.fromPath(file.toAbsolutePath()));
        return resource != null && resource.exists()
                ? new FileEditorInput(resource)
                : new FileStoreEditorInput(EFS.getLocalFileSystem()
                        .fromLocalFile(file.toAbsolutePath().toFile()));
    }

    /** Opens a file in Phlegra's editor for its kind. */
    public static IEditorPart open(IWorkbenchPage page, Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": no such file");
        }
        return open(page, file, editorFor(file));
    }

    /** Gives each file a tab, and shows the first. The others are read only when the user turns to them. */
    public static void openAll(IWorkbenchPage page, List<Path> files) {
        try {
            page.openEditors(
                    files.stream().map(Workspaces::inputOf).toArray(IEditorInput[]::new),
                    files.stream().map(Workspaces::editorFor).toArray(String[]::new),
                    IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
        } catch (MultiPartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }

    /** A file that only a third party's reader knows goes to the editor of the projects that take its values. */
    private static String editorFor(Path file) {
        Stream<String> projects = Services.algorithms().projectTypes().stream()
                .filter(type -> Choosers.FileType.readAs("", type.inputType())
                        .extensions()
                        .contains(FileNames.extension(file)))
                .map(type -> "any." + type.extension());
        return Stream.concat(Stream.of(FileNames.name(file)), projects)
                .flatMap(name -> editorOf(name).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(file + ": Phlegra has no editor for this kind of file"));
    }

    /** Returns the id of Phlegra's editor for files of a name. */
    public static Optional<String> editorOf(String name) {
        return Stream.of(PlatformUI.getWorkbench().getEditorRegistry().getEditors(name))
                .map(IEditorDescriptor::getId)
                .filter(id -> id.startsWith("org.phlegra."))
                .findFirst();
    }

    public static IEditorPart open(IWorkbenchPage page, Path file, String editor) {
        try {
            return page.openEditor(inputOf(file), editor, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
        } catch (PartInitException e) {
            throw new InputException(file + ": " + e.getStatus().getMessage(), e);
        }
    }

    /** Shows a file that was just written in the Project Explorer, if it is in a project. */
    public static void refresh(Path file) {
        IContainer folder = root().getContainerForLocation(
                        IPath.fromPath(file.toAbsolutePath().resolveSibling("")));
        try {
            if (folder != null) {
                folder.refreshLocal(IResource.DEPTH_INFINITE, null);
            }
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }

    /** Returns a name that no project and no folder of the workspace has. */
    public static String unusedProjectName(String wanted) {
        String[] folders =
                Objects.requireNonNullElse(root().getLocation().toFile().list(), new String[0]);
        return Labels.unused(
                wanted,
                Stream.concat(
                                Stream.of(folders),
                                Stream.of(root().getProjects()).map(IProject::getName))
                        .toList());
    }

    /** Returns why a new project cannot have a name. */
    public static Optional<String> whyNotAProjectName(String name) {
        IStatus validity = ResourcesPlugin.getWorkspace().validateName(name, IResource.PROJECT);
        if (!validity.isOK()) {
            return Optional.of(name.isEmpty() ? "Give the project a name." : validity.getMessage());
        }
        return Optional.of("The workspace already has " + name + ".")
                .filter(taken -> !unusedProjectName(name).equals(name));
    }

    /** Creates and opens a project, and returns its folder. */
    public static Path createProject(String name) {
        IProject project = root().getProject(name);
        try {
            project.create(null);
            project.open(null);
            return project.getLocation().toPath();
        } catch (CoreException e) {
            throw new InputException(
                    "cannot create the project " + name + ": " + e.getStatus().getMessage(), e);
        }
    }
}
