package org.phlegra.ves.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.phlegra.core.algorithm.AbstractAnalysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.report.Report;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.ves.internal.figure.Profile;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.Inversion;
import org.phlegra.ves.internal.search.LateralConstraints;
import org.phlegra.ves.internal.search.Site;

/**
 * Inverts vertical electrical soundings for flat layers, starting from clusters as Stanley Raj and others (2015) do. A Sugeno
 * system is fitted to the curve of apparent resistivity. Synthetic points are drawn from it and clustered, and the centres are read
 * as a starting model. Levenberg-Marquardt refines each start against the forward model, and BIC chooses the number of layers.
 * Earths with any
 * allowed number of layers are then sampled, and each property is pushed until the misfit rises significantly; the two give its
 * range.
 *
 * <p>The cost is one refinement for each iteration and each number of layers, and grows with the readings times the layers. It
 * does not depend on the other soundings.
 *
 * <p>A thin layer shows only its conductance or its resistance, and a basement often only a limit; both are reported as unresolved.
 * The ranges assume sharp boundaries, independent errors, and an earth that does not change sideways.
 */
public final class VesAnalysis extends AbstractAnalysis {
    public static final String ID = "ves";

    private static final Input<Sounding> SOUNDINGS =
            Input.many("FILE", Sounding.class, "Field sheets: tables or workbooks with AB/2, MN/2 and readings.");
    private static final Parameter<List<String>> ONLY = Parameter.text(
                    "soundings", text -> List.of(text.split("\\s*,\\s*")))
            .withHelp("Names of the soundings to invert, separated by commas; all unless given.");
    private static final Parameter<List<String>> EXCLUDE = Parameter.text("exclude", VesAnalysis::parseLines)
            .withHelp("Readings to leave out, by their line in the file: 7,12, or for one sounding SE2:7.");
    private static final Parameter<Path> BOREHOLE = Parameter.file("borehole")
            .withHelp("A log to show beside the layers: FACIES, TOP, BASE, and optionally SOUNDING.");
    private static final Parameter<Path> PROFILE = Parameter.file("profile")
            .withHelp(
                    "Places for the section and the map: SOUNDING; DISTANCE, X and Y, or LONGITUDE and LATITUDE; and optionally ELEVATION.");

    public VesAnalysis() {
        super(
                ID,
                "Sounding inversion",
                "Turns electrical soundings into layers, and says which of them the readings determine.",
                List.of(SOUNDINGS),
                Lists.joined(
                        Inversion.PARAMETERS,
                        List.of(
                                ONLY,
                                EXCLUDE,
                                BOREHOLE,
                                PROFILE,
                                LateralConstraints.LATERAL,
                                NamingOptions.NAMES,
                                NamingOptions.TARGET,
                                Profile.TITLE,
                                Report.FIGURES)));
    }

    private static List<String> parseLines(String text) {
        List<String> entries = List.of(text.split("\\s*,\\s*"));
        entries.stream()
                .filter(entry -> !entry.matches("(.+:)?\\d+"))
                .findFirst()
                .ifPresent(entry -> {
                    throw new InputException("'" + entry + "' is not LINE or SOUNDING:LINE");
                });
        return entries;
    }

    @Override
    public Result run(Context context) {
        Inversion inversion = Inversion.of(context);
        List<Sounding> all = distinctlyNamed(context.values(SOUNDINGS));
        List<Sounding> soundings = withExclusions(chosen(all, context), context);
        List<String> names = soundings.stream().map(Sounding::name).toList();
        Map<String, Site> sites = new HashMap<>();
        names.forEach(name -> sites.put(name, Site.UNKNOWN));
        context.find(PROFILE).map(file -> Site.placesIn(file, names, context)).ifPresent(sites::replaceAll);
        context.find(BOREHOLE)
                .map(file ->
                        Site.boreholesIn(file, all.stream().map(Sounding::name).toList(), context))
                .ifPresent(sites::replaceAll);
        NamingOptions naming = new NamingOptions(names, context);
        soundings.forEach(inversion::check);
        List<Interpretation> interpretations = new ArrayList<>();
        for (Sounding sounding : soundings) {
            double done = (double) interpretations.size() / soundings.size();
            try (Workers workers = new Workers(context.threads(), reached -> context.progress("Inverting", done))) {
                interpretations.add(inversion.invert(sounding, workers));
            }
        }
        Profile profile = new Profile(interpretations, sites).tied(context.find(LateralConstraints.LATERAL), context);
        return profile.named(naming::of).toResult(context.find(Profile.TITLE), context);
    }

    private static List<Sounding> distinctlyNamed(List<Sounding> soundings) {
        List<Sounding> named = new ArrayList<>();
        soundings.forEach(one -> named.add(one.named(
                Labels.unused(one.name(), named.stream().map(Sounding::name).toList()))));
        return named;
    }

    private static List<Sounding> chosen(List<Sounding> all, Context context) {
        return context.find(ONLY)
                .map(names -> names.stream()
                        .map(name -> all.stream()
                                .filter(one -> one.name().equalsIgnoreCase(name))
                                .findFirst()
                                .orElseThrow(() -> new InputException(ONLY + ": there is no " + name + "; there are "
                                        + all.stream().map(Sounding::name).collect(Collectors.joining(", ")))))
                        .distinct()
                        .toList())
                .orElse(all);
    }

    private static List<Sounding> withExclusions(List<Sounding> soundings, Context context) {
        List<Sounding> result = soundings;
        for (String entry : context.find(EXCLUDE).orElse(List.of())) {
            BiPredicate<Sounding, Sounding.Reading> meant =
                    (sounding, reading) -> entry.equals(Integer.toString(reading.line()))
                            || entry.equalsIgnoreCase(sounding.name() + ":" + reading.line());
            if (soundings.stream()
                    .noneMatch(sounding ->
                            sounding.readings().stream().anyMatch(reading -> meant.test(sounding, reading)))) {
                throw new InputException(EXCLUDE + ": there is no reading at " + entry);
            }
            result = result.stream()
                    .map(sounding -> sounding.with(sounding.readings().stream()
                            .map(reading -> meant.test(sounding, reading) ? reading.as(Sounding.Use.EXCLUDED) : reading)
                            .toList()))
                    .toList();
        }
        return result;
    }
}
