package org.phlegra.io.internal.sounding;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.io.internal.text.DecimalMark;

/**
 * The lines of one data file of IPI2Win. Two lines of text and one of counts come first. A .dtg then lists where its segments
 * overlap, and their MN. Both list the spacings, and for each sounding its name, its number of spacings and its values.
 */
final class IpiFile {

    /** A dipole array is given by its separation alone, so its dipoles are taken as this share of that. */
    private static final double SHORT_DIPOLE = 0.01;

    private final Path file;
    private final List<String> lines;
    private final Context context;
    private final Optional<SoundingReader.Spacings> meant;
    private int line;

    /** The spacing of a value, and which segment it belongs to. */
    private record Slot(double spacing, int segment) {}

    IpiFile(Path file, List<String> lines, Context context) {
        this.file = file;
        this.lines = lines;
        this.context = context;
        this.meant = context.find(SoundingReader.SPACINGS);
    }

    List<Sounding> soundings() {
        line = 2;
        Matcher counts = IpiReader.COUNTS.matcher(next("its counts"));
        if (!counts.matches()) {
            throw refusal(
                    "it should have the number of soundings, 0 or 1, the number of spacings, in a .dtg two more numbers, and the letter of the array");
        }
        char array = Objects.requireNonNullElse(counts.group(6), "S")
                .toUpperCase(Locale.ROOT)
                .charAt(0);
        boolean segmented = counts.group(4) != null;
        checkArray(array, segmented);
        double[] gates = segmented
                ? DoubleStream.of(numbers("where the segments overlap"))
                        .filter(gate -> gate > 0)
                        .toArray()
                : new double[0];
        double[] halfMns = segmented ? halfMns(gates.length + 1) : new double[1];
        double[] spacings = numbers("the spacings", Integer.parseInt(counts.group(3)));
        List<Sounding> soundings = new ArrayList<>();
        for (int point = 1; point <= Integer.parseInt(counts.group(1)); point++) {
            String name = next("the name of sounding " + point).strip();
            double[] size = numbers("the number of spacings of " + name);
            if (size.length == 0
                    || size.length > (segmented ? 2 : 1)
                    || size[0] % 1 != 0
                    || size[0] < 1
                    || size[0] > spacings.length) {
                throw refusal("it should have the number of spacings of " + name + ", from 1 to " + spacings.length);
            }
            double[] own = Arrays.copyOf(spacings, (int) size[0]);
            List<Sounding.Reading> readings = segmented
                    ? segments(own, gates, halfMns, size, Math.abs(Integer.parseInt(counts.group(5))) > 2)
                    : curve(own, array, counts.group(2).equals("1"));
            soundings.add(new Sounding(
                    Labels.unused(
                            name.isEmpty() ? Integer.toString(point) : name,
                            soundings.stream().map(Sounding::name).toList()),
                    file.toString(),
                    readings));
        }
        if (soundings.isEmpty()) {
            throw new InputException(file + ": it has no soundings");
        }
        if (lines.stream().skip(line).anyMatch(rest -> !rest.isBlank())) {
            context.warn(file + ": it goes on after line " + line + ", but its third line counts only "
                    + Decimals.count(soundings.size(), "sounding"));
        }
        return soundings;
    }

    /** Says what the spacings were taken for, wherever they could be something else. */
    private void checkArray(char array, boolean segmented) {
        if (segmented && array != 'S' || "SVWNDU".indexOf(array) < 0) {
            throw refusal("the array " + array + " cannot be read; a .dat may have S, V, W, N, D or U, and a .dtg S");
        }
        String taken = switch (array) {
            case 'V', 'W' ->
                meant.isPresent()
                        ? ""
                        : isHalfAb(array)
                                ? "AB/2 of Wenner's array; if they are its a, give " + SoundingReader.SPACINGS + " full"
                                : "Wenner's a; if they are AB/2, give " + SoundingReader.SPACINGS + " half";
            case 'N' -> "the a of Wenner's beta array";
            case 'D' -> "half the distance between the centres of two short dipoles";
            default -> "";
        };
        if (!taken.isEmpty()) {
            context.warn(file + ": its spacings were taken as " + taken);
        }
    }

    private boolean isHalfAb(char wenner) {
        return meant.map(SoundingReader.Spacings.HALF::equals).orElse(wenner == 'V');
    }

    private List<Sounding.Reading> curve(double[] spacings, char array, boolean polarised) {
        double[] values = numbers("the apparent resistivities", spacings.length);
        if (polarised) {
            numbers("the chargeabilities", spacings.length);
            context.note(file + ": its chargeabilities were not used");
        }
        return IntStream.range(0, values.length)
                .mapToObj(i -> reading(array, spacings[i], values[i], i + 1))
                .toList();
    }

