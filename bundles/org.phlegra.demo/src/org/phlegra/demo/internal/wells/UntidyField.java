package org.phlegra.demo.internal.wells;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.LasWriter;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.internal.project.Example;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Decimals;
import org.phlegra.wells.internal.project.WellEntry;
import org.phlegra.wells.internal.project.WellProject;
import org.phlegra.wells.internal.synthetic.Rock;
import org.phlegra.wells.internal.synthetic.SimulatedWell;

/** Three wells whose files are as a field's come: other names, other units, a late start, a hot tool and a deviated hole. The tutorial uses them. */
public final class UntidyField extends Example {
    private static final Rock SHALE = Rock.of("Shale", 105, 5, 115, 9, 2.2, 0.4, 1.0, 0.05);
    private static final Rock SANDSTONE = Rock.of("Sandstone", 86, 4, 42, 7, 9, 2.5, 1.3, 0.1);
    private static final Rock LIMESTONE = Rock.of("Limestone", 58, 3, 22, 5, 90, 35, 1.1, 0.08);
    private static final List<String> FORMATIONS = List.of("Grey Shale", "Main Sand", "Basal Limestone");
    private static final List<String> FILES = List.of("A-1.las", "A-2.las", "A-3.csv");
    /** The measured depths of each well's tops, and then of its bottom, in metres. */
    private static final double[][] TOPS = {{1200, 1270, 1380, 1450}, {1260, 1345, 1470, 1560}, {1185, 1240, 1365, 1430}
    };
    /** The gamma-ray tool of the third well reads so much too high. */
    private static final double HOT = 1.35;

    private static final double FOOT = 0.3048;
    private static final double SONIC_BEGINS = 1320;
    private static final String SIMULATED = "Simulated by Phlegra; not measurements";

    public UntidyField() {
        super("untidy-field", "An untidy field, for the tutorial (simulated)", "Untidy field.wellproj");
    }

    static SimulatedWell well(int number) {
        double[] tops = TOPS[number - 1];
        return new SimulatedWell("A-" + number, tops[0], 10 + number)
                .bed(SHALE, tops[1])
                .bed(SANDSTONE, tops[1] + 40)
                .interbedded(List.of(SHALE, SANDSTONE), new double[] {4, 6}, tops[2])
                .bed(LIMESTONE, tops[3]);
    }

    @Override
    protected List<Step> simulate(Path folder, BiConsumer<String, Result.Content> writer) {
        writer.accept("logs/" + FILES.get(0), out -> LasWriter.write(well(1).log(), List.of(SIMULATED), out));
        writer.accept(
                "logs/" + FILES.get(1),
                out -> LasWriter.write(fromAnotherContractor(well(2).log()), List.of(SIMULATED), out));
        writer.accept("logs/" + FILES.get(2), Staging.text(asSpreadsheet(well(3).log()))::writeTo);
        writer.accept(
                "tops.csv",
                Table.of(
                        List.of("Well name", "Formation", "Top MD (m)"),
                        2,
                        IntStream.range(0, TOPS.length)
                                .boxed()
                                .flatMap(well -> IntStream.range(0, FORMATIONS.size())
                                        .mapToObj(top -> List.of(
                                                "A " + (well + 1),
                                                FORMATIONS.get(top),
                                                Decimals.exact(TOPS[well][top])))))::writeCsv);
        writer.accept(
                "core.csv",
                Table.of(
                        List.of("Borehole", "From (m)", "To (m)", "Lithology"),
                        1,
                        IntStream.of(1, 2)
                                .boxed()
                                .flatMap(number -> well(number).lithology().stream()
                                        .filter(bed -> bed.thickness() > 3)
                                        .map(bed -> List.of(
                                                "a-0" + number,
                                                Decimals.rounded(Math.max(bed.top() + 0.5, bed.base() - 25), 1),
                                                Decimals.rounded(bed.base() - 0.5, 1),
                                                bed.name()))))::writeCsv);
        writer.accept(
                "survey.csv",
                Staging.text(
                                "Well,MD (m),Inc (deg),Azi (deg)\nA-2,0,0,0\nA-2,600,0,0\nA-2,900,18,70\nA-2,1200,28,72\nA-2,1560,30,75\n")
                        ::writeTo);
        return List.of();
    }

    /** Depths are in feet, the curves have other names, and the sonic log begins late, with a marker that is not declared. */
    private static Well fromAnotherContractor(Well well) {
        Curve sonic = well.curve("DT").orElseThrow();
        return Well.of(
                        well.name(),
                        List.of(
                                Curve.of(
                                        "DEPTH",
                                        Unit.of("ft"),
                                        DoubleStream.of(well.index().values())
                                                .map(metres -> Decimals.round(metres / FOOT, 2))
                                                .toArray()),
                                renamed(well, "GR", "SGR"),
                                Curve.of(
                                        "DTCO",
                                        sonic.unit(),
                                        IntStream.range(0, well.size())
                                                .mapToDouble(row -> well.index().value(row) < SONIC_BEGINS
                                                        ? -9999
                                                        : sonic.value(row))
                                                .toArray()),
                                renamed(well, "LLD", "RT")))
                .withHeader(well.header());
    }

    private static Curve renamed(Well well, String name, String newName) {
        Curve curve = well.curve(name).orElseThrow();
        return Curve.of(newName, curve.unit(), curve.values());
    }

    /** It has a title, a row of units, semicolons and decimal commas. */
    private static String asSpreadsheet(Well well) {
        Curve gamma = well.curve("GR").orElseThrow();
        Curve sonic = well.curve("DT").orElseThrow();
        Curve deep = well.curve("LLD").orElseThrow();
        return IntStream.range(0, well.size())
                .mapToObj(row -> String.join(
                                ";",
                                well.index().text(row),
                                Decimals.rounded(HOT * gamma.value(row), 1),
                                sonic.text(row),
                                deep.text(row))
                        .replace('.', ','))
                .collect(Collectors.joining(
                        "\n", "# " + SIMULATED.replace(';', ',') + "\nDepth;GR;DT;LLD\nm;gAPI;us/ft;ohm.m\n", "\n"));
    }

    /** It holds only the logs; the tutorial does the rest. */
    @Override
    protected WellProject project(ProjectContext context, Progress progress) {
        return WellProject.EMPTY.withWells(FILES.stream()
                .map("logs/"::concat)
                .flatMap(file -> WellEntry.of(
                        context.service().read(Well.class, Request.of(context.resolve(file)), Progress.NONE),
                        file,
                        Map.of())
                        .stream())
                .toList());
    }
}
