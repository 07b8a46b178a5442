package org.phlegra.wells.internal.example;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.Example;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.output.CsvOutput;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.core.internal.output.FileNames;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.io.internal.las.LasWriter;
import org.phlegra.wells.internal.project.LoadedWell;
import org.phlegra.wells.internal.project.ProjectRunner;
import org.phlegra.wells.internal.project.WellEntry;
import org.phlegra.wells.internal.project.WellProject;
import org.phlegra.wells.internal.unit.Position;

/** The example of the first paper: two simulated wells, and every classifier that needs no labels. */
public final class SanVitoExample implements Example {
    private static final String CURVES = "DT,GR,log(LLD),LLD/LLS";

    @Override
    public String name() {
        return "san-vito";
    }

    @Override
    public String title() {
        return "San Vito wells (simulated)";
    }

    @Override
    public Path createProject(Path folder, AlgorithmService service, Progress progress) {
        Path file = folder.resolve("San Vito." + WellProject.EXTENSION);
        WellProject project = WellProject.EMPTY.withWells(List.of(
                entry(SanVito.three(3), "SV-3", Map.of("Tuffite", 600.0, "Chaotic tuffs", 1290.0)),
                entry(SanVito.one(1), "SV-1", Map.of("Tuffite", 910.0, "Chaotic tuffs", 1650.0))));
        ProjectRunner runner = new ProjectRunner(file, service, Request.of().threads());
        List<LoadedWell> wells = runner.load(project, progress).wells();

        for (List<LoadedWell> some : List.of(wells.subList(0, 1), wells.subList(1, 2), wells)) {
            String name = some.size() == 1 ? some.getFirst().name() : "Both wells";
            Map<String, String> settings =
                    some.size() == 1 ? Map.of("curves", CURVES) : Map.of("curves", CURVES, "classes", "7");
            project = project.withNewRun(runner.fit("fuzzy", some, settings, Request.DEFAULT_SEED, progress)
                    .named(name));
        }
        ProjectFile.save(file, project.showing(project.runNames().getFirst()).toFields());
        return file;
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
    public List<Step> create(Path folder) {
        Path one = write(SanVito.one(1), folder, "SV-1", new Position(2200, 1000));
        Path three = write(SanVito.three(3), folder, "SV-3", new Position(1000, 1500));
        Path repeat = writeRepeat(folder.resolve("SV-3-repeat.las"));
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
    private static Path writeRepeat(Path file) {
        Well main = SanVito.three(3).log();
        int[] rows = IntStream.range(5000, 5400).toArray();
        Curve gamma = main.curve("GR").orElseThrow();
        Random random = new Random(1);
        double[] again = Arrays.stream(rows)
                .mapToDouble(row -> Decimals.round(gamma.value(row + 2) + 8 * random.nextGaussian(), 2))
                .toArray();
        Well repeat = Well.of(main.name(), List.of(main.index().select(rows), Curve.of("GR", gamma.unit(), again)))
                .withHeader(main.header());
        Staging.replace(file, out -> LasWriter.write(repeat, List.of(), out));
        return file;
    }

    private static Path write(SimulatedWell simulation, Path folder, String stem, Position position) {
        Path logs = folder.resolve(stem + ".las");
        Well well = position.place(simulation.log());
        List<String> notes = List.of("Simulated from Table 2 of Rabaute and others (2003), doi 10.1029/2001JB001436.");
        Staging.replace(logs, out -> LasWriter.write(well, notes, out));
        Staging.replace(core(logs), out -> {
            CsvOutput csv = new CsvOutput(out);
            csv.texts(List.of("WELL", "TOP", "BASE", "FACIES")).endRow();
            for (Interval bed : simulation.lithology()) {
                csv.text(well.name())
                        .number(bed.top())
                        .number(bed.base())
                        .text(bed.name())
                        .endRow();
            }
            csv.flush();
        });
        return logs;
    }
}
