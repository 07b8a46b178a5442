package org.phlegra.stratigraphy.internal.unit;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.CsvOutput;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.geometry.DepthConverter;
import org.phlegra.wells.internal.geometry.DepthReference;

/**
 * The log units of all wells of a classification.
 *
 * @param byWell in the order of the classification's logs
 */
public record LogUnits(Classification classification, List<List<LogUnit>> byWell) {

    /**
     * Finds and describes the units.
     *
     * @param edited the columns that the user has edited, by well, which are taken as they are
     */
    public static LogUnits of(
            Classification classification,
            UnitOptions options,
            Map<String, UnitColumn> edited,
            int threads,
            Consumer<String> warnings) {
        List<SonicLog> sonics = SonicLog.of(classification, options.slowness(), warnings);
        double[] slownesses =
                SonicLog.classMeans(sonics, classification.facies().size());
        List<List<LogUnit>> byWell = Workers.each(threads, sonics.size(), started -> {}, well -> {
            SonicLog sonic = sonics.get(well);
            ClassLog log = sonic.log();
            UnitFinder finder = new UnitFinder(log, options.interbed());
            List<UnitColumn.Entry> entries = Optional.ofNullable(
                            edited.get(log.well().name()))
                    .orElseGet(finder::find)
                    .entries();
            return IntStream.range(0, entries.size())
                    .mapToObj(i -> LogUnit.of(i + 1, entries.get(i), sonic, finder, slownesses))
                    .toList();
        });
        return new LogUnits(classification, byWell);
    }

    public UnitColumn column(int well) {
        return new UnitColumn(byWell.get(well).stream().map(LogUnit::entry).toList());
    }

    public boolean hasVelocities() {
        return byWell.stream().flatMap(List::stream).anyMatch(unit -> !Double.isNaN(unit.velocity()));
    }

