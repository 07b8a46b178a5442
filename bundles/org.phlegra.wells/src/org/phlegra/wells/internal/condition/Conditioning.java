package org.phlegra.wells.internal.condition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.wells.internal.feature.Condition;
import org.phlegra.wells.internal.feature.CurveChoice;
import org.phlegra.wells.internal.feature.CurveMatch;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.RowFilter;
import org.phlegra.wells.internal.prepare.History;
import org.phlegra.wells.internal.prepare.Preparation;
import org.phlegra.wells.internal.prepare.Settings;

/**
 * Makes wells ready for an analysis, in this order: the filters of a model, zones, bad hole, normalisation, and the condition. A step that
 * the {@link History} of a well records is not done to it again.
 */
public final class Conditioning {
    public static final Parameter<List<String>> ZONES = Parameter.text("zones", Zones::parse)
            .withHelp("Keep to these zones, separated by commas. A zone runs from the top of its name to the next.");
    public static final Parameter<Condition> WHERE = Parameter.text("where", Condition::new)
            .withLabel("Condition")
            .withHelp("Keep to the rows that meet a condition, such as \"CALI-BS<1.5 and GR<150\".");
    static final Parameter<Map<String, Unit>> WHERE_UNITS = Parameter.text("where-units", RowFilter::parseUnits)
            .withLabel("Units of the condition")
            .withHelp(
                    "The units in which curves enter the condition, as in CALI=in. Otherwise those of the first well.");

    private static final List<Parameter<?>> CONDITION = List.of(WHERE, WHERE_UNITS);
    private static final List<Parameter<?>> ZONING = List.of(ZONES);
    private static final List<List<Parameter<?>>> STEPS =
            List.of(Preparation.FILTERS, ZONING, BadHole.PARAMETERS, Normalisation.PARAMETERS, CONDITION);

    public static final List<Parameter<?>> PARAMETERS =
            Lists.joined(ZONING, CONDITION, BadHole.PARAMETERS, Normalisation.PARAMETERS);

    /** With more than this share of its rows undecided by the condition, a well earns a warning. */
    private static final double UNDECIDED_SHARE = 0.05;

    private final Context context;
    private final Settings inherited;
    private final Settings given;
    private final List<String> warnings = new ArrayList<>();
    private Settings settings;
    private List<Well> wells;

    private Conditioning(List<Well> wells, Settings inherited, Settings given, Context context) {
        this.context = context;
        this.inherited = inherited;
        this.given = given.only(PARAMETERS);
        this.settings = Normalisation.joined(inherited, this.given);
        this.wells = wells;
    }

    /** Refuses stored settings that cannot be read. */
    public static Settings check(Settings settings) {
        List<Parameter<?>> known = STEPS.stream().flatMap(List::stream).toList();
        if (!settings.only(known).equals(settings)) {
            throw new InputException("it has a step of preparation that this Phlegra does not know, among " + settings);
        }
        for (Parameter<?> parameter : known) {
            settings.find(parameter);
        }
        return settings;
    }

    /** Returns what was done to all of some wells alike, and warns of what was not. */
    public static Settings sharedBy(List<Well> wells, Settings given, Consumer<String> warnings) {
        Settings shared = Settings.NONE;
        for (List<Parameter<?>> step : STEPS) {
            Map<Settings, String> kinds = new LinkedHashMap<>();
            wells.forEach(well -> kinds.putIfAbsent(History.of(well).only(step), well.name()));
            Settings first = kinds.keySet().iterator().next();
            Optional<Well> partial =
                    wells.stream().filter(well -> History.isPartial(well, step)).findFirst();
            if (partial.isPresent()) {
                warnings.accept(
                        "the model cannot repeat " + first + " on other wells, since "
                                + partial.get().name()
                                + " had more than one such step, or was trimmed before it was normalised; prepare them in the same way");
            } else if (kinds.size() > 1
                    || !first.isEmpty() && !first.overlaid(given.only(step)).equals(first)) {
                warnings.accept("the model cannot repeat this preparation on other wells, since "
                        + (kinds.size() > 1 ? "it differs between these: " : "the run does that step in another way: ")
                        + kinds.entrySet().stream()
                                .limit(2)
                                .map(kind -> kind.getValue() + " had "
                                        + (kind.getKey().isEmpty() ? "none of it" : kind.getKey()))
                                .collect(Collectors.joining(", and ")));
            } else {
                shared = shared.overlaid(check(first));
            }
        }
        return shared;
    }

