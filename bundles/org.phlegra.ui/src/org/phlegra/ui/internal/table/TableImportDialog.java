package org.phlegra.ui.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Table;
import org.phlegra.core.internal.project.TextMaps;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.io.internal.table.Role;
import org.phlegra.io.internal.table.Sheet;
import org.phlegra.io.internal.table.TableOptions;
import org.phlegra.io.internal.table.TablePreview;
import org.phlegra.io.internal.table.WellIdentity;
import org.phlegra.io.internal.table.WellMatcher;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.TextFile;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.LatestJob;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.form.ParameterForm;

/** Shows how a table is understood before it is imported, and lets the user change the role and unit of each column, and the well of each name. */
public final class TableImportDialog extends Dialog {
    private static final int REREAD_DELAY_MILLIS = 400;
    private static final List<Parameter<?>> READING = List.of(Sheet.SHEET, Columns.DECIMAL, TextFile.ENCODING);
    private static final int MOST_NAMES = 5;
    private static final int MOST_WARNING_LINES = 8;
    private static final String NO_WELL = "no well";

    private final String title;
    private final Path file;
    private final List<String> wells;
    private final Function<Context, TablePreview> previewer;
    private Map<String, String> options;
    private List<Parameter<?>> readingOptions = READING;
    private boolean ofWells = true;

    private record Trial(TablePreview preview, List<String> warnings) {}

    /**
     * Prepares the dialog.
     *
     * @param wells those that a name can be matched to
     * @param previewer reads the file with the options of a context, in a job
     */
    public TableImportDialog(
            String title,
            Path file,
            Map<String, String> options,
            List<String> wells,
            Function<Context, TablePreview> previewer) {
        super(Dialogs.shell());
        this.title = title;
        this.file = file;
        this.options = options;
        this.wells = wells;
        this.previewer = previewer;
    }

    /** Returns the dialog for a table of logs. A well of it that is among some others becomes a run of that one. */
    public static TableImportDialog forLogs(Path file, Map<String, String> options, List<WellIdentity> others) {
        return new TableImportDialog(
                "Import Logs",
                file,
                options,
                others.stream().map(WellIdentity::name).distinct().toList(),
                context -> TablePreview.ofLogs(file, others, context));
    }

    /** Returns the dialog for a table of soundings or their places, whose names need no matching, with some more reading options. */
    public static TableImportDialog forSoundings(
            String title,
            Path file,
            Map<String, String> options,
            List<Parameter<?>> more,
            Function<Context, TablePreview> previewer) {
        TableImportDialog dialog = new TableImportDialog(title, file, options, List.of(), previewer);
        dialog.readingOptions = Lists.joined(more, READING);
        dialog.ofWells = false;
        return dialog;
    }

    /** Opens it, and returns the options to read the file with; nothing if the user cancels. */
    public Optional<Map<String, String>> ask() {
        return open() == OK ? Optional.of(Map.copyOf(options)) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText(title + " from " + FileNames.name(file));
        Controls controls = new Controls(area);
        area.getDisplay().asyncExec(controls::read);
        return area;
    }

    private List<TableOptions.Choice> choices(Parameter<?> option) {
        return TableOptions.parse(options.getOrDefault(option.name(), ""));
    }

    /** Puts a choice before the others, in place of those that it outdates. One without a value only removes them. */
    private void choose(Parameter<?> option, String subject, String value, Predicate<TableOptions.Choice> outdated) {
        Stream<TableOptions.Choice> added =
                Stream.of(new TableOptions.Choice("", subject, value)).filter(choice -> !value.isEmpty());
        options = TextMaps.with(
                options,
                option.name(),
                TableOptions.text(Stream.concat(added, choices(option).stream().filter(outdated.negate()))
                        .toList()));
    }

    /** The controls stand for the options that a message ends with. */
    private String forThisPage(String message) {
        return Labels.sentence(message.replace(file + ": ", "")
                .replace(file + ", ", "")
                .replace(file.toString(), FileNames.name(file))
                .replaceAll("; give --decimal.*", "; choose the decimal mark under Reading options")
                .replaceAll("; --sheet chooses", "; Sheet, under Reading options, chooses")
                .replaceAll("; --array chooses", "; Array, under Reading options, chooses")
                .replaceAll("; --frame.*|;[^;]*--(column|well-alias|encoding).*", ""));
    }

    private final class Controls {
        private final Runnable reread = this::read;
        private final LatestJob latest = new LatestJob();
        private final ColumnChooser columns;
        private final TableControl names;
        private final Combo well;
        private final Label problem;
        private final Text warnings;
        private final ParameterForm reading;
        private List<IndexFile.Naming> namings = List.of();

