package org.phlegra.facies.internal.analysis;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;
import org.phlegra.facies.internal.figure.ClassReport;
import org.phlegra.facies.internal.figure.FieldContext;
import org.phlegra.facies.internal.figure.MapFigures;
import org.phlegra.facies.internal.figure.RunTracks;
import org.phlegra.facies.internal.model.SavedModel;
import org.phlegra.facies.internal.table.ClassFiles;
import org.phlegra.facies.internal.table.ClassTable;
import org.phlegra.facies.internal.table.IncompleteDepths;
import org.phlegra.facies.internal.table.MappedWells;
import org.phlegra.facies.internal.table.UnfamiliarDepths;
import org.phlegra.facies.internal.validation.ExpectedAccuracy;
import org.phlegra.facies.internal.validation.Scores;
import org.phlegra.figure.report.FigureFormat;
import org.phlegra.figure.report.Report;
import org.phlegra.stratigraphy.internal.section.VelocitySection;
import org.phlegra.stratigraphy.internal.unit.LogUnits;
import org.phlegra.stratigraphy.internal.unit.UnitOptions;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.classlog.Selection;
import org.phlegra.wells.internal.classlog.WellEffects;
import org.phlegra.wells.internal.condition.Casing;
import org.phlegra.wells.internal.condition.ConditionedWells;
import org.phlegra.wells.internal.feature.Gaps;
import org.phlegra.wells.internal.figure.ConditionFigures;
import org.phlegra.wells.internal.figure.Legends;
import org.phlegra.wells.internal.figure.PlugFigures;
import org.phlegra.wells.internal.lithology.Descriptions;
import org.phlegra.wells.internal.plot.Templates;
import org.phlegra.wells.internal.prepare.Settings;

/**
 * A finished classification: all that its views, its files and its report are made from.
 *
 * @param core descriptions to show beside the classes
 * @param map if the model is a Kohonen map
 */
