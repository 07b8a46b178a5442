package org.phlegra.ui.seismic.internal.editor;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.seismic.internal.project.Role;
import org.phlegra.seismic.internal.project.SeismicRunner;
import org.phlegra.seismic.internal.project.Setup;
import org.phlegra.seismic.internal.survey.Survey;
import org.phlegra.ui.internal.Choosers;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.form.SettingsForm;
import org.phlegra.ui.internal.help.Help;
import org.phlegra.ui.seismic.internal.SeismicFields;
import org.phlegra.ui.seismic.internal.SeismicSession;

/** The project's files, and the settings by which they are read, sorted, processed and analysed. */
final class FilesPage extends SeismicPage {
    static final String ID = "data";
    private final Choosers.FileType traces = Choosers.FileType.readAs("Seismic traces", TraceFile.class);

    FilesPage(FormEditor editor, SeismicSession session) {
        super(editor, session, ID, "Data");
    }

    /** Gives each file the role that its headers suggest. */
    static void add(SeismicSession session, List<Path> files) {
        SeismicRunner runner = new SeismicRunner(session.context());
        Setup before = session.project().setup();
        if (!files.isEmpty()) {
            session.start(
                    "Add Files",
                    progress -> runner.withFiles(before, files, progress),
                    after -> session.editSetup("Add Files", setup -> after.withSettings(setup.settings())));
        }
    }

    @Override
    protected Runnable create(Composite body) {
        Composite top = Widgets.row(body);
        Widgets.button(
                top,
                "Add Files…",
                () -> add(
                        session,
                        Choosers.get()
                                .open(
                                        "Add Files",
                                        new Choosers.FileType(
                                                "Traces and tables",
                                                Lists.joined(traces.extensions(), Choosers.TABLES.extensions())),
                                        true)));
        Widgets.button(top, "Analyse Again", session::analyseAgain);
        Help.button(top, () -> "process");
        Composite grid = Widgets.wide(Widgets.grid(body, 8));
        Map<Role, Text> paths = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            paths.put(role, fileRow(grid, role));
        }
        Label note = Widgets.note(body, "");
        SettingsForm form = new SettingsForm(
                body,
                SeismicFields.columns(),
                "Apply",
                settings -> session.editSetup("Change Settings", setup -> setup.withSettings(settings)));
        return () -> {
            Setup setup = session.project().setup();
            paths.forEach((role, text) -> text.setText(setup.file(role).orElse("")));
            form.show(setup.settings());
            Widgets.setNote(
                    note,
                    setup.files().isEmpty()
                            ? "Add SEG-Y, SEG-2 or SU files, or drop them here. Vp/Vs needs the radial component, or north and east, and"
                                    + " either the vertical one or a table of layers. A lithology map needs a stack or a cube, and a list of wells."
                            : waitingOr(Stream.of(
                                            session.findings().survey().map(Survey::description).stream()
                                                    .toList(),
                                            session.findings().warnings(),
                                            attempt().warnings())
                                    .flatMap(List::stream)
                                    .distinct()
                                    .limit(5)
                                    .map(session::reworded)
                                    .map(Labels::sentence)
                                    .collect(Collectors.joining("\n"))));
        };
    }

    private Text fileRow(Composite grid, Role role) {
        Widgets.label(grid, role.label());
        Text path = Widgets.wide(new Text(grid, SWT.BORDER | SWT.READ_ONLY));
        Widgets.button(
                        grid,
                        "…",
                        () -> Choosers.get()
                                .open(role.label(), role.holdsTraces() ? traces : Choosers.TABLES, false)
                                .forEach(file -> session.editSetup(
                                        "Choose File",
                                        setup -> setup.withFile(
                                                role, session.context().relativise(file)))))
                .setToolTipText("Choose the file");
        Widgets.button(grid, "×", () -> session.editSetup("Remove File", setup -> setup.withFile(role, "")))
                .setToolTipText("Take the file out of the project");
        return path;
    }
}
