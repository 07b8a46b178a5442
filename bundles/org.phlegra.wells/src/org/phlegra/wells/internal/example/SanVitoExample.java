package org.phlegra.wells.internal.example;

import java.nio.file.Path;
import java.util.List;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.Example;
import org.phlegra.core.internal.output.CsvOutput;
import org.phlegra.core.internal.output.FileNames;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.service.Request;
import org.phlegra.io.internal.las.LasWriter;

/** The example of the first paper: two simulated wells, and every classifier that needs no labels. */
public final class SanVitoExample implements Example {
    private static final String CURVES = "DT,GR,log(LLD),LLD/LLS";

    @Override
    public String name() {
        return "san-vito";
    }

    @Override
    public List<Step> create(Path folder) {
        Path one = write(SanVito.one(1), folder, "SV-1");
        Path three = write(SanVito.three(3), folder, "SV-3");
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
                        "Hard k-means of both wells",
                        "kmeans",
                        Request.of(one, three).with("curves", CURVES),
                        "kmeans"),
                new Step("Subtractive clustering of SV-3", "subtractive", third, "subtractive-SV-3"),
                new Step("The classes of SV-3 applied to SV-1", "apply", Request.of(model, one), "apply-SV-1"));
    }

    private static Path core(Path logs) {
        return logs.resolveSibling(FileNames.stem(logs) + "-core.csv");
    }

    private static Path write(SimulatedWell simulation, Path folder, String stem) {
        Path logs = folder.resolve(stem + ".las");
        Well well = simulation.log();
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
