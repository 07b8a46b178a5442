package org.phlegra.facies.internal.figure;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Table;
import org.phlegra.core.service.Phlegra;
import org.phlegra.core.util.Decimals;
import org.phlegra.facies.internal.table.ClassTable;
import org.phlegra.facies.internal.table.IncompleteDepths;
import org.phlegra.facies.internal.validation.ExpectedAccuracy;
import org.phlegra.facies.internal.validation.Scores;
import org.phlegra.figure.Axis;
import org.phlegra.figure.report.Report;
import org.phlegra.stratigraphy.internal.section.VelocitySection;
import org.phlegra.stratigraphy.internal.unit.LogUnits;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.classlog.Selection;
import org.phlegra.wells.internal.feature.Gaps;
import org.phlegra.wells.internal.figure.Scales;
import org.phlegra.wells.internal.geometry.DepthConverter;
import org.phlegra.wells.internal.geometry.WellDepths;
import org.phlegra.wells.internal.lithology.Descriptions;
import org.phlegra.wells.internal.plot.WellPlot;

/** Writes the sections that the report of every classifier has. */
public final class ClassReport {
    /** More would make the report slow to open. Every well is still in the tables and the files. */
    private static final int PLOTTED_WELLS = 8;

    private static final int CORRELATED_WELLS = 32;
    private static final int WELLS_ABREAST = 4;
    private static final int CROSSPLOTTED_FEATURES = 6;

    private static final String TICKS =
            " A tick at the right edge of the class column is a bed too thin for this scale.";

    private final Classification classification;
    private final ClassTable table;
    private final LogUnits units;
    private final Optional<Descriptions> core;
    private final FieldContext field;
    private final List<Axis> scales;
    private final Report report;
    private final Set<String> told = new HashSet<>();

    public ClassReport(
            ClassTable table, LogUnits units, Optional<Descriptions> core, FieldContext field, String method) {
        this.field = field;
        this.classification = table.classification();
        this.units = units;
        this.table = table;
        this.core = core;
        this.scales = Scales.of(classification);
        String curves = String.join(", ", classification.features().texts());
        this.report = new Report("Electrofacies of " + wellNames(classification), method + " on " + curves);
    }

    /** Returns the names of up to three wells, or else their number. */
    public static String wellNames(Classification classification) {
        List<ClassLog> logs = classification.logs();
        return logs.size() > 3
                ? logs.size() + " wells"
                : logs.stream().map(log -> log.well().name()).collect(Collectors.joining(", "));
    }

    public Report report() {
        return report;
    }

    /** Adds the headline figures, the findings, the warnings and the class table. */
    public void addOverview(List<String> findings, List<String> warnings) {
        double thickness = table.entries().stream()
                .mapToDouble(ClassTable.Entry::thickness)
                .sum();
        report.facts(List.of(
                new Report.Fact(Integer.toString(classification.rockTypes()), "classes"),
                new Report.Fact(
                        Decimals.count(classification.samples()),
                        "samples, of " + Decimals.count(classification.rows(), "row")),
                new Report.Fact(
                        Decimals.count(Math.round(thickness)) + " "
                                + classification.depthUnit().symbol(),
                        "of log classified, in "
                                + WellDepths.of(classification.logs().getFirst().well())
                                        .asLogged()
                                        .heading()),
                classification.isGraded()
                        ? new Report.Fact(
                                Decimals.percent(classification.ambiguousShare()),
                                "ambiguous (confusion > " + Classification.AMBIGUOUS + ")")
                        : new Report.Fact("Hard", "classes: no measure of doubt")));
        classification.logs().stream()
                .map(log -> log.well().header().getOrDefault("NOTE", ""))
                .filter(note -> !note.isEmpty())
                .distinct()
                .forEach(note -> report.paragraph("Note in the well's header: " + note));
        findings.forEach(report::paragraph);
        told.addAll(warnings);
        report.warnings(warnings)
                .heading("The classes")
                .table(
                        table.toTable(true),
                        "Mean ± standard deviation of the samples of each class, in the"
                                + " curves' own units. For a curve used as its logarithm the geometric mean is the more typical value. A bed is an unbroken run of one class.");
    }