    /**
     * Conditions some wells, whose names all differ.
     *
     * @param inherited the settings of a model, or those that the wells were prepared with
     * @param given those of the user, which go before them
     */
    public static ConditionedWells of(List<Well> wells, Settings inherited, Settings given, Context context) {
        return new Conditioning(wells, inherited, given, context).run();
    }

    private ConditionedWells run() {
        requireSteps();
        each(this::filtered);
        List<List<Interval>> zones = zones(ZONES, ZONING);
        List<BitSet> inZones = rows(zones, ZONES, ZONING);
        Map<String, BadHole> holes = new HashMap<>();
        each(well -> {
            BadHole hole = !settings.get(BadHole.OPTION)
                    ? BadHole.none(well)
                    : isDue(well, BadHole.PARAMETERS) ? BadHole.of(well, settings, this::warn) : BadHole.recorded(well);
            holes.put(well.name(), hole);
            return hole.well();
        });
        List<Normalisation> normalisations = level(inZones);
        List<BitSet> kept = meetingTheCondition(inZones);
        List<Parameter<?>> done = STEPS.stream()
                .filter(step -> step != BadHole.PARAMETERS || settings.get(BadHole.OPTION))
                .flatMap(List::stream)
                .toList();
        settings = settings.only(done);
        return new ConditionedWells(
                settings,
                IntStream.range(0, wells.size())
                        .mapToObj(i -> new ConditionedWell(
                                wells.get(i),
                                Objects.requireNonNull(holes.get(wells.get(i).name())),
                                zones.get(i),
                                inZones.get(i),
                                kept.get(i)))
                        .toList(),
                normalisations,
                warnings);
    }

    /** Refuses an option that only adjusts a step which is not taken. */
    private void requireSteps() {
        for (List<Parameter<?>> step : STEPS.subList(1, STEPS.size())) {
            step.stream()
                    .filter(option -> given.has(option) && !settings.has(step.getFirst()))
                    .findFirst()
                    .ifPresent(option -> {
                        throw InputException.inUsage(option + " needs " + step.getFirst());
                    });
        }
    }

    private void warn(String message) {
        warnings.add(message);
        context.warn(message);
    }

    private void each(UnaryOperator<Well> change) {
        List<Well> changed = new ArrayList<>();
        for (Well well : wells) {
            context.progress("Preparing curves", (double) changed.size() / wells.size());
            changed.add(change.apply(well));
        }
        wells = changed;
    }

    private boolean isDue(Well well, List<Parameter<?>> step) {
        return !History.of(well).only(step).equals(settings.only(step));
    }

    private Well filtered(Well well) {
        Settings filters = settings.only(Preparation.FILTERS);
        Settings own = History.of(well).only(Preparation.FILTERS);
        if (filters.isEmpty() || own.equals(filters)) {
            return well;
        }
        if (own.isEmpty()) {
            return Preparation.repeated(filters, well);
        }
        warn(CurveFinder.place(well) + ": it was filtered with " + own + ", and the wells of the model with " + filters
                + "; it was left as it is");
        return well;
    }

    private List<List<Interval>> zones(Parameter<List<String>> option, List<Parameter<?>> step) {
        List<String> names = settings.find(option).orElse(List.of());
        List<Well> due = wells.stream()
                .filter(well -> !names.isEmpty() && isDue(well, step))
                .toList();
        if (due.size() == wells.size()) {
            try {
                Zones.require(names, wells, given.has(option));
            } catch (InputException e) {
                throw given.has(option)
                        ? e.in(option)
                        : new InputException(
                                "the model was fitted with " + settings.only(List.of(option)) + ", but "
                                        + e.getMessage(),
                                e);
            }
        }
        names.forEach(name -> Zones.checkEnds(name, due, this::warn));
        return wells.stream().map(well -> Zones.in(well, names)).toList();
    }

    private List<BitSet> rows(List<List<Interval>> zones, Parameter<List<String>> option, List<Parameter<?>> step) {
        List<BitSet> all = new ArrayList<>();
        for (Well well : wells) {
            List<Interval> own = zones.get(all.size());
            BitSet rows = new BitSet();
            if (!settings.has(option) || own.isEmpty() && !isDue(well, step)) {
                rows.set(0, well.size());
            } else {
                rows.or(Zones.rows(own, FeatureLog.depthsOf(well)));
            }
            all.add(rows);
        }
        return all;
    }

