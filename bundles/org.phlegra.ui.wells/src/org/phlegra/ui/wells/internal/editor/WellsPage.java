package org.phlegra.ui.wells.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.table.Sheet;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.form.FormPrompt;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ui.wells.internal.TableImport;
import org.phlegra.ui.wells.internal.WellFiles;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.geometry.DatumElevation;
import org.phlegra.wells.internal.geometry.Position;
import org.phlegra.wells.internal.geometry.Trajectory;
import org.phlegra.wells.internal.geometry.WellDepths;
import org.phlegra.wells.internal.project.LoadedWell;
import org.phlegra.wells.internal.project.Source;

/** The wells of the project, and the curves of the chosen one. */
final class WellsPage extends WellPage {
    static final String ID = "wells";

    private static final double ANY = Double.POSITIVE_INFINITY;
    private static final Parameter<String> NAME = Parameter.text("name").required();
    private static final Parameter<Double> X =
            Parameter.number("x", -ANY, ANY).withUnit(Unit.METRE).withLabel("Easting");
    private static final Parameter<Double> Y =
            Parameter.number("y", -ANY, ANY).withUnit(Unit.METRE).withLabel("Northing");

    private static final Parameter<Double> DATUM = Parameter.number("datum", -500, 9000)
            .withUnit(Unit.METRE)
            .withLabel("Datum elevation (KB, DF)")
            .withHelp(
                    "The height from which its depths are measured, such as that of the kelly bushing. Leave it empty for that in the header.");

    WellsPage(FormEditor editor, WellSession session) {
        super(editor, session, ID, "Wells");
    }

    @Override
    protected Runnable create(Composite body) {
        Composite row = Widgets.row(body);
        Widgets.button(row, "Add Logs…", () -> WellFiles.add(session, WellFiles.choose("Add Logs", true)));
        List<Button> forOneWell = List.of(
                forWell(row, "Add Logging Run…", this::addRun),
                forWell(row, "Edit…", this::edit),
                forWell(row, "Locate…", this::locate),
                forWell(row, "Remove", this::remove));
        forOneWell.getFirst().setToolTipText("Add another logging run to this well, to be spliced with it");
        forOneWell.get(2).setToolTipText("Find a file of this well that has moved");
        Button columns = forWell(
                row, "Columns…", well -> tableOf(well).ifPresent(source -> WellFiles.chooseColumns(session, source)));
        columns.setToolTipText("Change the roles and units of the columns of this well's table");
        Widgets.button(row, "Import Survey…", () -> new TableImport(session, "Import Survey").surveys())
                .setToolTipText("Tables of measured depth, inclination and azimuth, for true vertical depths");
        Widgets.button(row, "Curve Aliases…", () -> new AliasesDialog(session::refresh).open())
                .setToolTipText("Add your own names for the common logs");
        Label note = Widgets.note(body, "");
        SashForm halves = Widgets.fill(new SashForm(body, SWT.VERTICAL));
        TableControl wells = new TableControl(Widgets.grid(halves, 1), SWT.BORDER);
        CoverageTable curves = new CoverageTable(Widgets.grid(halves, 1));
        halves.setWeights(2, 3);
        wells.onSelect(() -> wells.selected()
                .ifPresent(index ->
                        session.chooseWell(session.snapshot().wells().get(index).name())));
        wells.onDoubleClick(() -> session.currentWell().ifPresent(this::edit));
        Widgets.contextMenu(wells.widget(), menu -> {
            session.currentWell()
                    .filter(well -> well.entry().trajectory().survey().isPresent())
                    .ifPresent(well -> menu.add(Widgets.action(
                            "Remove Survey",
                            () -> session.editWell(
                                    "Remove Survey",
                                    well.name(),
                                    entry -> entry.withTrajectory(new Trajectory(
                                            Optional.empty(), entry.trajectory().datum()))))));
            menu.add(Exports.table("wells", () -> Optional.of(wells.content())));
        });
        return () -> {
            Optional<LoadedWell> current = session.currentWell();
            wells.show(table(session.snapshot().wells()));
            wells.select(
                    current.map(session.snapshot().wells()::indexOf).stream().toList());
            curves.show(current.flatMap(LoadedWell::prepared));
            forOneWell.forEach(button -> button.setEnabled(current.isPresent()));
            columns.setEnabled(current.flatMap(WellsPage::tableOf).isPresent());
            Widgets.setNote(
                    note,
                    current.map(well -> String.join(
                                    "\n",
                                    Lists.joined(
                                            well.warnings(),
                                            well.prepared().flatMap(WellsPage::trueDepths).stream()
                                                    .toList())))
                            .orElse(
                                    session.isLoaded()
                                            ? "Add LAS files or tables of logs, or drop them here."
                                            : session.whileLoading()));
        };
    }