    /** Adds the log plots, their gaps, and the comparison with the described lithology. */
    public void addLogs(RunTracks run) {
        List<ClassLog> logs = classification.logs();
        List<Integer> wells = IntStream.range(0, logs.size())
                .filter(well -> logs.get(well).extent().isPresent())
                .boxed()
                .toList();
        LogFigures figures = new LogFigures(run, core);
        report.heading("Logs");
        if (wells.size() > 1) {
            for (int first = 0; first < Math.min(wells.size(), CORRELATED_WELLS); first += WELLS_ABREAST) {
                List<Integer> some = wells.subList(first, Math.min(wells.size(), first + WELLS_ABREAST));
                report.figure(
                        "wells",
                        figures.correlation(some),
                        "The wells on one scale of depth. Solid lines join the tops that they share, and dashed ones the contacts of like units, which is a first guess."
                                + TICKS);
            }
            report.table(ShareTables.byWell(classification), "The share of each class in each well.");
        }
        if (wells.size() > PLOTTED_WELLS) {
            report.paragraph("The first " + PLOTTED_WELLS + " wells are drawn in full. To draw another, apply the"
                    + " saved model to it.");
        }
        WellPlot plot = figures.layOut(
                wells.stream().limit(PLOTTED_WELLS).toList(), field.templates().forReport());
        report.warnings(plot.warnings().stream()
                .filter(warning -> !told.contains(warning))
                .toList());
        plot.columns().forEach(column -> addWell(plot, column));
        addGaps(run.incomplete());
        core.ifPresent(given -> report.heading("Against the core")
                .table(
                        ShareTables.byDescription(classification, given),
                        "How the samples of each described lithology fall into the classes."));
    }

    private void addWell(WellPlot plot, WellPlot.Column column) {
        ClassLog log = column.classes().orElseThrow();
        boolean first = column == plot.columns().getFirst();
        String name = log.well().name();
        Interval extent = log.extent().orElseThrow();
        String guide = !classification.isGraded()
                ? TICKS
                : TICKS + " Confusion is 0 where one class takes all and 1 where two tie: pale spikes are sharp"
                        + " contacts, and a dark block is a gradual transition, a rock between two classes, or a gap in the curves.";
        report.figure(
                "logs-" + name,
                LogFigures.plot(plot, column, extent, 960),
                name + span(extent, column) + (first ? guide : ""));
        if (classification.logs().size() <= 2 && classification.isGraded()) {
            LogFigures.mostConfused(log)
                    .ifPresent(detail -> report.figure(
                            "detail-" + name,
                            LogFigures.plot(plot, column, detail, 660),
                            "Close-up of " + name + span(detail, column)
                                    + " Here the classes are least sure, so a look at core or"
                                    + " cuttings would tell the most."));
        }
    }

    private static String span(Interval logged, WellPlot.Column column) {
        DepthConverter depths = column.converter();
        Interval interval = depths.drawn(logged);
        int decimals = Decimals.decimalsFor(interval.thickness(), 2);
        return " from " + Decimals.fixed(interval.top(), decimals) + " to "
                + (Decimals.fixed(interval.base(), decimals) + " "
                                + column.panel().depthUnit())
                        .stripTrailing() + " " + depths.heading() + ".";
    }

    /** Adds how much of each well was classified from fewer curves, if any was. */
    private void addGaps(IncompleteDepths incomplete) {
        if (incomplete.samples() > 0) {
            report.heading("Gaps")
                    .table(
                            incomplete.table(),
                            "The share of each well's samples that lack a curve, and were classified from the others. The Gaps track and incomplete.csv say where.");
        }
    }

