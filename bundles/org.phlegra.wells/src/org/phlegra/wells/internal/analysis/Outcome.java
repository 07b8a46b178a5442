package org.phlegra.wells.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.core.internal.output.FileNames;
import org.phlegra.figure.internal.report.Report;
import org.phlegra.figure.internal.report.Table;
import org.phlegra.wells.internal.classes.ClassFiles;
import org.phlegra.wells.internal.classes.ClassLog;
import org.phlegra.wells.internal.classes.ClassTable;
import org.phlegra.wells.internal.classes.Classification;
import org.phlegra.wells.internal.classes.Descriptions;
import org.phlegra.wells.internal.classes.ExplainedModel;
import org.phlegra.wells.internal.feature.Feature;
import org.phlegra.wells.internal.figure.ClassReport;

/**
 * A finished classification, and the result that tells of it.
 *
 * @param core descriptions to show beside the classes
 * @param analysis the one that was run, for its parameters
 * @param method the classifier's name
 */
record Outcome(
        Classification classification, Model model, Optional<Descriptions> core, Analysis analysis, String method) {
    private static final int LISTED_MATCHES = 8;

    Result toResult(Context context) {
        context.progress("Describing the classes", 0);
        ClassTable table = ClassTable.of(classification);
        List<String> findings = model instanceof ExplainedModel explained ? explained.findings() : List.of();
        Result result = Result.of(lines(table, findings), summary(table))
                .withValue(model)
                .withValue(classification)
                .withFile("classes.csv", out -> ClassFiles.writeCsv(classification, out))
                .withFile("class-table.csv", table::writeCsv);
        FileNames names = new FileNames();
        for (ClassLog log : classification.logs()) {
            String name = names.unique(log.well().name()) + "-classes.las";
            result = result.withFile(name, out -> ClassFiles.writeLas(classification, log, method, out));
        }

        ClassReport report = new ClassReport(classification, table, core, method);
        report.addOverview(findings, context.warnings());
        report.addLogs();
        if (model instanceof ExplainedModel explained) {
            explained.explain(report.report());
        }
        report.addClassFigures();
        report.addMethod(settings(context));
        return report.report().addTo(result, context);
    }

    private List<String> lines(ClassTable table, List<String> findings) {
        List<ClassLog> logs = classification.logs();
        int skipped = classification.rows() - classification.samples();
        List<String> lines = new ArrayList<>();
        lines.add(method + " of " + ClassReport.wellNames(classification) + ": "
                + Decimals.count(classification.rockTypes(), "class") + " in "
                + Decimals.count(classification.samples(), "sample")
                + (skipped == 0 ? "." : "; no class for " + Decimals.count(skipped, "row") + " lacking a curve."));
        List<String> matches = logs.stream()
                .filter(log -> !log.features().matches().isEmpty())
                .map(log -> "In " + log.well().name() + ", "
                        + String.join("; ", log.features().matches()) + ".")
                .toList();
        matches.stream().limit(LISTED_MATCHES).forEach(lines::add);
        if (matches.size() > LISTED_MATCHES) {
            lines.add("The report lists the curves taken in the other wells.");
        }
        lines.addAll(findings);
        lines.add("");
        lines.addAll(table.toTable(false).toLines());
        return lines;
    }

    private Fields summary(ClassTable table) {
        List<Fields> wells = classification.logs().stream()
                .map(log -> Fields.EMPTY
                        .with("name", log.well().name())
                        .with("rows", log.well().size())
                        .with("samples", log.features().usable().length)
                        .with("depthUnit", log.well().index().unit().text())
                        .withTexts("matches", log.features().matches()))
                .toList();
        Fields own = Fields.EMPTY
                .with("rows", classification.rows())
                .with("samples", classification.samples())
                .with("skipped", classification.rows() - classification.samples())
                .with("classes", classification.rockTypes())
                .with("meanConfusion", classification.confusion().average().orElseThrow())
                .withTexts(
                        "curves",
                        classification.features().features().stream()
                                .map(Feature::text)
                                .toList())
                .withGroups("wells", wells)
                .withGroups("classTable", table.summary());
        // The second time restores any key of ours that the model also used.
        return own.withAll(model.summary()).withAll(own);
    }

    private Table settings(Context context) {
        List<Table.Row> rows = new ArrayList<>();
        for (Parameter<?> parameter : analysis.parameters()) {
            context.find(parameter)
                    .filter(value -> parameter != Report.FIGURES)
                    .ifPresent(value ->
                            rows.add(new Table.Row(List.of(parameter.toString(), spelling(value), parameter.help()))));
        }
        rows.add(new Table.Row(
                List.of("--seed", Long.toString(context.seed()), "The same seed gives the same result.")));
        return new Table(List.of("Option", "Value", "Meaning"), 3, rows);
    }

    private static String spelling(Object value) {
        return switch (value) {
            case Enum<?> choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
            case Path path -> FileNames.name(path);
            case Double number -> Decimals.exact(number);
            case List<?> list -> list.stream().map(Outcome::spelling).collect(Collectors.joining(", "));
            default -> value.toString();
        };
    }
}
