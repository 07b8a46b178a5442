package org.phlegra.wells.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.phlegra.core.data.HeaderItem;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.table.WellIdentity;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.wells.internal.geometry.Geographic;
import org.phlegra.wells.internal.geometry.HeaderValues;
import org.phlegra.wells.internal.geometry.Position;

/** Tells which of some logs are runs of one well. */
public final class WellRuns {
    /** Two surveys of one wellhead differ by less than this, in metres, even on different datums. */
    private static final double SAME_PLACE = 500;

    private static final double SAME_HEIGHT = 0.3;
    private static final List<String> PLACES = List.of("FLD", "CNTY", "STAT", "CTRY", "LOC");
    private static final List<String> HEIGHTS = List.of("EREF", "EKB", "APD");

    private WellRuns() {}

    /** Groups logs by their well's name. Those that cannot be of one hole stay apart, with a warning. */
    public static List<List<Well>> group(List<Well> logs, Consumer<String> warnings) {
        Map<String, List<List<Well>>> byName = new HashMap<>();
        List<List<Well>> wells = new ArrayList<>();
        for (Well log : logs) {
            List<List<Well>> namesakes =
                    byName.computeIfAbsent(WellIdentity.key(log.name()), name -> new ArrayList<>());
            Optional<List<Well>> same = namesakes.stream()
                    .filter(runs ->
                            runs.stream().allMatch(run -> conflict(run, log).isEmpty()))
                    .findFirst();
            if (same.isPresent()) {
                if (!log.header().containsKey("WELL")
                        && log.name().equals(WellIdentity.of(log).file())) {
                    warnings.accept(log.source() + ": it names no well, and was spliced to "
                            + same.get().getFirst().source() + " for its file's name");
                }
                if (!log.name().equalsIgnoreCase(same.get().getFirst().name())) {
                    warnings.accept(log.source() + ": " + log.name() + " was taken to be the well "
                            + same.get().getFirst().name() + ", and spliced to it");
                }
                same.get().add(log);
            } else {
                namesakes.stream()
                        .flatMap(List::stream)
                        .flatMap(run -> conflict(run, log).map(cause -> run.source() + ", since " + cause).stream())
                        .limit(1)
                        .forEach(other -> warnings.accept(log.source() + ": it was not spliced to " + other));
                wells.add(new ArrayList<>(List.of(log)));
                namesakes.add(wells.getLast());
            }
        }
        Map<String, Well> byId = new HashMap<>();
        for (Well well : wells.stream()
                .map(List::getFirst)
                .filter(one -> !WellIdentity.of(one).id().isEmpty())
                .toList()) {
            Optional.ofNullable(byId.putIfAbsent(
                            WellIdentity.key(WellIdentity.of(well).id()), well))
                    .filter(other -> !other.name().equals(well.name()))
                    .ifPresent(other -> warnings.accept(well.source() + ": " + well.name() + " has the identifier of "
                            + other.name() + " but another name, and was not spliced to it"));
        }
        return wells;
    }

    /** Returns what else in the headers of two runs makes their splice doubtful: another place, or depths from another height. */
    static Optional<String> doubt(Well one, Well other) {
        boolean identified = !WellIdentity.of(one).id().isEmpty()
                && !WellIdentity.of(other).id().isEmpty();
        for (String key : identified ? HEIGHTS : Lists.joined(PLACES, HEIGHTS)) {
            Optional<HeaderItem> here = item(one, key);
            Optional<HeaderItem> there = item(other, key);
            if (here.isPresent()
                    && there.isPresent()
                    && (HEIGHTS.contains(key)
                            ? Math.abs(metres(here.get()) - metres(there.get())) > SAME_HEIGHT
                            : !WellIdentity.key(here.get().value())
                                    .equals(WellIdentity.key(there.get().value())))) {
                return Optional.of("their " + key + " is " + here.get().value() + " and "
                        + there.get().value() + (HEIGHTS.contains(key) ? "; no depth was shifted" : ""));
            }
        }
        return Optional.empty();
    }

    private static Optional<HeaderItem> item(Well well, String key) {
        return HeaderValues.items(well, key)
                .filter(item -> !item.value().matches("(?i)|unknown|n/?a|0(\\.0*)?|-999.*"))
                .findFirst();
    }

    private static double metres(HeaderItem height) {
        return DecimalMark.parseEither(height.value()) * Unit.of(height.unit()).factorTo(Unit.METRE);
    }

    /** Returns the part of a well's header that tells it from others of its name. */
    public static Map<String, String> identifiers(Well well) {
        Map<String, String> facts = new TreeMap<>(
                Position.inHeader(well).map(at -> at.place(well)).orElse(well).header());
        facts.keySet()
                .retainAll(Lists.joined(
                        List.of("UWI", "API", "WBN", "WELLBORE", "X", "Y"),
                        Geographic.LATITUDES,
                        Geographic.LONGITUDES));
        return facts;
    }

    /** Returns why the logs of two wells of one name cannot be of the same hole, if they cannot. */
    public static Optional<String> conflict(Well one, Well other) {
        return WellIdentity.of(one)
                .conflictWith(WellIdentity.of(other))
                .or(() -> Position.inHeader(one)
                        .flatMap(here -> Position.inHeader(other).map(here::distanceTo))
                        .or(() -> Geographic.of(one)
                                .flatMap(here -> Geographic.of(other).map(here::distanceTo)))
                        .filter(distance -> distance > SAME_PLACE)
                        .map(distance -> "they are " + Decimals.fixed(distance, 0) + " m apart"));
    }

    /** Returns some wells with those merged that a reader gave as the frames of one file. */
    public static List<Well> withFramesMerged(List<Well> wells, Consumer<String> warnings) {
        List<List<Well>> frames = new ArrayList<>();
        for (Well well : wells) {
            if (frames.isEmpty() || !areFrames(frames.getLast().getFirst(), well)) {
                frames.add(new ArrayList<>());
            }
            frames.getLast().add(well);
        }
        return frames.stream()
                .map(runs -> runs.size() == 1 ? runs.getFirst() : Preparation.NONE.splice(runs, warnings))
                .toList();
    }

    /** A file that is given twice is not two frames. */
    private static boolean areFrames(Well one, Well other) {
        return one.source().equals(other.source())
                && one.name().equals(other.name())
                && !one.source().equals(one.name())
                && !(one.header().equals(other.header())
                        && Arrays.equals(one.index().values(), other.index().values()));
    }

    /** Returns wells under names that all differ, since output rows and files are told apart by the name alone. */
    public static List<Well> distinctlyNamed(List<Well> wells, Consumer<String> warnings) {
        List<String> taken = new ArrayList<>();
        List<Well> named = new ArrayList<>();
        for (Well well : wells) {
            String name = Labels.unused(well.name(), taken);
            taken.add(name);
            if (!name.equals(well.name())) {
                warnings.accept(
                        well.source() + ": another well is also called " + well.name() + "; this one is " + name);
            }
            named.add(name.equals(well.name()) ? well : well.named(name));
        }
        return named;
    }
}
