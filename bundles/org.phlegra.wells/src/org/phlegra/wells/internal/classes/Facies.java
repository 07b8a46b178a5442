package org.phlegra.wells.internal.classes;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.figure.internal.Colour;
import org.phlegra.figure.internal.Palette;

/**
 * A class as the user sees it.
 *
 * @param outliers whether it gathers samples that are like no other
 */
public record Facies(String name, Colour colour, boolean outliers) {

    /** Returns the classes of a model, in the given colours where their names have one. */
    public static List<Facies> of(Model model, Map<String, Colour> colours) {
        List<String> names = model.classes();
        return IntStream.range(0, names.size())
                .mapToObj(k -> new Facies(
                        names.get(k),
                        colours.getOrDefault(
                                names.get(k), model.isOutlierClass(k) ? Palette.OUTLIERS : Palette.ofClass(k)),
                        model.isOutlierClass(k)))
                .toList();
    }

    public static Facies from(Fields fields) {
        String text = fields.text("colour");
        Colour colour =
                Colour.parse(text).orElseThrow(() -> new InputException("'" + text + "' is not a colour like #e69f00"));
        return new Facies(fields.text("name"), colour, fields.has("outliers") && fields.flag("outliers"));
    }

    public Fields toFields() {
        Fields fields = Fields.EMPTY.with("name", name).with("colour", colour.hex());
        return outliers ? fields.with("outliers", true) : fields;
    }

    /** Returns the name for a legend, where a bare number would say too little. */
    public String title() {
        return name.matches("\\d{1,2}(\\+\\d{1,2})*") ? "Class " + name : name;
    }
}