    /** Returns how many units there are of each kind, as a sentence. */
    public String finding() {
        Map<UnitKind, Long> counts = byWell.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(unit -> unit.entry().kind(), TreeMap::new, Collectors.counting()));
        return Decimals.count(byWell.stream().mapToInt(List::size).sum(), "log unit") + ": "
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey().word())
                        .collect(Collectors.joining(", "))
                + ".";
    }

    /** Returns a sentence on the units whose velocity is guessed, and one on those whose velocity is predicted, if there are any. */
    public List<String> findingsOnVelocities() {
        return Stream.of(
                        counted(
                                "Without a sonic reading, and so with a velocity only guessed from the same classes at other depths",
                                UnitVelocity::isGuessed),
                        counted(
                                "With a velocity that rests wholly or in part on a predicted sonic log",
                                velocity -> velocity.predictedShare() > 0))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> counted(String kind, Predicate<UnitVelocity> test) {
        long count = byWell.stream()
                .flatMap(List::stream)
                .map(LogUnit::velocities)
                .filter(test)
                .count();
        return Optional.of(kind + ": " + Decimals.count(count, "log unit") + ".")
                .filter(text -> count > 0);
    }

    /** Returns the units of one well for people, in some depth or else in that of its logs. */
    public Table table(int well, Optional<DepthReference> reference) {
        Well logs = classification.logs().get(well).well();
        DepthConverter depths = DepthConverter.of(logs, reference, logs.index().unit());
        String depthUnit = (logs.index().unit().symbol() + " " + depths.heading()).strip();
        String lengthUnit = depthUnit.replace("TVDSS", "TVD");
        List<String> headings = new ArrayList<>(List.of("Unit", "Kind", "Classes"));
        Stream.of("Top", "Base").forEach(name -> headings.add(Labels.withUnit(name, depthUnit)));
        headings.addAll(List.of(
                "Velocity (m/s)",
                "Sonic cover",
                Labels.withUnit("Thickness", lengthUnit),
                "Beds",
                Labels.withUnit("Bed thickness", lengthUnit),
                "Confusion"));
        List<Table.Row> rows = new ArrayList<>();
        for (LogUnit unit : byWell.get(well)) {
            DoubleSummaryStatistics beds = unit.beds().stream()
                    .mapToDouble(bed -> depths.thickness(bed.top(), bed.base()))
                    .summaryStatistics();
            Interval interval = unit.entry().interval();
            rows.add(new Table.Row(
                    List.of(
                            unit.name(),
                            unit.entry().kind().word(),
                            unit.composition(classification.facies()),
                            Decimals.fixed(depths.exact(interval.top()), 1),
                            Decimals.fixed(depths.exact(interval.base()), 1),
                            Decimals.fixed(unit.velocity(), 0)
                                    + (unit.velocities().isGuessed() ? "?" : ""),
                            unit.velocities().cover(),
                            Decimals.fixed(depths.thickness(interval.top(), interval.base()), 1),
                            Long.toString(beds.getCount()),
                            beds.getCount() < 2
                                    ? ""
                                    : Decimals.fixed(beds.getMin(), 1) + " to " + Decimals.fixed(beds.getMax(), 1),
                            Decimals.fixed(unit.meanConfusion(), 2)),
                    Optional.of(unit.entry().kind().colour()),
                    false));
        }
        return new Table(headings, 3, rows);
    }

    public List<Fields> summary() {
        List<Fields> summary = new ArrayList<>();
        for (int well = 0; well < byWell.size(); well++) {
            for (LogUnit unit : byWell.get(well)) {
                summary.add(Fields.EMPTY
                        .with("well", classification.logs().get(well).well().name())
                        .with("name", unit.name())
                        .with("kind", unit.entry().kind().word())
                        .with("top", unit.entry().top())
                        .with("base", unit.entry().base())
                        .with("velocity", unit.velocity())
                        .with("classVelocity", unit.velocities().ofClasses())
                        .with("sonicCover", unit.velocities().sonicShare())
                        .with("predictedCover", unit.velocities().predictedShare())
                        .with("beds", unit.beds().size())
                        .with("meanConfusion", unit.meanConfusion())
                        .with("shares", unit.shares()));
            }
        }
        return summary;
    }

    /** Writes a row per unit. */
    public void writeUnits(OutputStream out) throws IOException {
        CsvOutput csv = new CsvOutput(out)
                .texts(List.of(
                        "WELL",
                        "UNIT",
                        "KIND",
                        "TOP",
                        "BASE",
                        "THICKNESS",
                        "VELOCITY",
                        "BEDS",
                        "MEAN_BED",
                        "MEAN_CONFUSION"));
        classification.facies().forEach(facies -> csv.text("SHARE_" + facies.name()));
        VerticalColumns vertical = new VerticalColumns(classification);
        csv.texts(List.of("CLASS_VELOCITY", "SONIC_COVER", "PREDICTED_COVER"))
                .texts(vertical.headings())
                .endRow();
        for (int well = 0; well < byWell.size(); well++) {
            for (LogUnit unit : byWell.get(well)) {
                csv.text(classification.logs().get(well).well().name())
                        .text(unit.name())
                        .text(unit.entry().kind().word());
                csv.number(unit.entry().top())
                        .number(unit.entry().base())
                        .number(Decimals.round(unit.entry().interval().thickness(), 4));
                csv.number(Decimals.round(unit.velocity(), 1))
                        .number(unit.beds().size());
                csv.number(Decimals.round(unit.bedThicknesses().getAverage(), 4))
                        .number(Decimals.round(unit.meanConfusion(), 4));
                Arrays.stream(unit.shares()).forEach(share -> csv.number(Decimals.round(share, 4)));
                csv.number(Decimals.round(unit.velocities().ofClasses(), 1))
                        .number(Decimals.round(unit.velocities().sonicShare(), 4))
                        .number(Decimals.round(unit.velocities().predictedShare(), 4));
                vertical.write(csv, well, unit.entry().top(), unit.entry().base())
                        .endRow();
            }
        }
        csv.flush();
    }

    /** Writes a row per bed. */
    public void writeBeds(OutputStream out) throws IOException {
        CsvOutput csv = new CsvOutput(out);
        VerticalColumns vertical = new VerticalColumns(classification);
        csv.texts(List.of("WELL", "UNIT", "CLASS", "TOP", "BASE", "THICKNESS"))
                .texts(vertical.headings())
                .endRow();
        for (int well = 0; well < byWell.size(); well++) {
            for (LogUnit unit : byWell.get(well)) {
                for (Bed bed : unit.beds()) {
                    csv.text(classification.logs().get(well).well().name()).text(unit.name());
                    csv.text(classification.facies().get(bed.facies()).name());
                    csv.number(bed.top()).number(bed.base()).number(Decimals.round(bed.thickness(), 4));
                    vertical.write(csv, well, bed.top(), bed.base()).endRow();
                }
            }
        }
        csv.flush();
    }
}
