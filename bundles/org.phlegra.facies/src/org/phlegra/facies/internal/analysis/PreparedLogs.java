package org.phlegra.facies.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.algorithm.WellLogs;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Measurements;
import org.phlegra.core.data.Samples;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Lists;
import org.phlegra.wells.internal.condition.ConditionedWells;
import org.phlegra.wells.internal.condition.Conditioning;
import org.phlegra.wells.internal.feature.Coverage;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.feature.StandardLogs;
import org.phlegra.wells.internal.plug.Plugs;
import org.phlegra.wells.internal.prepare.Settings;

/** The logs that an analysis gets from its context. They are made ready by the same steps as those of a classifier. */
public final class PreparedLogs implements WellLogs {

    private final List<Well> given;
    private final WellInput input;
    private final MeasuredValues measured;
    private final FaciesSource source;
    private final List<Optional<Curve>> facies;
    private final List<String> notes;

    private PreparedLogs(
            List<Well> given,
            WellInput input,
            MeasuredValues measured,
            FaciesSource source,
            List<String> notes,
            Context context) {
        this.given = given;
        this.input = input;
        this.measured = measured;
        this.source = source;
        this.facies = source.namesAt(input.logs(), given, context);
        this.notes = notes;
    }

    /** Returns the logs that the user asks for, with those options of preparation that are among some parameters. */
    public static WellLogs chosen(List<String> withheld, List<Parameter<?>> accepted, Context context) {
        Settings settings = settings(accepted, context);
        List<Well> wells = WellInput.wells(settings, context);
        MeasuredValues measured = MeasuredValues.of(wells, settings, context);
        withheld.forEach(name -> measured.require(name, wells));
        List<String> answers =
                withheld.stream().filter(name -> !measured.isOnPlugs(name)).toList();
        ConditionedWells ready = Conditioning.of(
                        wells, Conditioning.sharedBy(wells, settings, context::warn), settings, context)
                .requireRows(context::warn);
        ChosenCurves curves = ChosenCurves.of(
                ready,
                context,
                all -> StandardLogs.of(
                        all.stream()
                                .filter(well -> withheld.stream().allMatch(name -> measured.has(name, well))
                                        || all.stream()
                                                .noneMatch(other ->
                                                        withheld.stream().allMatch(name -> measured.has(name, other))))
                                .map(well -> TargetLeaks.without(answers, well))
                                .toList(),
                        Coverage.ANY_CURVE,
                        false));
        FeatureSet features = curves.features();
        if (!features.categories().isEmpty()) {
            throw new InputException(
                    features.categories().getFirst() + " holds text, and only numbers can be inputs; leave it out");
        }
        FaciesSource source = FaciesSource.chosen(accepted, context);
        for (String name : withheld) {
            TargetLeaks leaks = new TargetLeaks(name, answers.contains(name), wells);
            leaks.refuse(features.curveNames(), "the inputs");
            leaks.refuse(source.curves(), "the curves that give the facies");
        }
        for (String answer : answers) {
            if (wells.stream().anyMatch(well -> ready.normalises(well, List.of(answer)))) {
                context.warn(answer
                        + " is both the target and normalised, so each well that is left out has lent its own level to the test. The errors and ranges are those of the normalised "
                        + answer + ", and leave out how wells differ; its filled curve is normalised too");
            }
        }
        return new PreparedLogs(
                wells,
                WellInput.of(features, Coverage.ANY_CURVE, ready, context),
                measured,
                source,
                curves.notes(),
                context);
    }

    /** Returns the logs that a {@link #recipe} asks for. */
    public static WellLogs repeated(Fields recipe, List<Parameter<?>> accepted, Context context) {
        Settings settings = settings(accepted, context);
        FeatureSet features = FeatureSet.parse(recipe.text("curves")).inUnitsSpelled(recipe.textMap("units"));
        boolean asGiven = accepted.contains(WellInput.AS_GIVEN) && context.get(WellInput.AS_GIVEN);
        Settings inherited = asGiven ? Settings.NONE : Conditioning.check(new Settings(recipe.textMap("preparation")));
        FaciesSource source = FaciesSource.from(recipe, context);
        List<Well> wells = WellInput.wells(settings, context);
        ConditionedWells ready =
                Conditioning.of(wells, inherited, settings, context).requireRows(context::warn);
        return new PreparedLogs(
                wells,
                WellInput.of(features, Coverage.ANY_CURVE, ready, context),
                MeasuredValues.of(wells, settings, context),
                source,
                List.of(),
                context);
    }

    private static Settings settings(List<Parameter<?>> accepted, Context context) {
        return Settings.of(
                context,
                Lists.joined(WellInput.READYING, List.of(PLUGS, Plugs.OPTION)).stream()
                        .filter(accepted::contains)
                        .toList());
    }

    @Override
    public List<Well> wells() {
        return List.copyOf(given);
    }

    @Override
    public Samples samples(int well) {
        return FeatureLog.samples(List.of(input.logs().get(well)), input.features());
    }

    @Override
    public int[] rows(int well) {
        FeatureLog log = input.logs().get(well);
        return Arrays.stream(log.usable()).map(row -> log.order()[row]).toArray();
    }

    @Override
    public Optional<Curve> facies(int well) {
        return facies.get(well);
    }

    @Override
    public Measurements measurements(String name) {
        measured.require(name, given);
        return measured.at(input.logs(), measured.kindOf(name, given));
    }

    @Override
    public Measurements measurementsLike(Measurements others) {
        return measured.at(input.logs(), others);
    }

    @Override
    public Fields recipe() {
        return Fields.EMPTY
                .with("curves", input.features().toString())
                .withTextMap("units", input.features().spelledUnits())
                .withTextMap("preparation", input.ready().settings().texts())
                .withAll(source.toFields());
    }

    @Override
    public List<String> findings() {
        return Lists.joined(
                notes,
                input.logs().stream()
                        .flatMap(log -> log.sentenceOnMatches().stream())
                        .toList(),
                input.ready().findings());
    }

    @Override
    public Result addTo(Result result) {
        return input.ready().addTo(result);
    }
}
