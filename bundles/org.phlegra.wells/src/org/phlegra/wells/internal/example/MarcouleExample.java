package org.phlegra.wells.internal.example;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.phlegra.core.data.Interval;
import org.phlegra.core.internal.Example;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.figure.internal.Colour;
import org.phlegra.figure.internal.report.Table;
import org.phlegra.io.internal.las.LasWriter;
import org.phlegra.wells.internal.project.ProjectRunner;
import org.phlegra.wells.internal.project.Run;
import org.phlegra.wells.internal.project.TrackLayout;
import org.phlegra.wells.internal.project.WellEntry;
import org.phlegra.wells.internal.project.WellProject;

/** The example of the second paper: a lithology log from eight short described intervals. */
public final class MarcouleExample implements Example {
    private static final String LOGS = "marcoule.las";

    @Override
    public String name() {
        return "marcoule";
    }

    @Override
    public String title() {
        return "Marcoule well (simulated)";
    }

    @Override
    public List<Step> create(Path folder) {
        Path logs = folder.resolve(LOGS);
        Path index = folder.resolve("table-1.csv");
        Path names = folder.resolve("lithology-names.csv");
        Staging.replace(
                logs,
                out -> LasWriter.write(
                        new Marcoule(1).log(), List.of("Simulated after Briqueu and others (2002)."), out));
        write(
                index,
                List.of("FACIES", "TOP", "BASE", "COLOUR", "CODE"),
                rock -> List.of(
                        rock.name(),
                        Decimals.exact(rock.top()),
                        Decimals.exact(rock.base()),
                        rock.colour(),
                        rock.code()));
        write(
                names,
                List.of("CODE", "FACIES"),
                rock -> List.of(Integer.toString(Marcoule.TABLE_1.indexOf(rock) + 1), rock.name()));
        Request indexed = Request.of(logs).with("curves", Marcoule.CURVES).with("index", index.toString());
        Request scored = indexed.with("core-curve", "LITH").with("names", names.toString());
        return List.of(
                new Step("A Kohonen map indexed from eight intervals", "kohonen", scored, "kohonen"),
                new Step("Facies from the same intervals", "facies", scored, "facies"),
                new Step("The 20 depths to describe next", "suggest", indexed.with("count", "20"), "suggest"));
    }

    private static void write(Path file, List<String> headings, Function<Marcoule.Lithology, List<String>> cells) {
        Staging.replace(
                file,
                new Table(
                        headings,
                        1,
                        Marcoule.TABLE_1.stream().map(cells).map(Table.Row::new).toList())::writeCsv);
    }

    @Override
    public Path createProject(Path folder, AlgorithmService service, Progress progress) {
        Path file = folder.resolve("Marcoule." + WellProject.EXTENSION);
        WellEntry well = WellEntry.of(List.of(new Marcoule(1).log()), LOGS, Map.of())
                .getFirst()
                .withIntervals(Marcoule.TABLE_1.stream()
                        .map(rock -> Interval.of(rock.name(), rock.top(), rock.base()))
                        .toList());
        WellProject project = WellProject.EMPTY
                .withWells(List.of(well))
                .withLayout(TrackLayout.DEFAULT.withCurves(List.of("GR", "PEF", "RHOB", "log(ILD)")));
        ProjectRunner runner = new ProjectRunner(file, service, Request.of().threads());
        Run run = runner.fit(
                "kohonen",
                runner.load(project, progress).wells(),
                Map.of("curves", Marcoule.CURVES),
                Request.DEFAULT_SEED,
                progress);
        for (Marcoule.Lithology rock : Marcoule.TABLE_1) {
            run = run.withSolution(solution ->
                    solution.recoloured(rock.name(), Colour.parse(rock.colour()).orElseThrow()));
        }
        ProjectFile.save(file, project.withNewRun(run).toFields());
        return file;
    }
}
