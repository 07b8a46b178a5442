package org.phlegra.wells.internal.lithology;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Palette;
import org.phlegra.io.internal.text.DecimalMark;

/**
 * A class as the user sees it.
 *
 * @param outliers whether it gathers samples that are like no other
 * @param code what stands for it where there is no room for a name; empty if the user gave none
 */
public record Facies(String name, Colour colour, boolean outliers, String code) {
    public Facies(String name, Colour colour, boolean outliers) {
        this(name, colour, outliers, "");
    }

    public Facies withCode(String newCode) {
        return new Facies(name, colour, outliers, newCode);
    }

    /** Returns the user's code if that is a number, and otherwise {@code NaN}. */
    public double number() {
        return DecimalMark.parseEither(code);
    }

    /** Returns the code of each class: the user's unless that is a long number, or else one or two letters of its name that no other has. */
    public static List<String> codes(List<Facies> classes) {
        List<String> codes = new ArrayList<>(classes.stream()
                .map(one -> one.code.matches("[\\d.]{3,}") ? "" : one.code)
                .toList());
        for (int k = 0; k < codes.size(); k++) {
            String name = classes.get(k).name;
            List<String> letters =
                    name.codePoints().mapToObj(Character::toString).toList();
            Stream<String> own = name.matches("\\d{1,2}")
                    ? Stream.of(name)
                    : letters.stream().limit(1);
            Stream<String> pairs = letters.stream()
                    .skip(1)
                    .filter(letter -> !letter.isBlank())
                    .map(letter -> letters.getFirst() + letter);
            if (codes.get(k).isEmpty()) {
                codes.set(
                        k,
                        Stream.concat(own, pairs)
                                .filter(code -> !codes.contains(code))
                                .findFirst()
                                .orElse(Integer.toString(k + 1)));
            }
        }
        return codes;
    }

    /** Returns the classes of a model, in the given colours where their names have one, and rocks in their usual ones. */
    public static List<Facies> of(Model model, Map<String, Colour> colours) {
        List<String> names = model.classes();
        List<Colour> chosen =
                RockColours.of(names, colours, k -> model.isOutlierClass(k) ? Palette.OUTLIERS : Palette.ofClass(k));
        return IntStream.range(0, names.size())
                .mapToObj(k -> new Facies(names.get(k), chosen.get(k), model.isOutlierClass(k)))
                .toList();
    }

    public static Facies from(Fields fields) {
        String text = fields.text("colour");
        Colour colour =
                Colour.parse(text).orElseThrow(() -> new InputException("'" + text + "' is not a colour like #e69f00"));
        return new Facies(
                fields.text("name"),
                colour,
                fields.has("outliers") && fields.flag("outliers"),
                fields.has("code") ? fields.text("code") : "");
    }

    public Fields toFields() {
        Fields fields = Fields.EMPTY.with("name", name).with("colour", colour.hex());
        Fields coded = code.isEmpty() ? fields : fields.with("code", code);
        return outliers ? coded.with("outliers", true) : coded;
    }

    /** Returns the name for a legend, where a bare number would say too little. */
    public String title() {
        return name.matches("\\d{1,2}(\\+\\d{1,2})*") ? "Class " + name : name;
    }
}
