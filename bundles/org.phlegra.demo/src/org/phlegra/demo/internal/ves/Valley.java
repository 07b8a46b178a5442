package org.phlegra.demo.internal.ves;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Table;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.internal.project.Example;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.ves.internal.analysis.VesAnalysis;
import org.phlegra.ves.internal.forward.ForwardModel;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.project.VesProject;
import org.phlegra.ves.internal.project.VesProjects;
import org.phlegra.ves.internal.project.VesRunner;
import org.phlegra.ves.internal.search.LayerNames;
import org.phlegra.ves.internal.search.Site;

/** Five Schlumberger soundings over weathered granite, which thickens above a fracture zone; and a borehole there. */
public final class Valley extends Example {
    private static final double NOISE = 0.025;

    /** Each is an MN/2, and then its values of AB/2. */
    private static final double[][] SEGMENTS = {
        {0.3, 1, 1.5, 2, 3, 4.5, 7}, {1.5, 4.5, 7, 10, 15, 20, 30}, {6, 20, 30, 45, 70, 100}, {20, 70, 100, 140, 200}
    };

    private static final double[] GRANITE = {13, 21, 42, 27, 15};
    private static final double[] ELEVATIONS = {312, 308, 305, 307, 311};
    private static final LayerNames NAMES =
            new LayerNames(List.of("Laterite", "Saprolite", "Granite"), OptionalInt.of(2));
    private static final String SHEET = "soundings.csv";
    private static final String BOREHOLE = "borehole.csv";
    private static final String PROFILE = "profile.csv";

    public Valley() {
        super("valley", "Soundings across a valley (simulated)", "Valley.vesproj");
    }

    private static String nameOf(int station) {
        return "V" + (station + 1);
    }

    @Override
    protected List<Step> simulate(Path folder, BiConsumer<String, Result.Content> writer) {
        List<Sounding.Reading> spacings = Stream.of(SEGMENTS)
                .flatMap(segment -> DoubleStream.of(segment)
                        .skip(1)
                        .mapToObj(halfAb -> new Sounding.Reading(halfAb, segment[0], 0, 0)))
                .toList();
        ForwardModel forward = new ForwardModel(spacings);
        List<double[]> curves = IntStream.range(0, GRANITE.length)
                .mapToObj(i -> forward.apparent(new LayeredEarth(
                        List.of(520.0 - 40 * i, 45.0, 2500.0), List.of(2.5 + 0.3 * i, GRANITE[i] - 2.5 - 0.3 * i))))
                .toList();
        RandomGenerator random = new Random(1);
        Table sheet = Table.of(
                Lists.joined(
                        List.of("AB/2 (m)", "MN/2 (m)"),
                        IntStream.range(0, GRANITE.length)
                                .mapToObj(Valley::nameOf)
                                .toList()),
                0,
                IntStream.range(0, spacings.size())
                        .mapToObj(row -> Lists.joined(
                                List.of(
                                        Decimals.exact(spacings.get(row).halfAb()),
                                        Decimals.exact(spacings.get(row).halfMn())),
                                curves.stream()
                                        .map(curve -> Decimals.significant(
                                                curve[row] * (1 + NOISE * random.nextGaussian()), 3))
                                        .toList())));
        writer.accept(SHEET, out -> {
            out.write("# Simulated by Phlegra; not measurements\n".getBytes(StandardCharsets.UTF_8));
            sheet.writeCsv(out);
        });
        Table places = Table.of(
                List.of("SOUNDING", "DISTANCE", "X", "Y", "ELEVATION"),
                1,
                IntStream.range(0, GRANITE.length)
                        .mapToObj(i -> List.of(
                                nameOf(i),
                                Integer.toString(80 * i),
                                Integer.toString(1000 + 64 * i),
                                Integer.toString(2000 + 48 * i),
                                Decimals.exact(ELEVATIONS[i]))));
        writer.accept(PROFILE, places::writeCsv);
        writer.accept(
                BOREHOLE,
                Staging.text("SOUNDING,FACIES,TOP,BASE\nV3,Laterite,0,3.1\nV3,Saprolite,3.1,42\nV3,Granite,42,60\n")
                        ::writeTo);
        Request request = Request.of(folder.resolve(SHEET))
                .with("profile", folder.resolve(PROFILE).toString())
                .with("borehole", folder.resolve(BOREHOLE).toString())
                .with("names", String.join(",", NAMES.names()))
                .with("target", "Granite");
        return List.of(new Step(
                "Five soundings; the granite was planted at 13, 21, 42, 27 and 15 m", VesAnalysis.ID, request, "ves"));
    }

    @Override
    protected VesProject project(ProjectContext context, Progress progress) {
        VesProject read = new VesProjects().around(context.resolve(SHEET), context, progress);
        Context reading = context.service().context(progress);
        VesProject placed = read.withSites(Site.placesIn(context.resolve(PROFILE), read.names(), reading))
                .withSites(Site.boreholesIn(context.resolve(BOREHOLE), read.names(), reading))
                .withSites((name, site) -> site.with(NAMES));
        return placed.withStations(placed.stations().stream()
                .map(station -> new VesRunner().invert(station, Map.of(), context, progress))
                .toList());
    }
}