        Controls(Composite area) {
            columns = new ColumnChooser(area, this::giveRole, (column, unit) -> {
                choose(
                        TableOptions.UNIT,
                        column,
                        unit,
                        choice -> choice.subject().equals(column));
                read();
            });
            names = new TableControl(area, SWT.BORDER).withHeight(4);
            Composite row = Widgets.row(area);
            ((RowLayout) row.getLayout()).wrap = false;
            Label prompt = Widgets.label(row, "The selected name is");
            well = Widgets.choice(row, this::giveWell);
            if (!ofWells) {
                for (Control control : List.of(prompt, well)) {
                    RowDataFactory.swtDefaults().exclude(true).applyTo(control);
                    control.setVisible(false);
                }
            }
            names.onSelect(this::showWell);
            problem = Widgets.warning(area);
            Widgets.setNote(problem, "");
            warnings = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
            warnings.setScrollbarsMode(SWT.NONE);
            GridDataFactory.fillDefaults().hint(60, 62).applyTo(warnings);
            ExpandableComposite more = Widgets.wide(new ExpandableComposite(area, SWT.NONE));
            more.setText("Reading options");
            reading = new ParameterForm(more, this::readSoon);
            reading.setLayoutData(null);
            reading.build(readingOptions, Map.of());
            reading.setValues(options);
            more.setClient(reading);
            more.addExpansionListener(IExpansionListener.expansionStateChangedAdapter(event -> area.requestLayout()));
            Widgets.button(row, "Reset All", () -> {
                        options = TextMaps.overlaid(options, TableOptions.PARAMETERS, Map.of());
                        read();
                    })
                    .setToolTipText("Forget the roles, units and wells that were chosen");
        }

        private void giveRole(String column, Role role) {
            choose(
                    TableOptions.COLUMN,
                    role.word(),
                    column,
                    choice -> choice.value().equals(column)
                            || role != Role.NONE && choice.subject().equals(role.word()));
            read();
        }

        private void giveWell(int index) {
            names.selected()
                    .map(namings::get)
                    .map(naming -> naming.written().isEmpty() ? TableOptions.UNNAMED : naming.written())
                    .ifPresent(name -> {
                        choose(
                                TableOptions.WELL_ALIAS,
                                name,
                                index < wells.size()
                                        ? wells.get(index)
                                        : index == wells.size() ? TableOptions.NO_WELL : "",
                                choice -> choice.subject().equals(name));
                        read();
                    });
        }

        private void readSoon() {
            latest.cancel();
            Optional.ofNullable(getButton(OK)).ifPresent(button -> button.setEnabled(false));
            getShell().getDisplay().timerExec(REREAD_DELAY_MILLIS, reread);
        }

        void read() {
            if (warnings.isDisposed()) {
                return;
            }
            latest.cancel();
            getButton(OK).setEnabled(false);
            reading.problem().ifPresentOrElse(text -> Widgets.setNote(problem, text), () -> {
                options = TextMaps.overlaid(options, readingOptions, reading.values());
                Request request = Request.of(file).with(options);
                latest.start(
                        "Reading " + FileNames.name(file),
                        true,
                        progress -> {
                            Context context = Services.algorithms().context(request, progress);
                            return new Trial(previewer.apply(context), context.warnings());
                        },
                        trial -> {
                            if (!warnings.isDisposed()) {
                                show(trial);
                            }
                        });
            });
        }

        private void show(Trial trial) {
            columns.show(trial.preview);
            namings = trial.preview.namings();
            names.show(
                    !ofWells
                            ? Table.of(
                                    List.of("Sounding", "Rows"),
                                    1,
                                    namings.stream()
                                            .map(naming -> List.of(naming.written(), Decimals.count(naming.rows()))))
                            : Table.of(
                                    List.of("Name in the table", "Well", "Matched", "Rows"),
                                    3,
                                    namings.stream()
                                            .map(naming -> List.of(
                                                    naming.written().isEmpty() ? "(none)" : naming.written(),
                                                    naming.match()
                                                            .map(match ->
                                                                    match.well().name())
                                                            .orElse(NO_WELL),
                                                    naming.match()
                                                            .map(WellMatcher.Match::how)
                                                            .orElse("left out"),
                                                    Decimals.count(naming.rows())))));
            if (names.selected().isEmpty() && !namings.isEmpty()) {
                names.select(List.of(0));
            }
            showWell();
            Widgets.setNote(problem, trial.preview.problem().isEmpty() ? "" : forThisPage(trial.preview.problem()));
            warnings.setText(trial.warnings.stream()
                    .map(TableImportDialog.this::forThisPage)
                    .collect(Collectors.joining(Text.DELIMITER)));
            makeRoom();
            getButton(OK).setEnabled(trial.preview.problem().isEmpty());
        }

        /** The dialog grows by as much as the names and the warnings do, as far as the screen allows. */
        private void makeRoom() {
            Shell shell = getShell();
            int before = shell.computeSize(shell.getSize().x, SWT.DEFAULT, true).y;
            names.fitHeight(MOST_NAMES);
            int wanted =
                    warnings.computeSize(Math.max(200, warnings.getParent().getClientArea().width - 60), SWT.DEFAULT).y;
            ((GridData) warnings.getLayoutData()).heightHint =
                    Math.min(wanted, MOST_WARNING_LINES * warnings.getLineHeight());
            Widgets.setShown(warnings, !warnings.getText().isEmpty());
            Rectangle bounds = shell.getBounds();
            bounds.height += Math.max(0, shell.computeSize(bounds.width, SWT.DEFAULT, true).y - before);
            shell.setBounds(getConstrainedShellBounds(bounds));
        }

        private void showWell() {
            List<String> items = Lists.joined(wells, List.of(NO_WELL, "as the table says"));
            Optional<IndexFile.Naming> naming = names.selected().map(namings::get);
            int chosen = naming.map(one -> items.indexOf(
                            one.match().map(match -> match.well().name()).orElse(NO_WELL)))
                    .orElse(-1);
            Widgets.setChoices(well, items, chosen < 0 ? items.size() - 1 : chosen);
            well.setEnabled(naming.isPresent());
        }
    }
}
