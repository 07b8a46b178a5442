package org.phlegra.facies.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.CsvOutput;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.classlog.Selection;
import org.phlegra.wells.internal.feature.Feature;
import org.phlegra.wells.internal.feature.MeanAndDeviation;
import org.phlegra.wells.internal.geometry.DepthConverter;
import org.phlegra.wells.internal.geometry.DepthReference;
import org.phlegra.wells.internal.geometry.WellDepths;
import org.phlegra.wells.internal.lithology.Facies;

/** What each class is like: Table 2 of Rabaute and others (2003), over the samples whose MCM it is. */
public record ClassTable(Classification classification, List<Entry> entries) {

    /**
     * One class.
     *
     * @param thickness summed over all wells, in the classification's depth unit
     * @param verticalThickness the same in true vertical depth, in which a well that does not know its path is taken to be vertical
     * @param features of each feature as the classifier saw it
     * @param shown of each feature as people see it: a resistivity, not its logarithm
     */
    public record Entry(
            Facies facies,
            int samples,
            double share,
            double thickness,
            double verticalThickness,
            int beds,
            double meanConfusion,
            List<MeanAndDeviation> features,
            List<MeanAndDeviation> shown) {}

    public static ClassTable of(Classification classification) {
        List<DepthConverter> vertical = classification.logs().stream()
                .map(log -> DepthConverter.of(log.well(), Optional.of(DepthReference.TVD), classification.depthUnit()))
                .toList();
        return new ClassTable(
                classification,
                IntStream.range(0, classification.facies().size())
                        .mapToObj(k -> entry(classification, k, vertical))
                        .toList());
    }

    /** Tells whether the vertical thicknesses say more than those along the logs. */
    private boolean hasPaths() {
        return classification.logs().stream()
                .anyMatch(log -> DepthReference.of(log.well()) == DepthReference.MD
                        && WellDepths.of(log.well()).hasPath());
    }

    private static Entry entry(Classification all, int k, List<DepthConverter> vertical) {
        double verticalThickness = 0;
        int samples = 0;
        int beds = 0;
        double thickness = 0;
        double confusion = 0;
        for (int well = 0; well < all.logs().size(); well++) {
            ClassLog log = all.logs().get(well);
            double bedTop = 0;
            double scale = log.features().depthScaleTo(all.depthUnit());
            for (int row : log.rowsOf(k).toArray()) {
                samples++;
                beds += log.startsBed(row) ? 1 : 0;
                thickness += scale * (log.depths().base(row) - log.depths().top(row));
                bedTop = log.startsBed(row) ? log.depths().top(row) : bedTop;
                verticalThickness += log.startsBed(row + 1)
                        ? vertical.get(well).thickness(bedTop, log.depths().base(row))
                        : 0;
                confusion += log.confusion()[row];
            }
        }
        List<MeanAndDeviation> features = new ArrayList<>();
        List<MeanAndDeviation> shown = new ArrayList<>();
        double[][] values = all.values(k, Selection.NONE);
        for (int i = 0; i < values.length; i++) {
            features.add(MeanAndDeviation.of(values[i]));
            Feature feature = all.features().get(i);
            shown.add(feature.isLogarithm() ? MeanAndDeviation.of(feature.shown(values[i])) : features.getLast());
        }
        double share = (double) samples / all.samples();
        return new Entry(
                all.facies().get(k),
                samples,
                share,
                thickness,
                verticalThickness,
                beds,
                confusion / samples,
                features,
                shown);
    }

    /** Returns the table for people; the short one fits a terminal. */
    public Table toTable(boolean full) {
        String unit = classification.depthUnit().symbol();
        boolean paths = full && hasPaths();
        List<String> headings = new ArrayList<>(List.of("Class", "Samples", "Share"));
        classification.features().features().forEach(feature -> headings.add(classification.label(feature)));
        List<Feature> features = classification.features().features();
        int[] logarithms = IntStream.range(0, features.size())
                .filter(i -> features.get(i).isLogarithm())
                .toArray();
        boolean graded = classification.isGraded();
        if (full) {
            Arrays.stream(logarithms).forEach(i -> headings.add(features.get(i).shownName() + " geometric"));
            Stream.of(
                            WellDepths.of(classification.logs().getFirst().well())
                                    .asLogged()
                                    .heading(),
                            "TVD")
                    .limit(paths ? 2 : 1)
                    .forEach(kind -> headings.add(Labels.withUnit("Thickness", (unit + " " + kind).strip())));
            headings.addAll(List.of("Beds", "Mean confusion"));
        }
        List<Table.Row> rows = new ArrayList<>();
        for (Entry entry : entries) {
            List<String> cells = new ArrayList<>(
                    List.of(entry.facies.name(), Decimals.count(entry.samples), Decimals.percent(entry.share)));
            entry.shown.forEach(spread -> cells.add(spread.toString()));
            if (full) {
                Arrays.stream(logarithms)
                        .forEach(i -> cells.add(Decimals.significant(
                                features.get(i).shown(entry.features.get(i).mean()), 3)));
                DoubleStream.of(entry.thickness, entry.verticalThickness)
                        .limit(paths ? 2 : 1)
                        .forEach(thickness -> cells.add(Decimals.fixed(thickness, 1)));
                cells.addAll(List.of(Decimals.count(entry.beds), graded ? Decimals.fixed(entry.meanConfusion, 2) : ""));
            }
            rows.add(new Table.Row(cells, Optional.of(entry.facies.colour()), false));
        }
        return new Table(headings, 1, rows);
    }

    public List<Fields> summary() {
        return entries.stream()
                .map(entry -> Fields.EMPTY
                        .with("name", entry.facies.name())
                        .with("samples", entry.samples)
                        .with("thickness", entry.thickness)
                        .with("beds", entry.beds)
                        .with("meanConfusion", entry.meanConfusion)
                        .with(
                                "mean",
                                entry.features.stream()
                                        .mapToDouble(MeanAndDeviation::mean)
                                        .toArray())
                        .with(
                                "deviation",
                                entry.features.stream()
                                        .mapToDouble(MeanAndDeviation::deviation)
                                        .toArray()))
                .toList();
    }

    /** Writes a row per class. A logarithm comes both as itself and as its curve. */
    public void writeCsv(OutputStream out) throws IOException {
        List<Feature> features = classification.features().features();
        CsvOutput csv = new CsvOutput(out);
        csv.texts(List.of("CLASS", "SAMPLES", "SHARE", "THICKNESS", "BEDS", "MEAN_CONFUSION"));
        for (Feature feature : features) {
            csv.text("MEAN " + feature.shownLabel()).text("SD " + feature.shownLabel());
            if (feature.isLogarithm()) {
                csv.text("MEAN " + feature.text()).text("SD " + feature.text());
            }
        }
        boolean paths = hasPaths();
        csv.texts(paths ? List.of("THICKNESS_TVD") : List.of()).endRow();
        for (Entry entry : entries) {
            csv.text(entry.facies.name()).number(entry.samples).number(Decimals.round(entry.share, 6));
            csv.number(Decimals.round(entry.thickness, 4))
                    .number(entry.beds)
                    .number(Decimals.round(entry.meanConfusion, 6));
            for (int i = 0; i < features.size(); i++) {
                csv.number(entry.shown.get(i).mean()).number(entry.shown.get(i).deviation());
                if (features.get(i).isLogarithm()) {
                    csv.number(entry.features.get(i).mean())
                            .number(entry.features.get(i).deviation());
                }
            }
            csv.texts(paths ? List.of(Decimals.rounded(entry.verticalThickness, 4)) : List.of())
                    .endRow();
        }
        csv.flush();
    }
}
