package org.phlegra.ves.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.testing.Registries;
import org.phlegra.ves.internal.figure.Profile;
import org.phlegra.ves.internal.forward.ForwardModel;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.search.Interpretation;

/** Runs inversions through the service, on soundings made for the purpose. */
public final class Soundings {
    public static final AlgorithmService SERVICE = new RegistryService(Registries.of("io", "ves"));

    /** Four MN segments that overlap, from 1 to 500 m. Lines count from 2. */
    public static final List<Sounding.Reading> SPACINGS = spacings(new double[][] {
        {0.25, 1, 1.5, 2, 3, 4.5, 7},
        {1.5, 4.5, 7, 10, 15, 20, 30},
        {6, 20, 30, 45, 70, 100, 150},
        {30, 100, 150, 200, 300, 400, 500}
    });

    private static final ForwardModel FORWARD = new ForwardModel(SPACINGS);

    private Soundings() {}

    private static List<Sounding.Reading> spacings(double[][] segments) {
        List<Sounding.Reading> all = new ArrayList<>();
        Stream.of(segments)
                .forEach(one -> DoubleStream.of(one)
                        .skip(1)
                        .forEach(halfAb -> all.add(new Sounding.Reading(halfAb, one[0], 1, all.size() + 2))));
        return all;
    }

    /** Returns the sounding of some layers, with each reading multiplied by a factor. */
    public static Sounding of(String layers, ToDoubleFunction<Sounding.Reading> factor) {
        double[] curve = FORWARD.apparent(LayeredEarth.parse(layers));
        return new Sounding(
                "S",
                "made.csv",
                SPACINGS.stream()
                        .map(one -> new Sounding.Reading(
                                one.halfAb(),
                                one.halfMn(),
                                curve[one.line() - 2] * factor.applyAsDouble(one),
                                one.line()))
                        .toList());
    }

    public static Result run(Sounding sounding, Map<String, String> settings) {
        return SERVICE.run("ves", Request.of().withValues(List.of(sounding)).with(settings), Progress.NONE);
    }

    public static Interpretation invert(Sounding sounding, Map<String, String> settings) {
        return run(sounding, settings)
                .value(Profile.class)
                .orElseThrow()
                .soundings()
                .getFirst();
    }
}