    /** Adds the log units of each well, and the velocity section. */
    public void addUnits() {
        report.heading("Log units")
                .paragraph(
                        "A homogeneous unit is one class. An interbedded one has beds of several."
                                + " In a transition the logs change gradually from one rock to another. A unit's velocity is"
                                + " measured by its own sonic log; where that covers less than all of it, its classes stand in for the rest.");
        for (int well = 0; well < Math.min(classification.logs().size(), PLOTTED_WELLS); well++) {
            if (!units.byWell().get(well).isEmpty()) {
                report.table(
                        units.table(well, field.reference()),
                        "The units of " + classification.logs().get(well).well().name()
                                + ". Every bed is in beds.csv.");
            }
        }
        field.section()
                .filter(section -> section.wells().size() <= VelocitySection.MOST_DRAWN)
                .ifPresent(section -> {
                    report.heading("Velocity section").figure("velocity-section", section.figure(), section.caption());
                    field.map()
                            .ifPresent(map -> report.figure(
                                    "map", map, "The wells from above, with their paths and the line of the section."));
                });
    }

    /** Adds the distributions and the crossplots. */
    public void addClassFigures() {
        ClassFigures figures = new ClassFigures(classification, scales, Selection.NONE);
        report.heading("Distributions")
                .figure(
                        "distributions",
                        figures.distributions(),
                        "Each curve within each class. Every histogram is scaled to its own peak. Two peaks suggest"
                                + " that a class holds two rocks.");
        if (scales.size() > 1) {
            int shown = Math.min(scales.size(), CROSSPLOTTED_FEATURES);
            String which =
                    shown < scales.size() ? "Each pair of the first " + shown + " curves" : "Each pair of curves";
            report.heading("Crossplots")
                    .figure("crossplots", figures.crossplots(shown), which + ". A disc marks the median of a class.");
        }
    }

    /** Adds where the data came from, and the settings. */
    public void addMethod(Table settings) {
        List<Table.Row> rows = classification.logs().stream()
                .map(log -> new Table.Row(List.of(
                        log.well().name(),
                        CurveFinder.fileName(log.well()),
                        log.features().matches().isEmpty()
                                ? "as named"
                                : String.join("; ", log.features().matches()),
                        Decimals.count(log.well().size()),
                        Decimals.count(log.features().usable().length))))
                .toList();
        report.heading("Data and settings")
                .table(
                        new Table(List.of("Well", "File", "Curves", "Rows", "Classified"), 3, rows),
                        classification.gaps() == Gaps.SKIP
                                ? "A row that lacks one of the curves gets no class."
                                : "Only a row without any reading gets no class.");
        field.depths().ifPresent(depths -> report.table(depths, "Where the true depths of each well come from."));
        report.table(settings, "Made by Phlegra " + Phlegra.version() + ".");
    }

    public void addExpected(ExpectedAccuracy expected) {
        if (!expected.wells().isEmpty()) {
            report.heading("Accuracy to expect")
                    .table(
                            expected.table().shortened(),
                            "The mean probability of the classes over the whole of each well, without the depths that keep their own description."
                                    + " The range allows for how wells differ, but not for much of a rock that was never described.");
        }
    }

    public void addValidation(Scores scores) {
        report.heading("Validation")
                .table(
                        scores.matrix(),
                        "Samples that the classifier was not shown: a row for what was described, a column for what it"
                                + " said. Recall is the share of a rock that was found; precision, how often its name was right.")
                .table(
                        scores.byConfusion(),
                        "How far the confusion index can be trusted: recognition should fall as it rises.");
        if (!scores.byMembership().rows().isEmpty()) {
            report.table(
                    scores.byMembership(),
                    "Memberships are probabilities if they agree with the share that was recognised. Here the two differ by "
                            + Decimals.fixed(scores.fields().number("calibrationError"), 3)
                            + " on average, which is the calibration error.");
        }
        if (scores.byWell().rows().size() > 1) {
            report.table(
                    scores.byWell(), "Recognition in each well, beside that of always naming the commonest class.");
        }
    }
}