    private static Optional<Source> tableOf(LoadedWell well) {
        return well.entry().sources().stream()
                .filter(source -> Sheet.EXTENSIONS.contains(
                        source.file().replaceAll(".*\\.", "").toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    private Button forWell(Composite row, String text, Consumer<LoadedWell> action) {
        return Widgets.button(row, text, () -> session.currentWell().ifPresent(action));
    }

    private static Table table(List<LoadedWell> wells) {
        List<Table.Row> rows = new ArrayList<>();
        for (LoadedWell well : wells) {
            Optional<Curve> index = well.prepared().map(Well::index).filter(curve -> curve.size() > 0);
            Optional<Position> position = well.prepared().flatMap(Position::of).or(well.entry()::position);
            rows.add(new Table.Row(List.of(
                    well.name(),
                    well.entry().sources().stream()
                            .map(Source::file)
                            .map(file -> file.replaceAll(".*/", ""))
                            .collect(Collectors.joining(", ")),
                    index.map(WellsPage::span).orElse("no data"),
                    index.map(curve -> Decimals.count(curve.size())).orElse(""),
                    position.map(at -> Decimals.fixed(at.x(), 0)).orElse(""),
                    position.map(at -> Decimals.fixed(at.y(), 0)).orElse(""))));
        }
        return new Table(List.of("Well", "Files", "Depths", "Rows", "Easting (m)", "Northing (m)"), 2, rows);
    }

    /** Returns where a well's vertical depths and its datum come from, if it has either. */
    private static Optional<String> trueDepths(Well well) {
        WellDepths depths = WellDepths.of(well);
        return Optional.of("Vertical depths: " + depths.source() + ". Datum: "
                        + depths.datum().map(DatumElevation::toString).orElse("not known; Edit gives it") + ".")
                .filter(text -> depths.hasPath() || depths.datum().isPresent());
    }

    private static String span(Curve index) {
        DoubleSummaryStatistics range = index.statistics();
        return (Decimals.fixed(range.getMin(), 1) + " to " + Decimals.fixed(range.getMax(), 1) + " "
                        + index.unit().symbol())
                .strip();
    }

    private void addRun(LoadedWell well) {
        WellFiles.read(
                session,
                WellFiles.choose("Add a Run to " + well.name(), true),
                entries -> session.editWell(
                        "Add Logging Run",
                        well.name(),
                        entry -> entry.withSources(Stream.concat(
                                        entry.sources().stream(),
                                        entries.stream().flatMap(added -> added.sources().stream()))
                                .distinct()
                                .toList())));
    }

    private void edit(LoadedWell well) {
        FormPrompt prompt = new FormPrompt("Edit Well", List.of(NAME, X, Y, DATUM)).with(NAME, well.name());
        well.entry().trajectory().datum().ifPresent(height -> prompt.with(DATUM, height));
        well.prepared()
                .flatMap(Position::of)
                .or(well.entry()::position)
                .ifPresent(at -> prompt.with(X, at.x()).with(Y, at.y()));
        prompt.ask(answers -> {
            if (answers.find(X).isPresent() != answers.find(Y).isPresent()) {
                throw new InputException("give both the easting and the northing, or neither");
            }
            Optional<Position> position = answers.find(X).map(x -> new Position(x, answers.get(Y)));
            session.edit(
                    "Edit Well",
                    project -> project.withWell(
                                    well.name(),
                                    entry -> entry.at(position)
                                            .withTrajectory(new Trajectory(
                                                    entry.trajectory().survey(),
                                                    answers.find(DATUM)
                                                            .map(OptionalDouble::of)
                                                            .orElse(OptionalDouble.empty()))))
                            .withWellRenamed(well.name(), answers.get(NAME)));
            session.chooseWell(answers.get(NAME));
        });
    }

    /** Asks for one file, and finds any other that is missing in the same folder. */
    private void locate(LoadedWell well) {
        Predicate<Source> missing = source -> !Files.exists(session.context().resolve(source.file()));
        Source lost = well.entry().sources().stream()
                .filter(missing)
                .findFirst()
                .orElse(well.entry().sources().getFirst());
        for (Path found : WellFiles.choose("Locate " + lost.file(), false)) {
            UnaryOperator<Source> relink = source -> {
                Path candidate = source.file().equals(lost.file())
                        ? found
                        : found.resolveSibling(source.file().replaceAll(".*/", ""));
                boolean wanted = source.file().equals(lost.file()) || missing.test(source) && Files.exists(candidate);
                return wanted ? source.movedTo(session.context().relativise(candidate)) : source;
            };
            session.edit(
                    "Locate File",
                    project -> project.withWells(project.wells().stream()
                            .map(entry -> entry.withSources(
                                    entry.sources().stream().map(relink).toList()))
                            .toList()));
        }
    }

    private void remove(LoadedWell well) {
        session.edit(
                "Remove Well",
                project -> project.withWells(project.wells().stream()
                        .filter(entry -> !entry.name().equals(well.name()))
                        .toList()));
    }
}
