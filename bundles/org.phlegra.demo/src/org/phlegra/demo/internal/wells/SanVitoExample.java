package org.phlegra.demo.internal.wells;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.LasWriter;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.project.Example;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.facies.internal.project.ClassifierRunner;
import org.phlegra.facies.internal.project.WellProjects;
import org.phlegra.wells.internal.geometry.Position;
import org.phlegra.wells.internal.project.WellEntry;
import org.phlegra.wells.internal.project.WellProject;
import org.phlegra.wells.internal.synthetic.SimulatedWell;

/** The example of the first paper: two simulated wells, and every classifier that needs no labels. */
public final class SanVitoExample extends Example {
    private static final String CURVES = "DT,GR,log(LLD),LLD/LLS";

    public SanVitoExample() {
        super("san-vito", "San Vito wells (simulated)", "San Vito.wellproj");
    }

    @Override
    protected WellProject project(ProjectContext context, Progress progress) {
        WellProject project = WellProject.EMPTY.withWells(List.of(
                entry(SanVito.three(3), "SV-3", Map.of("Tuffite", 600.0, "Chaotic tuffs", 1290.0)),
                entry(SanVito.one(1), "SV-1", Map.of("Tuffite", 910.0, "Chaotic tuffs", 1650.0))));
        ClassifierRunner runner = new WellProjects().classifiers();
        List<String> wells = project.wellNames();
        for (List<String> some : List.of(wells.subList(0, 1), wells.subList(1, 2), wells)) {
            Map<String, String> parameters =
                    some.size() == 1 ? Map.of("curves", CURVES) : Map.of("curves", CURVES, "classes", "7");
            WellProject more = runner.fit(
                            project,
                            new RunSettings("fuzzy", some, parameters, Map.of(), Request.DEFAULT_SEED),
                            context,
                            progress)
                    .addTo(project);
            project = more.withRunRenamed(more.activeRun(), some.size() == 1 ? some.getFirst() : "Both wells");
        }
        return project.showing(wells.getFirst());
    }

    private static WellEntry entry(SimulatedWell simulation, String stem, Map<String, Double> tops) {
        return WellEntry.of(List.of(simulation.log()), stem + ".las", Map.of())
                .getFirst()
                .withIntervals(simulation.lithology())
                .withTops(tops.entrySet().stream()
                        .map(top -> Interval.of(top.getKey(), top.getValue(), top.getValue()))
                        .toList());
    }

    @Override
    protected List<Step> simulate(Path folder, BiConsumer<String, Result.Content> writer) {
        write(SanVito.one(1), "SV-1", new Position(2200, 1000), writer);
        write(SanVito.three(3), "SV-3", new Position(1000, 1500), writer);
        Path one = folder.resolve("SV-1.las");
        Path three = folder.resolve("SV-3.las");
        Path repeat = folder.resolve("SV-3-repeat.las");
        writer.accept(FileNames.name(repeat), out -> LasWriter.write(repeatSection(), List.of(), out));
        Request first =
                Request.of(one).with("curves", CURVES).with("core", core(one).toString());
        Request third = Request.of(three)
                .with("curves", CURVES)
                .with("core", core(three).toString());
        Path model = folder.resolve("fuzzy-SV-3").resolve("model.json");
        return List.of(
                new Step("Fuzzy electrofacies of SV-1", "fuzzy", first, "fuzzy-SV-1"),
                new Step(
                        "Fuzzy electrofacies of SV-3, at several exponents",
                        "fuzzy",
                        third.with("fuzziness-sweep", "1.1,1.4,1.7,2"),
                        "fuzzy-SV-3"),
                new Step(
                        "Hard k-means of both wells, with the velocity section",
                        "kmeans",
                        Request.of(one, three).with("curves", CURVES),
                        "kmeans"),
                new Step(
                        "SV-3 checked against a repeat section, despiked and smoothed",
                        "prepare",
                        Request.of(three, repeat)
                                .with("despike", "3")
                                .with("low-pass", "4")
                                .with("top", "900")
                                .with("base", "1100"),
                        "prepare-SV-3"),
                new Step("Subtractive clustering of SV-3", "subtractive", third, "subtractive-SV-3"),
                new Step("The classes of SV-3 applied to SV-1", "apply", Request.of(model, one), "apply-SV-1"));
    }

    private static Path core(Path logs) {
        return logs.resolveSibling(FileNames.stem(logs) + "-core.csv");
    }

    /** Logs 60 m again, two samples off depth and with the counting noise of the gamma ray. */
    private static Well repeatSection() {
        Well main = SanVito.three(3).log();
        int[] rows = IntStream.range(5000, 5400).toArray();
        Curve gamma = main.curve("GR").orElseThrow();
        Random random = new Random(1);
        double[] again = Arrays.stream(rows)
                .mapToDouble(row -> Decimals.round(gamma.value(row + 2) + 8 * random.nextGaussian(), 2))
                .toArray();
        return Well.of(main.name(), List.of(main.index().select(rows), Curve.of("GR", gamma.unit(), again)))
                .withHeader(main.header());
    }

    private static void write(
            SimulatedWell simulation, String stem, Position position, BiConsumer<String, Result.Content> writer) {
        Well well = position.place(simulation.log());
        List<String> notes = List.of("Simulated from Table 2 of Rabaute and others (2003), doi 10.1029/2001JB001436.");
        writer.accept(stem + ".las", out -> LasWriter.write(well, notes, out));
        Stream<List<String>> beds = simulation.lithology().stream()
                .map(bed -> List.of(well.name(), Decimals.exact(bed.top()), Decimals.exact(bed.base()), bed.name()));
        writer.accept(stem + "-core.csv", Table.of(List.of("WELL", "TOP", "BASE", "FACIES"), 1, beds)::writeCsv);
    }
}
