package org.phlegra.wells.internal.condition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.wells.internal.prepare.Preparation;
import org.phlegra.wells.internal.prepare.Settings;

/**
 * The wells of a run, made ready.
 *
 * @param settings what makes other wells ready in the same way, with the units of the condition and the targets of normalisation
 */
public record ConditionedWells(
        Settings settings, List<ConditionedWell> each, List<Normalisation> normalisations, List<String> warnings) {
    public List<Well> wells() {
        return each.stream().map(ConditionedWell::well).toList();
    }

    public boolean blanksBadHole() {
        return settings.get(BadHole.OPTION);
    }

    public boolean keepsToSomeRows() {
        return settings.has(Conditioning.ZONES) || settings.has(Conditioning.WHERE);
    }

    /** Returns the rows that are kept to in a few words, such as "in the zone Hugin where GR&lt;75"; empty for all rows. */
    public String scope() {
        return Stream.concat(
                        settings
                                .find(Conditioning.ZONES)
                                .map(names ->
                                        "in the zone" + (names.size() > 1 ? "s " : " ") + String.join(", ", names))
                                .stream(),
                        settings.find(Conditioning.WHERE).map(condition -> "where " + condition).stream())
                .collect(Collectors.joining(" "));
    }

    /** Returns a clause on the units of the condition, if it has any. */
    private String units() {
        return settings.find(Conditioning.WHERE_UNITS)
                .map(all -> all.entrySet().stream()
                        .map(one -> Labels.withUnit(one.getKey(), one.getValue().symbol()))
                        .collect(Collectors.joining(", ", ", on ", "")))
                .orElse("");
    }

    /** Returns one of the wells as it was given, with only its normalisation done. */
    public Well normalised(Well well) {
        Well normalised = well;
        for (Normalisation normalisation : normalisations) {
            normalised = normalisation.applyTo(normalised);
        }
        return normalised;
    }

    /** Tells whether any of some curves of a well was normalised. */
    public boolean normalises(Well well, List<String> curves) {
        return normalisations.stream()
                .filter(one ->
                        one.wells().stream().anyMatch(level -> level.well().equals(well.name())))
                .anyMatch(one -> curves.stream()
                        .anyMatch(name -> CurveFinder.find(well, name)
                                .equals(CurveFinder.find(well, one.target().curve()))));
    }

    /** Returns why none of a well's rows is kept, if none is. */
    public Optional<String> whyNoRow(int well) {
        ConditionedWell one = each.get(well);
        return Optional.of(CurveFinder.place(one.well()) + ": "
                        + (settings.has(Conditioning.ZONES) && one.zones().isEmpty()
                                ? "it has no top " + String.join(" or ", settings.get(Conditioning.ZONES))
                                        + ", so none of its rows is used"
                                : "it has no row " + scope() + units()))
                .filter(text -> one.kept().isEmpty() && one.well().size() > 0);
    }

    /** Warns of each well that has no row left, and refuses if none has. */
    public ConditionedWells requireRows(Consumer<String> listener) {
        List<String> causes = IntStream.range(0, each.size())
                .mapToObj(this::whyNoRow)
                .flatMap(Optional::stream)
                .toList();
        if (causes.size() == each.size()) {
            throw new InputException(causes.getFirst());
        }
        causes.forEach(listener);
        return new ConditionedWells(settings, each, normalisations, Lists.joined(warnings, causes));
    }

    private int total(ToIntFunction<ConditionedWell> count) {
        return each.stream().mapToInt(count).sum();
    }

    /** Returns how many rows are outside the zones or do not meet the condition. */
    public int excluded() {
        return total(one -> one.well().size() - one.kept().cardinality());
    }

    /** Returns what was done, in sentences. */
    public List<String> findings() {
        List<String> findings = new ArrayList<>();
        Settings filters = settings.only(Preparation.FILTERS);
        if (!filters.isEmpty()) {
            findings.add("The logs are filtered, with lengths in metres: "
                    + String.join(", ", new Preparation(filters.texts()).describe()) + ".");
        }
        if (keepsToSomeRows()) {
            findings.add("Kept to the rows " + scope() + units()
                    + (excluded() == 0
                            ? "."
                            : ": " + Decimals.count(total(one -> one.kept().cardinality())) + " of "
                                    + Decimals.count(total(one -> one.well().size())) + "."));
        }
        if (blanksBadHole()) {
            String kinds = faults().stream()
                    .map(fault -> fault.words() + " " + Decimals.count(total(one -> one.count(fault))))
                    .collect(Collectors.joining(", "));
            findings.add(
                    kinds.isEmpty()
                            ? "No reading is left that bad hole has spoiled."
                            : "Bad hole spoiled readings in " + Decimals.count(total(ConditionedWell::flagged), "row")
                                    + " (" + kinds + "); only the spoiled curves were blanked there.");
        }
        settings.find(Normalisation.TO)
                .filter(text -> text.contains(".."))
                .map(Normalisation.Target::parse)
                .ifPresent(targets -> findings.add("Normalised to the same percentiles "
                        + Decimals.exact(settings.get(Normalisation.PERCENTILE)) + " and "
                        + Decimals.exact(100 - settings.get(Normalisation.PERCENTILE))
                        + settings.find(Normalisation.ZONES)
                                .map(names -> " in " + String.join(", ", names))
                                .orElse("") + ": "
                        + targets.stream().map(Normalisation.Target::words).collect(Collectors.joining("; ")) + "."));
        return findings;
    }

    /** Returns the faults that any well has within its zones. */
    public List<Fault> faults() {
        return Stream.of(Fault.values())
                .filter(fault -> total(one -> one.count(fault)) > 0)
                .toList();
    }

    /** Returns, for each well, its zones, how many rows are kept, and the share of the rows in its zones that have each fault. */
    public Table table() {
        List<Fault> faults = faults();
        return Table.of(
                Lists.joined(
                        List.of("Well", "Zones", "Rows", "Kept"),
                        faults.stream().map(Fault::title).toList()),
                2,
                each.stream()
                        .map(one -> Lists.joined(
                                List.of(
                                        one.well().name(),
                                        !settings.has(Conditioning.ZONES)
                                                ? "all"
                                                : one.zones().stream()
                                                        .map(zone -> (zone.name() + " "
                                                                        + Decimals.rounded(zone.top(), 1) + " to "
                                                                        + Decimals.rounded(zone.base(), 1) + " "
                                                                        + one.well()
                                                                                .index()
                                                                                .unit()
                                                                                .symbol())
                                                                .strip())
                                                        .collect(Collectors.joining("; ")),
                                        Decimals.count(one.well().size()),
                                        Decimals.count(one.kept().cardinality())),
                                faults.stream()
                                        .map(fault -> one.count(fault) == 0
                                                ? ""
                                                : Decimals.percent((double) one.count(fault)
                                                        / one.inZones().cardinality()))
                                        .toList())));
    }

    /** Returns a result with the record of what was done: its keys in the summary, and {@code bad-hole.csv}. */
    public Result addTo(Result result) {
        if (settings.isEmpty()) {
            return result;
        }
        Result told = result.withSummary(result.summary()
                .withTextMap("preparation", settings.texts())
                .with("excluded", excluded())
                .with("badHole", total(ConditionedWell::flagged))
                .withGroups(
                        "levelling",
                        normalisations.stream().map(Normalisation::summary).toList()));
        return !blanksBadHole()
                ? told
                : told.withFile(
                        "bad-hole.csv",
                        out -> Table.of(
                                        List.of("WELL", "TOP", "BASE", "FLAG"),
                                        1,
                                        each.stream()
                                                .flatMap(one -> one.stretches().stream()
                                                        .map(stretch -> List.of(
                                                                one.well().name(),
                                                                Decimals.rounded(stretch.top(), 4),
                                                                Decimals.rounded(stretch.base(), 4),
                                                                stretch.name()))))
                                .writeCsv(out));
    }
}