    private Sounding.Reading reading(char array, double spacing, double resistivity, int number) {
        return switch (array) {
            case 'V', 'W' -> {
                double halfAb = isHalfAb(array) ? spacing : 1.5 * spacing;
                yield new Sounding.Reading(halfAb, halfAb / 3, resistivity, number);
            }
            case 'N' -> Sounding.Reading.of(SpacedArray.DIPOLE_DIPOLE.electrodes(spacing, 1), resistivity, number);
            case 'D' ->
                Sounding.Reading.of(
                        SpacedArray.DIPOLE_DIPOLE.electrodes(2 * spacing * SHORT_DIPOLE, 1 / SHORT_DIPOLE - 1),
                        resistivity,
                        number);
            case 'U' -> Sounding.Reading.of(SpacedArray.POLE_POLE.electrodes(spacing, 1), resistivity, number);
            default -> new Sounding.Reading(spacing, 0, resistivity, number);
        };
    }

    private double[] halfMns(int count) {
        double share = meant.equals(Optional.of(SoundingReader.Spacings.HALF)) ? 1 : 0.5;
        if (meant.isEmpty()) {
            context.warn(file + ", line " + (line + 1)
                    + ": these were taken as the full lengths of MN; if they are halves, give "
                    + SoundingReader.SPACINGS + " half");
        }
        return DoubleStream.of(numbers("the lengths of MN", count))
                .map(length -> share * length)
                .toArray();
    }

    /**
     * The number of values tells whether segments overlap at one spacing or at two. They are voltages if currents follow, or
     * if a steady current stands after the number of spacings.
     */
    private List<Sounding.Reading> segments(
            double[] spacings, double[] gates, double[] halfMns, double[] size, boolean ofVoltages) {
        double[] values = numbers("the readings");
        List<Slot> slots = Stream.of(slots(spacings, gates, 2), slots(spacings, gates, 1))
                .filter(one -> one.size() == values.length)
                .findFirst()
                .orElseThrow(() -> refusal(
                        values.length + " readings do not fit " + spacings.length + " spacings with their overlaps"));
        boolean listed = values.length > 1
                && line < lines.size()
                && lines.get(line).strip().split("\\s+").length == values.length;
        double[] currents = size.length > 1
                ? DoubleStream.generate(() -> size[1]).limit(values.length).toArray()
                : listed || ofVoltages ? numbers("the currents", values.length) : new double[0];
        return IntStream.range(0, values.length)
                .mapToObj(i ->
                        new Sounding.Reading(slots.get(i).spacing, halfMns[slots.get(i).segment], values[i], i + 1))
                .map(one -> currents.length == 0
                        ? one
                        : one.withResistivity(one.layout().factor() * one.resistivity() / currents[one.line() - 1]))
                .toList();
    }

    /** At an overlap, the value of the smaller MN comes first. */
    private static List<Slot> slots(double[] spacings, double[] gates, int overlap) {
        List<Slot> slots = new ArrayList<>();
        int segment = 0;
        for (int number = 1; number <= spacings.length; number++) {
            slots.add(new Slot(spacings[number - 1], segment));
            if (segment < gates.length && number >= gates[segment]) {
                slots.add(new Slot(spacings[number - 1], segment + 1));
                segment += number >= gates[segment] + overlap - 1 ? 1 : 0;
            }
        }
        return slots;
    }

    private String next(String what) {
        if (line >= lines.size()) {
            throw new InputException(file + ": it ends before " + what);
        }
        return lines.get(line++);
    }

    private double[] numbers(String what) {
        return Stream.of(next(what).strip().split("\\s+"))
                .filter(word -> !word.isEmpty())
                .mapToDouble(word -> {
                    double value = DecimalMark.parseEither(word);
                    if (!Double.isFinite(value)) {
                        throw refusal("'" + word + "' among " + what + " is not a number");
                    }
                    return value;
                })
                .toArray();
    }

    /** A long list may go on over several lines. */
    private double[] numbers(String what, int count) {
        double[] values = numbers(what);
        while (values.length < count
                && line < lines.size()
                && lines.get(line).strip().matches("[-\\d.,]+\\s[-\\d.,\\s]+")) {
            values = DoubleStream.concat(DoubleStream.of(values), DoubleStream.of(numbers(what)))
                    .toArray();
        }
        if (values.length != count) {
            throw refusal(what + " should be " + Decimals.count(count, "number") + ", not " + values.length);
        }
        return values;
    }

    private InputException refusal(String cause) {
        return InputException.at(file, line, cause);
    }
}
