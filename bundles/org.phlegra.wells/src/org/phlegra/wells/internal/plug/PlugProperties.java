package org.phlegra.wells.internal.plug;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Labels;

/** What the names and the values of the properties of plugs say about them. */
public final class PlugProperties {
    private static final Pattern POROSITY = Pattern.compile("(?i).*(POR|PHI).*");
    private static final Pattern PERMEABILITY =
            Pattern.compile("(?i).*PERM.*|C?K([ _]?(H|V|AIR|A|L|G|MAX|90|INF|KLINK|HOR|VERT)){0,2}([ _]?MD)?");

    /** In millidarcies. {@link Unit} does not know them, since a log's MD is a depth and its D may be days. */
    private static final Map<String, Double> DARCIES =
            Map.of("md", 1.0, "millidarcy", 1.0, "d", 1e3, "darcy", 1e3, "µd", 1e-3, "ud", 1e-3, "nd", 1e-6);

    private PlugProperties() {}

    /** Returns what turns a property in one unit into another, if that is known. */
    public static Optional<DoubleUnaryOperator> converter(Unit from, Unit to) {
        return from.converterTo(to)
                .or(() ->
                        millidarcies(from).flatMap(own -> millidarcies(to).map(other -> value -> value * own / other)));
    }

    private static Optional<Double> millidarcies(Unit unit) {
        return Optional.ofNullable(DARCIES.get(unit.text().toLowerCase(Locale.ROOT)));
    }

    /** Tells by its unit or its name whether a property is a permeability. A bare K may be potassium. */
    public static boolean isPermeability(Curve property) {
        return millidarcies(property.unit()).isPresent()
                || PERMEABILITY.matcher(property.mnemonic()).matches()
                        && !property.mnemonic().equalsIgnoreCase("K");
    }

    /** Returns the name of each property that any of some wells has. */
    public static List<String> names(Collection<Plugs> wells) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return wells.stream()
                .flatMap(plugs -> plugs.properties().stream())
                .map(Curve::mnemonic)
                .filter(seen::add)
                .toList();
    }

    /** Returns the two properties to show unless the user chooses: the best-measured porosity and permeability, if there are such. */
    public static List<String> usual(Collection<Plugs> wells) {
        List<String> fullestFirst = names(wells).stream()
                .sorted(Comparator.comparingInt(name -> -wells.stream()
                        .flatMap(plugs -> plugs.property(name).stream())
                        .mapToInt(Curve::count)
                        .sum()))
                .toList();
        Stream<String> known = Stream.of(POROSITY, PERMEABILITY)
                .flatMap(kind -> fullestFirst.stream()
                        .filter(name -> kind.matcher(name).matches())
                        .limit(1));
        return Stream.concat(known, fullestFirst.stream()).distinct().limit(2).toList();
    }

    /** Returns the values of a property in some wells as one curve, in their {@link #commonUnit}. */
    public static Curve pooled(String name, Collection<Plugs> wells) {
        List<Curve> namesakes =
                wells.stream().flatMap(plugs -> plugs.property(name).stream()).toList();
        Curve like = Curve.of(namesakes.isEmpty() ? name : namesakes.getFirst().mnemonic(), commonUnit(namesakes));
        return Curve.of(
                like.mnemonic(),
                like.unit(),
                wells.stream()
                        .flatMapToDouble(plugs -> Arrays.stream(plugs.values(like)))
                        .toArray());
    }

    /** Returns the first unit that is stated for a property. Where none is, and its tables seem to differ, the first one's counts. */
    static Unit commonUnit(List<Curve> namesakes) {
        List<Unit> guesses = namesakes.stream()
                .map(PlugProperties::likelyUnit)
                .filter(PlugProperties::isStated)
                .distinct()
                .toList();
        return namesakes.stream()
                .map(Curve::unit)
                .filter(PlugProperties::isStated)
                .findFirst()
                .orElse(guesses.size() > 1 ? guesses.getFirst() : Unit.NONE);
    }

    /** Returns the unit of a property. A porosity without one is a fraction if it stays below 1, and otherwise in per cent. */
    static Unit likelyUnit(Curve property) {
        boolean guessed = !isStated(property.unit())
                && property.count() > 0
                && POROSITY.matcher(property.mnemonic()).matches();
        return guessed ? Unit.of(property.statistics().getMax() < 1 ? "v/v" : "%") : property.unit();
    }

    private static boolean isStated(Unit unit) {
        return !unit.text().isEmpty();
    }

    /** Says in a clause how a property is brought to a unit, unless its own unit settles that. */
    public static Optional<String> guess(Curve property, Unit to) {
        if (converter(property.unit(), to).isPresent()) {
            return Optional.empty();
        }
        Unit taken = converter(likelyUnit(property), to).isPresent() ? likelyUnit(property) : to;
        return Optional.of(property + ", which was taken as " + Labels.withUnit(property.mnemonic(), taken.symbol()));
    }

    /** Tells whether a property is read in its logarithm: a permeability, a resistivity, or what spans several decades as they do. */
    public static boolean isLogarithmic(Curve property) {
        double[] sorted = Arrays.stream(property.values())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return false;
        }
        if (property.unit().isResistivity() || isPermeability(property)) {
            // A few values below zero are a laboratory's marks; many are logarithms already.
            return sorted[sorted.length / 10] >= 0 && sorted[sorted.length - 1] > 0;
        }
        return sorted[0] >= 0
                && sorted[sorted.length / 2] > 0
                && sorted[sorted.length - 1 - sorted.length / 20] > 12 * sorted[sorted.length / 2];
    }
}
