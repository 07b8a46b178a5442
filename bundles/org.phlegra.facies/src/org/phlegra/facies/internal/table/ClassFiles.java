package org.phlegra.facies.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.HeaderItem;
import org.phlegra.core.data.LasWriter;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.CsvOutput;
import org.phlegra.core.util.Decimals;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.classlog.DepthUnitColumn;
import org.phlegra.wells.internal.lithology.Facies;

/** Writes the class of every input row, as one CSV table and as a LAS file per well. */
public final class ClassFiles {
    private static final int DECIMALS = 8;

    private ClassFiles() {}

    /** A row of a well, by its place in the well and in that well's class log. */
    private record Place(ClassLog log, int wellRow, int logRow) {}

    /** Writes {@code classes.csv}. Rows come as they did in the input, even where a table mixes its wells. */
    public static void writeCsv(Classification classification, OutputStream out) throws IOException {
        CsvOutput csv = new CsvOutput(out).texts(List.of("WELL", "DEPTH", "CLASS", "CONFUSION"));
        classification.facies().forEach(facies -> csv.text("MEMBERSHIP_" + facies.name()));
        DepthUnitColumn units = new DepthUnitColumn(classification);
        csv.texts(units.headings()).endRow();
        Map<String, List<ClassLog>> bySource = classification.logs().stream()
                .collect(Collectors.groupingBy(log -> log.well().source(), LinkedHashMap::new, Collectors.toList()));
        for (List<ClassLog> logs : bySource.values()) {
            for (Place place : inFileOrder(logs)) {
                ClassLog log = place.log;
                int k = log.classes()[place.logRow];
                csv.text(log.well().name()).number(log.well().index().value(place.wellRow));
                csv.text(k < 0 ? "" : classification.facies().get(k).name());
                csv.number(Decimals.round(log.confusion()[place.logRow], DECIMALS));
                for (double[] memberships : log.memberships()) {
                    csv.number(Decimals.round(memberships[place.logRow], DECIMALS));
                }
                units.write(csv, log).endRow();
            }
        }
        csv.flush();
    }

    private static List<Place> inFileOrder(List<ClassLog> logs) {
        // A LAS file has one well, whose rows need no sorting.
        if (logs.size() == 1) {
            int[] order = logs.getFirst().features().order();
            Place[] places = new Place[order.length];
            for (int row = 0; row < order.length; row++) {
                places[order[row]] = new Place(logs.getFirst(), order[row], row);
            }
            return List.of(places);
        }
        return logs.stream()
                .flatMap(log -> IntStream.range(0, log.classes().length)
                        .mapToObj(row -> new Place(log, log.features().order()[row], row)))
                .sorted(Comparator.comparingInt(
                                (Place place) -> place.log.well().line(place.wellRow))
                        .thenComparingInt(Place::wellRow))
                .toList();
    }

    /** Writes one well as LAS 2.0, with classes as numbers from 1 and their names in the header. */
    public static void writeLas(Classification classification, ClassLog log, String method, OutputStream out)
            throws IOException {
        List<Curve> curves = new ArrayList<>();
        curves.add(log.well().index());
        double[] numbers = Arrays.stream(log.classes())
                .mapToDouble(k -> k < 0 ? Double.NaN : k + 1)
                .toArray();
        curves.add(curve("CLASS", "Class of the largest membership", numbers, log));
        curves.add(curve("CONFUSION", "Confusion index, 0 (sure) to 1 (tied)", log.confusion(), log));
        List<String> notes = new ArrayList<>();
        notes.add("Classified by Phlegra: " + method + " on " + classification.features());
        for (int k = 0; k < classification.facies().size(); k++) {
            String title = classification.facies().get(k).title();
            curves.add(curve("MEMBERSHIP_" + (k + 1), "Membership of " + title, log.memberships()[k], log));
            if (!title.equals("Class " + (k + 1))) {
                notes.add("CLASS " + (k + 1) + " = " + title);
            }
        }
        double[] codes =
                classification.facies().stream().mapToDouble(Facies::number).toArray();
        if (Arrays.stream(codes).anyMatch(Double::isFinite)) {
            curves.add(curve(
                    "CODE",
                    "Class by the code that it was described with",
                    Arrays.stream(log.classes())
                            .mapToDouble(k -> k < 0 ? Double.NaN : codes[k])
                            .toArray(),
                    log));
        }
        List<HeaderItem> items = log.well().headerItems().stream()
                .filter(item -> item.section() != HeaderItem.Section.OTHER)
                .toList();
        LasWriter.write(
                Well.of(log.well().name(), curves)
                        .withHeader(log.well().header())
                        .withHeaderItems(items),
                notes,
                out);
    }

    private static Curve curve(String mnemonic, String description, double[] values, ClassLog log) {
        double[] inFileOrder = new double[values.length];
        for (int row = 0; row < values.length; row++) {
            inFileOrder[log.features().order()[row]] = Decimals.round(values[row], DECIMALS);
        }
        return Curve.of(mnemonic, Unit.NONE, inFileOrder).describedAs(description);
    }
}