    private List<Normalisation> level(List<BitSet> inZones) {
        List<String> curves = settings.find(Normalisation.CURVES).orElse(List.of());
        List<Integer> due = IntStream.range(0, wells.size())
                .filter(i -> !curves.isEmpty() && isDue(wells.get(i), Normalisation.PARAMETERS))
                .boxed()
                .toList();
        if (due.isEmpty()) {
            return List.of();
        }
        List<BitSet> rows = settings.has(Normalisation.ZONES)
                ? rows(
                        zones(Normalisation.ZONES, Normalisation.PARAMETERS),
                        Normalisation.ZONES,
                        Normalisation.PARAMETERS)
                : inZones;
        Normalisation.requireUsed(given, curves, wells);
        Normalisation.checkAgainst(inherited, given, this::warn);
        List<Normalisation> normalisations = new ArrayList<>();
        for (String curve : curves) {
            if (given.has(Normalisation.CURVES)) {
                CurveMatch.requireInAny(wells, curve);
            }
            Normalisation.of(
                            curve,
                            due.stream().map(wells::get).toList(),
                            due.stream().map(rows::get).toList(),
                            settings,
                            this::warn)
                    .ifPresent(normalisation -> {
                        normalisations.add(normalisation);
                        each(normalisation::applyTo);
                    });
        }
        // Other wells are normalised in the same zones, whichever of theirs are classified.
        if (!settings.has(Normalisation.ZONES) && settings.has(ZONES)) {
            settings = settings.with(Normalisation.ZONES, String.join(",", settings.get(ZONES)));
        }
        if (normalisations.size() == curves.size()) {
            settings = settings.with(
                    Normalisation.TO,
                    normalisations.stream().map(one -> one.target().toString()).collect(Collectors.joining(", ")));
        }
        return normalisations;
    }

    private List<BitSet> meetingTheCondition(List<BitSet> inZones) {
        if (!settings.has(WHERE)) {
            return inZones;
        }
        List<Boolean> due = wells.stream().map(well -> isDue(well, CONDITION)).toList();
        Condition condition = settings.get(WHERE);
        List<String> names =
                condition.curves(name -> false).stream().flatMap(List::stream).toList();
        List<Well> tested = wells.stream()
                .map(well -> ConditionCurves.addTo(well, names, this::warn))
                .toList();
        Map<String, Unit> chosen = settings.find(WHERE_UNITS).orElse(Map.of());
        RowFilter filter = RowFilter.of(condition, chosen, tested, given.has(WHERE));
        filter.units().forEach((curve, unit) -> {
            if (!chosen.containsKey(curve)
                    && tested.stream()
                                    .flatMap(well -> CurveFinder.find(well, curve).stream())
                                    .map(Curve::unit)
                                    .filter(Unit::isKnown)
                                    .map(Unit::symbol)
                                    .distinct()
                                    .count()
                            > 1) {
                warn("the wells have " + curve + " in different units, and the condition takes it as "
                        + Labels.withUnit(curve, unit.symbol()) + "; " + WHERE_UNITS + " " + curve + "=UNIT chooses");
            }
        });
        if (!filter.units().isEmpty()) {
            settings = settings.with(WHERE_UNITS, filter.unitsText());
        }
        return IntStream.range(0, wells.size())
                .mapToObj(i -> due.get(i) ? meeting(filter, tested.get(i), inZones.get(i)) : inZones.get(i))
                .toList();
    }

    private BitSet meeting(RowFilter filter, Well well, BitSet inZones) {
        Condition.Verdict verdict = filter.on(well, this::warn);
        long undecided = inZones.stream()
                .filter(row -> !verdict.met().get(row) && !verdict.failed().get(row))
                .count();
        if (undecided > UNDECIDED_SHARE * inZones.cardinality()) {
            warn(CurveFinder.place(well) + ": left out " + Decimals.count(undecided, "row")
                    + " that lack a reading for the condition " + filter.condition()
                    + filter
                            .condition()
                            .curves(name -> CurveFinder.find(well, name)
                                    .filter(CurveChoice::holdsNames)
                                    .isPresent())
                            .stream()
                            .flatMap(List::stream)
                            .filter(name -> !CurveChoice.has(well, name))
                            .findFirst()
                            .map(name -> "; it has no " + name)
                            .orElse(""));
        }
        verdict.met().and(inZones);
        return verdict.met();
    }

    /** Returns a well with some settings in its history. */
    public static Well recorded(Well well, Settings settings) {
        Well recorded = well;
        for (List<Parameter<?>> step : STEPS) {
            recorded = settings.only(step).isEmpty() ? recorded : History.recorded(recorded, step, settings);
        }
        return recorded;
    }
}
