package org.phlegra.ui.ves.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Table;
import org.phlegra.core.internal.project.TextMaps;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.ui.internal.Choosers;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.chart.ChartCanvas;
import org.phlegra.ui.internal.form.FormPrompt;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ves.internal.figure.Profile;
import org.phlegra.ves.internal.figure.SoundingRemarks;
import org.phlegra.ves.internal.project.Station;
import org.phlegra.ves.internal.search.Site;

/** The project's soundings, their places and boreholes, and the section through them. */
final class ProfilePage extends VesPage {

    static final String ID = "profile";
    private static final Parameter<Double> METRES = Parameter.number("metres", -1e8, 1e8);

    private Map<String, String> readerOptions = Map.of();
    private View view = View.SECTION;

    /** What is drawn of the profile, and what that needs. */
    private enum View {
        SECTION(Profile::section, "distances"),
        PSEUDOSECTION(Profile::pseudosection, "distances"),
        MAP(Profile::map, "coordinates, from Import Locations");

        private final Function<Profile, Optional<XyChart>> chart;
        private final String need;

        View(Function<Profile, Optional<XyChart>> chart, String need) {
            this.chart = chart;
            this.need = need;
        }
    }

    ProfilePage(FormEditor editor, VesSession session) {
        super(editor, session, ID, "Profile");
    }

    @Override
    protected Runnable create(Composite body) {
        List<Button> withStations = addButtons(Widgets.row(body));
        Label note = Widgets.note(body, "");
        SashForm halves = Widgets.fill(new SashForm(body, SWT.VERTICAL));
        TableControl table = new TableControl(halves, SWT.BORDER).exportedAs("overview-of-soundings");
        Composite below = Widgets.grid(halves, 1);
        Widgets.choice(Widgets.row(below), "Show", View.class, chosen -> {
            view = chosen;
            refresh();
        });
        ChartCanvas section = Widgets.fill(new ChartCanvas(below, SWT.NONE, "section"));
        halves.setWeights(1, 2);
        table.onSelect(
                () -> table.selected().map(session.project().names()::get).ifPresent(session::choose));
        table.allowEditing(column -> column == 0 || column == 3 || column == 4, this::edit);
        return () -> {
            List<Station> stations = session.project().stations();
            table.show(Table.of(
                    List.of(
                            "Sounding",
                            "Sheet",
                            "Result",
                            "Distance (m)",
                            "Elevation (m)",
                            "Target (m)",
                            "Readings",
                            "Beds in borehole"),
                    3,
                    stations.stream().map(this::cells)));
            table.select(session.station().map(stations::indexOf).stream().toList());
            Optional<XyChart> chart = view.chart.apply(session.results().profile());
            section.showChart(chart);
            withStations.forEach(button -> button.setEnabled(!stations.isEmpty()));
            Widgets.setNote(
                    note,
                    stations.isEmpty()
                            ? "Import field sheets, or drop them here: tables or workbooks with AB/2, MN/2 and readings."
                            : String.join(
                                    "\n",
                                    Lists.joined(
                                            session.readingWarnings(),
                                            session.results().warnings().stream()
                                                    .map(Labels::sentence)
                                                    .toList(),
                                            session.results().profile().unlikeNamesakes(),
                                            List.of("Double-click a name, a distance or an elevation to change it."
                                                    + (chart.isPresent()
                                                            ? ""
                                                            : " The " + Labels.spelling(view)
                                                                    + " needs two inverted soundings with " + view.need
                                                                    + ".")))));
        };
    }

    /** Returns those that need a sounding. */
    private List<Button> addButtons(Composite row) {
        SoundingImports imports = new SoundingImports(session);
        Widgets.button(
                row,
                "Import Sheets…",
                () -> imports.sheets(
                        Choosers.get()
                                .open("Import Sheets", Choosers.FileType.readAs("Field sheets", Sounding.class), true),
                        readerOptions));
        Widgets.button(
                row,
                "Import Options…",
                () -> new FormPrompt("Import Options", Services.algorithms().readerParameters(Sounding.class))
                        .with(readerOptions)
                        .ask(answers -> readerOptions = answers.texts()));
        return List.of(
                Widgets.button(row, "Import Locations…", imports::places),
                Widgets.button(row, "Import Borehole…", imports::borehole),
                Widgets.button(
                        row,
                        "Remove",
                        () -> session.station()
                                .ifPresent(station -> session.edit(
                                        "Remove Sounding",
                                        project -> project.withStations(Lists.without(
                                                project.stations(),
                                                project.stations().indexOf(station)))))),
                Widgets.button(
                        row,
                        "Invert All",
                        () -> session.invert(
                                "Invert All",
                                session.project().stations(),
                                session.project().settings())),
                Widgets.button(row, "Profile Options…", this::askOptions),
                Widgets.button(row, "Export All…", session::exportAll));
    }

    private void askOptions() {
        new FormPrompt("Profile Options", Profile.PARAMETERS)
                .with(session.project().settings())
                .ask(answers -> session.edit(
                        "Change Options",
                        project -> project.withSettings(
                                TextMaps.overlaid(project.settings(), Profile.PARAMETERS, answers.texts()))));
    }

    private List<String> cells(Station station) {
        Optional<SoundingRemarks> remarks = session.results().of(station.name()).map(session::remarksOn);
        return List.of(
                station.name(),
                station.sounding().source().replaceAll(".*/", ""),
                remarks.map(one -> one.verdict() + (one.warnings().isEmpty() ? "" : ", with a warning"))
                        .orElse(""),
                Decimals.rounded(station.site().distance(), 2),
                Decimals.rounded(station.site().elevation(), 2),
                remarks.map(SoundingRemarks::targetInBrief).orElse(""),
                Decimals.count(station.sounding().readings().size()),
                station.site().borehole().isEmpty()
                        ? ""
                        : Decimals.count(station.site().borehole().size()));
    }

    private void edit(int row, int column, String text) {
        Station station = session.project().stations().get(row);
        Site site = station.site();
        if (column == 0) {
            session.edit(
                    "Rename Sounding",
                    project -> project.renamed(station.name(), text.isEmpty() ? station.name() : text));
            session.choose(text);
        } else {
            double value = text.isEmpty() ? column == 3 ? Double.NaN : 0 : METRES.parse(text);
            Site moved = column == 3 ? site.at(value, site.elevation()) : site.at(site.distance(), value);
            session.edit("Move Sounding", project -> project.withStation(station.name(), one -> one.at(moved)));
        }
    }
}