public record ClassificationResult(
        ClassTable table,
        LogUnits units,
        IncompleteDepths incomplete,
        Optional<Descriptions> core,
        Optional<MappedWells> map,
        FieldContext field,
        Provenance provenance) {
    private static final int LISTED_MATCHES = 8;

    /** Finishes a running analysis, and returns its result. */
    static Result finish(
            Analysis analysis,
            Provenance.Account account,
            SavedModel saved,
            Classification classification,
            Optional<Descriptions> core,
            ConditionedWells ready,
            Settings given,
            Context context) {
        Model model = saved.model();
        context.progress("Finding log units", 0);
        UnitOptions options = UnitOptions.of(context);
        LogUnits units = LogUnits.of(classification, options, Map.of(), context.threads(), context::warn);
        if (model.classes().size() == 1) {
            context.warn("the model has only one class, " + model.classes().getFirst()
                    + ", so every depth gets it and its membership says nothing");
        }
        ExpectedAccuracy.of(classification).warnings().forEach(context::warn);
        if (!ready.blanksBadHole()) {
            ready.each().forEach(well -> Casing.check(well.blanked(), context::warn));
        }
        WellEffects.checkCurves(classification.featureLogs(), classification.features(), context::warn);
        WellEffects.checkClasses(classification, context::warn);
        FieldContext field = FieldContext.of(units, ready, given, context);
        Provenance provenance = Provenance.of(account, analysis, model, classification, context);
        return new ClassificationResult(
                        ClassTable.of(classification),
                        units,
                        IncompleteDepths.of(classification),
                        core,
                        MappedWells.of(saved.predictor(), saved.facies(), classification),
                        field,
                        provenance)
                .toResult(context.find(Report.FIGURES).orElse(List.of()))
                .writtenOn(context.threads())
                .withValue(model)
                .withValue(options);
    }

    public Classification classification() {
        return table.classification();
    }

    /** Returns it with the log plots of its report laid out by other templates. */
    public ClassificationResult with(Templates templates) {
        return new ClassificationResult(table, units, incomplete, core, map, field.with(templates), provenance);
    }

    /** Returns what it adds to a plot of its wells. */
    public RunTracks tracks() {
        return new RunTracks(provenance.method(), units, incomplete, map, field);
    }

    /** Returns the accuracy to expect in each well whose memberships are probabilities. */
    public ExpectedAccuracy expected() {
        return ExpectedAccuracy.of(classification());
    }

    /** Returns how it did on descriptions that it was not shown, if there were any. */
    public Optional<Scores> scores() {
        return Scores.in(provenance.fit());
    }

    /** Returns the lines, the summary and the files, with the report's figures in some formats. */
    public Result toResult(List<FigureFormat> formats) {
        Classification classification = classification();
        Result result = Result.of(lines(), summary())
                .withValue(this)
                .withValue(classification)
                .withFile("classes.csv", out -> ClassFiles.writeCsv(classification, out))
                .withFile("class-table.csv", table::writeCsv)
                .withFile("units.csv", units::writeUnits)
                .withFile("beds.csv", units::writeBeds);
        result = field.ready().addTo(result);
        if (!field.plugs().byWell().isEmpty()) {
            result = result.withFile("plugs-by-class.csv", field.plugs()::writeCsv);
        }
        Optional<VelocitySection> section = field.section();
        if (section.isPresent()) {
            result = result.withTable("velocity-section", section.get().table());
        }
        Optional<Scores> scores = scores();
        if (scores.isPresent()) {
            result = result.withFile("validation.csv", scores.get()::writeCsv);
        }
        UnfamiliarDepths unfamiliar = new UnfamiliarDepths(classification);
        if (unfamiliar.samples() > 0) {
            result = result.withFile("unfamiliar.csv", unfamiliar::writeCsv);
        }
        if (classification.gaps() != Gaps.SKIP || incomplete.samples() > 0) {
            result = result.withFile("incomplete.csv", incomplete::writeCsv);
        }
        FileNames names = new FileNames();
        for (ClassLog log : classification.logs()) {
            result = result.withFile(names.unique(log.well().name()) + "-classes.las", out -> writeLas(log, out));
        }
        return Report.addTo(result, this::report, formats);
    }

    /** Writes the classes of one well as LAS. */
    public void writeLas(ClassLog log, OutputStream out) throws IOException {
        ClassFiles.writeLas(classification(), log, provenance.method(), out);
    }

    private Report report() {
        ClassReport report = new ClassReport(table, units, core, field, provenance.method());
        report.addOverview(findings(), provenance.warnings());
        report.addExpected(expected());
        scores().ifPresent(report::addValidation);
        map.ifPresent(sheet -> new MapFigures(sheet, Selection.NONE).addTo(report.report()));
        ConditionFigures.addTo(report.report(), field.ready());
        report.addLogs(tracks());
        PlugFigures.addTo(report.report(), field.plugs(), Legends.of(classification()));
        report.addUnits();
        provenance.validity().ifPresent(curves -> curves.addTo(report.report()));
        report.addClassFigures();
        report.addMethod(provenance.settings());
        return report.report();
    }

    /** Returns what was found besides the classes, in sentences. */
    public List<String> findings() {
        return Stream.of(
                        provenance.notes().stream(),
                        field.ready().findings().stream(),
                        provenance.validity().stream().flatMap(curves -> curves.findings().stream()),
                        map.map(wells -> wells.model().finding()).stream(),
                        scores().map(Scores::finding).stream(),
                        expected().finding().stream(),
                        classification()
                                .costs()
                                .map(
                                        costs ->
                                                "Each depth has the class of the least expected cost, which need not be the most probable.")
                                .stream(),
                        incomplete.finding().stream(),
                        new UnfamiliarDepths(classification()).finding().stream(),
                        field.plugs().finding().stream(),
                        Stream.of(units.finding()),
                        units.findingsOnVelocities().stream())
                .flatMap(sentences -> sentences)
                .toList();
    }

    /** Returns the first line of the findings. */
    public String headline() {
        Classification classification = classification();
        int skipped = classification.rows() - field.ready().excluded() - classification.samples();
        return provenance.method() + " of " + ClassReport.wellNames(classification) + ": "
                + Decimals.count(classification.rockTypes(), "class") + " in "
                + Decimals.count(classification.samples(), "sample")
                + (" " + field.ready().scope()).stripTrailing()
                + (skipped == 0
                        ? "."
                        : "; no class for " + Decimals.count(skipped, "row")
                                + (classification.gaps() == Gaps.SKIP
                                        ? " lacking an input."
                                        : " without any reading."));
    }

    /** Returns a sentence for each well in which a curve was found under another name or in another unit. */
    public List<String> matches() {
        return classification().featureLogs().stream()
                .flatMap(log -> log.sentenceOnMatches().stream())
                .toList();
    }

    private List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(headline()));
        new WellInput(classification().features(), classification().featureLogs(), field.ready())
                .gapHint("gives those a class too")
                .ifPresent(lines::add);
        List<String> matches = matches();
        matches.stream().limit(LISTED_MATCHES).forEach(lines::add);
        if (matches.size() > LISTED_MATCHES) {
            lines.add("The report lists the curves taken in the other wells.");
        }
        lines.addAll(findings());
        lines.add("");
        lines.addAll(table.toTable(false).toLines());
        scores().map(Scores::byWell).filter(wells -> wells.rows().size() > 1).ifPresent(wells -> {
            lines.add("");
            lines.addAll(wells.shortened().toLines());
        });
        ExpectedAccuracy expected = expected();
        if (expected.wells().size() > 1) {
            lines.add("");
            lines.addAll(expected.table().shortened().toLines());
        }
        return lines;
    }

    private Fields summary() {
        Classification classification = classification();
        List<Fields> wells = new ArrayList<>();
        for (ClassLog log : classification.logs()) {
            wells.add(Fields.EMPTY
                    .with("name", log.well().name())
                    .with("rows", log.well().size())
                    .with("samples", log.features().usable().length)
                    .with("incomplete", incomplete.samples(wells.size()))
                    .withAll(ExpectedAccuracy.Estimate.of(log)
                            .map(ExpectedAccuracy.Estimate::toFields)
                            .orElse(Fields.EMPTY))
                    .with("depthUnit", log.well().index().unit().text())
                    .withTexts("matches", log.features().matches()));
        }
        Fields own = Fields.EMPTY
                .with("rows", classification.rows())
                .with("samples", classification.samples())
                .with("skipped", classification.rows() - classification.samples())
                .with("gaps", Labels.spelling(classification.gaps()))
                .with("incomplete", incomplete.samples())
                .with("unfamiliar", new UnfamiliarDepths(classification).samples())
                .with("classes", classification.rockTypes())
                .with("meanConfusion", classification.confusion().average().orElseThrow())
                .withTexts("curves", classification.features().texts())
                .withGroups("wells", wells)
                .withGroups("classTable", table.summary())
                .withGroups("units", units.summary());
        // The second time restores any key of ours that the model also used.
        return own.withAll(provenance.fit()).withAll(own);
    }
}
