package org.phlegra.ves.internal.analysis;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.Inversion;
import org.phlegra.ves.internal.search.LayerNames;

/**
 * The options that name layers and mark a target. Each is a list of entries with semicolons between them, and an entry that
 * begins {@code SOUNDING:} is for that sounding alone.
 */
final class NamingOptions {
    static final Parameter<String> NAMES = Parameter.text("names")
            .withLabel("Layer names")
            .withHelp(
                    "Names of the layers from the top, for each sounding with so many: Soil,Clay,Granite. Add lists after semicolons, and begin one V2: for that sounding alone.");
    static final Parameter<String> TARGET = Parameter.text("target")
            .withLabel("Target layer")
            .withHelp(
                    "The layer whose depth is sought: its name, its number, or last. V2:3 is for one sounding, with semicolons between several.");

    private final Context context;
    private final List<Entry> names;
    private final List<Entry> targets;

    /** Its sounding is empty if it is for all. */
    private record Entry(String sounding, String text) {}

    /** Refuses an entry for a sounding that is not there. */
    NamingOptions(List<String> soundings, Context context) {
        this.context = context;
        this.names = entries(NAMES, soundings, context);
        this.targets = entries(TARGET, soundings, context);
    }

    private static List<Entry> entries(Parameter<String> option, List<String> soundings, Context context) {
        return context.find(option).stream()
                .flatMap(text -> Stream.of(text.split(";")))
                .filter(text -> !text.isBlank())
                .map(text -> {
                    int colon = text.lastIndexOf(':');
                    String written = text.substring(0, Math.max(0, colon)).strip();
                    return new Entry(
                            written.isEmpty()
                                    ? ""
                                    : soundings.stream()
                                            .filter(written::equalsIgnoreCase)
                                            .findFirst()
                                            .orElseThrow(() -> new InputException(option + ": there is no sounding "
                                                    + written + "; there are " + Labels.firstOf(soundings, 12))),
                            text.substring(colon + 1).strip());
                })
                .toList();
    }

    /** Returns a sounding's own entries, or else those for all. */
    private static List<String> textsFor(List<Entry> entries, String sounding) {
        String owner = entries.stream().anyMatch(entry -> entry.sounding.equals(sounding)) ? sounding : "";
        return entries.stream()
                .filter(entry -> entry.sounding.equals(owner))
                .map(Entry::text)
                .toList();
    }

    /** Returns the names for a sounding's layers. What does not apply to them is left out, with a warning. */
    LayerNames of(Interpretation one) {
        int layers = one.earth().layers();
        List<String> lists = textsFor(names, one.name());
        LayerNames named = lists.stream()
                .map(list -> new LayerNames(
                        Stream.of(list.split(",", -1)).map(String::strip).toList(), OptionalInt.empty()))
                .filter(list -> list.names().size() == layers)
                .findFirst()
                .orElse(LayerNames.NONE);
        if (!lists.isEmpty() && named.names().isEmpty()) {
            context.warn(one.name() + ": it has " + Decimals.count(layers, "layer") + ", and " + NAMES
                    + " has no list of so many; add one, or give " + Inversion.LAYERS);
        }
        List<String> all = named.among(layers).names();
        List<String> wanted = textsFor(targets, one.name());
        OptionalInt target = wanted.stream()
                .flatMapToInt(text -> IntStream.range(0, layers)
                        .filter(layer -> text.equalsIgnoreCase(all.get(layer))
                                || text.equals(Integer.toString(layer + 1))
                                || layer == layers - 1 && text.equalsIgnoreCase("last")))
                .findFirst();
        if (!wanted.isEmpty() && target.isEmpty()) {
            context.warn(one.name() + ": it has no layer " + String.join(" or ", wanted) + ", and so no target");
        }
        return named.among(layers).withTarget(target);
    }
}
