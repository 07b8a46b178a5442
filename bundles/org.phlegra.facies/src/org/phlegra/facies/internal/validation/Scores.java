package org.phlegra.facies.internal.validation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.CsvOutput;
import org.phlegra.core.util.Decimals;

/** The figures of a {@link Validation}, for people. */
public record Scores(Fields fields) {
    /** Their key in a summary. */
    public static final String KEY = "validation";

    /** Returns the scores in a summary, if it has any. */
    public static Optional<Scores> in(Fields summary) {
        return summary.has(KEY) && summary.group(KEY).has("byConfusion")
                ? Optional.of(new Scores(summary.group(KEY)))
                : Optional.empty();
    }

    /** Returns the wells that were scored, given the figures of a validation or none. */
    public static List<String> wellNames(Fields figures) {
        return figures.has("wells")
                ? figures.groups("wells").stream()
                        .map(well -> well.text("name"))
                        .toList()
                : List.of();
    }

    /** Returns the result in a few sentences. */
    public String finding() {
        String how = switch (fields.text("method")) {
            case "wells" -> "With each well left out in turn";
            case "stretches" -> "In a cross-validation over stretches of the descriptions";
            default -> "Against the core";
        };
        String mean = fields.groups("wells").size() > 1
                ? "mean of the wells " + Decimals.percent(fields.number("meanAccuracy")) + ", "
                : "";
        return how + ", " + Decimals.percent(fields.number("accuracy")) + " of "
                + Decimals.count(fields.integer("samples"), "sample")
                + " were recognised (" + mean + "macro-F1 " + Decimals.fixed(fields.number("macroF1"), 2)
                + "). Always naming the commonest class gives "
                + Decimals.percent(fields.number("baseline")) + "." + details();
    }

    /** The scores of a run that an earlier release stored have none of these. */
    private String details() {
        StringBuilder text = new StringBuilder();
        if (fields.has("unanswered") && fields.integer("unanswered") > 0) {
            text.append(" The ")
                    .append(Decimals.count(fields.integer("unanswered"), "sample"))
                    .append(" without a class counted as wrong");
            text.append(
                    Double.isNaN(fields.number("answeredAccuracy"))
                            ? "."
                            : "; of the others, " + Decimals.percent(fields.number("answeredAccuracy"))
                                    + " were right.");
        }
        if (fields.has("incomplete")) {
            Fields incomplete = fields.group("incomplete");
            text.append(" Of the ")
                    .append(Decimals.count(incomplete.integer("samples")))
                    .append(" classified from fewer curves, ")
                    .append(Decimals.percent(incomplete.number("accuracy")))
                    .append(" were right.");
        }
        if (fields.has("meanCost")) {
            text.append(" The mean cost is ")
                    .append(Decimals.significant(fields.number("meanCost"), 3))
                    .append('.');
        }
        return text.toString();
    }

    /** Returns the confusion matrix, with the recall and the precision of each class. */
    public Table matrix() {
        List<String> names = fields.texts("classes");
        double[][] matrix = fields.rows("matrix");
        double[] predicted = Stream.of(matrix).reduce(MathArrays::ebeAdd).orElseThrow();
        int columns = names.size() + (predicted[names.size()] > 0 ? 1 : 0);
        List<Table.Row> rows = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            double described = StatUtils.sum(matrix[k]);
            Stream<String> first =
                    Stream.of(names.get(k), share(matrix[k][k], described), share(matrix[k][k], predicted[k]));
            Stream<String> counts = Arrays.stream(matrix[k])
                    .limit(columns)
                    .mapToObj(count -> count == 0 ? "" : Decimals.count((long) count));
            rows.add(new Table.Row(Stream.concat(first, counts).toList()));
        }
        Stream<String> headings =
                Stream.concat(names.stream(), Stream.of("Other or none")).limit(columns);
        return new Table(
                Stream.concat(Stream.of("Described as", "Recall", "Precision"), headings)
                        .toList(),
                1,
                rows);
    }

    private static String share(double part, double whole) {
        return whole > 0 ? Decimals.percent(part / whole) : "";
    }

    /** Writes the confusion matrix as plain counts. */
    public void writeCsv(OutputStream out) throws IOException {
        List<String> names = fields.texts("classes");
        CsvOutput csv = new CsvOutput(out).text("DESCRIBED").texts(names).text("OTHER");
        csv.endRow();
        double[][] matrix = fields.rows("matrix");
        for (int k = 0; k < names.size(); k++) {
            csv.text(names.get(k));
            Arrays.stream(matrix[k]).forEach(csv::number);
            csv.endRow();
        }
        csv.flush();
    }

    public Table byWell() {
        return table("Well", "wells", well -> well.text("name"));
    }

    public Table byConfusion() {
        return table("Confusion index", "byConfusion", Scores::band);
    }

    /** Returns how often calls were right, by the membership of their class. */
    public Table byMembership() {
        return table("Membership", "byMembership", Scores::band);
    }

    private static String band(Fields band) {
        return Decimals.fixed(band.number("from"), 1) + " to " + Decimals.fixed(band.number("to"), 1);
    }

    private Table table(String heading, String key, Function<Fields, String> name) {
        List<Fields> groups = fields.has(key) ? fields.groups(key) : List.of();
        return Table.of(
                List.of(heading, "Samples", "Recognised", "Mean membership", "Commonest class"),
                1,
                groups.stream()
                        .map(group -> List.of(
                                name.apply(group),
                                Decimals.count(group.integer("samples")),
                                Decimals.percent(group.number("accuracy")),
                                group.has("meanMembership") ? Decimals.percent(group.number("meanMembership")) : "",
                                Decimals.percent(group.number("baseline")))));
    }
}
