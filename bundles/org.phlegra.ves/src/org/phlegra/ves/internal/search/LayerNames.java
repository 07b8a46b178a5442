package org.phlegra.ves.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Lists;

/**
 * What the user calls the layers of a sounding, and which of them is sought. They hold only for that number of layers.
 *
 * @param names from the top; a name may be empty
 * @param target counted from 0
 */
public record LayerNames(List<String> names, OptionalInt target) {
    public static final LayerNames NONE = blank(0);

    private static LayerNames blank(int layers) {
        return new LayerNames(Collections.nCopies(layers, ""), OptionalInt.empty());
    }

    public boolean isBlank() {
        return target.isEmpty() && names.stream().allMatch(String::isEmpty);
    }

    /** Returns these names if they are for so many layers, and otherwise blank ones. */
    public LayerNames among(int layers) {
        return names.size() == layers ? this : blank(layers);
    }

    public LayerNames withName(int layer, String name) {
        return new LayerNames(Lists.replaced(names, layer, name), target);
    }

    public LayerNames withTarget(OptionalInt other) {
        return new LayerNames(names, other);
    }

    /** Returns the names after a layer was parted in two. The upper part keeps its name and is any target. */
    public LayerNames split(int layer) {
        List<String> more = new ArrayList<>(names);
        more.add(layer + 1, "");
        return new LayerNames(
                more,
                target.stream()
                        .map(sought -> sought > layer ? sought + 1 : sought)
                        .findFirst());
    }

    public LayerNames without(int layer) {
        return new LayerNames(
                Lists.without(names, layer),
                target.stream()
                        .filter(sought -> sought != layer)
                        .map(sought -> sought > layer ? sought - 1 : sought)
                        .findFirst());
    }

    /** Returns a layer's name, or else "layer 3". */
    public String label(int layer) {
        return names.get(layer).isEmpty() ? "layer " + (layer + 1) : names.get(layer);
    }

    public static LayerNames from(Fields fields) {
        List<String> names = fields.texts("names");
        OptionalInt target = fields.has("target") ? OptionalInt.of(fields.integer("target") - 1) : OptionalInt.empty();
        if (target.stream().anyMatch(layer -> layer < 0 || layer >= names.size())) {
            throw new InputException("the target is layer " + fields.integer("target") + " of " + names.size());
        }
        return new LayerNames(names, target);
    }

    public Fields toFields() {
        Fields fields = Fields.EMPTY.withTexts("names", names);
        return target.isPresent() ? fields.with("target", target.getAsInt() + 1) : fields;
    }
}
