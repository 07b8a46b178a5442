package org.phlegra.io.internal.text;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Curve;
import org.phlegra.core.util.Decimals;

/**
 * Turns the numbers that stand for "no reading" into {@code NaN}: those the file or the user declares, and the
 * customary ones even when nobody does. A customary marker stays a reading where the curve passes through it, as an
 * elevation may pass through -999.
 */
public final class MissingValues {
    public static final Parameter<Markers> NULL = Parameter.text("null", Markers::parse)
            .withLabel("Missing-value markers")
            .withHelp("More numbers or words that mean a missing value, separated by commas.");

    public static final Parameter<Boolean> DECLARED_ONLY = Parameter.flag("declared-null-only")
            .withLabel("Declared markers only")
            .withHelp("Take -999.25, -9999 and the like as readings unless the file or --null declares them.");

    private static final double[] CUSTOMARY = {
        -999,
        -999.25,
        -999.9,
        -999.99,
        -999.999,
        -9999,
        -9999.25,
        -9999.9,
        -9999.99,
        -9999.999,
        -32767,
        -32768,
        -99999,
        -999999,
        -1e30,
        1e30,
        -1e32,
        1e32,
        -1e38,
        1e38,
        1.70141e38,
        Float.MAX_VALUE,
        -Float.MAX_VALUE
    };

    private final Set<Double> declared = new HashSet<>();
    private final Markers given;
    private final boolean guessing;
    private final Map<Double, Set<String>> curvesByGuess = new TreeMap<>();
    private final Map<Double, Integer> countByGuess = new HashMap<>();

    /** Prepares for one file, whose own marker is {@code declaredByFile}, or {@code NaN} if it has none. */
    public MissingValues(double declaredByFile, Context context) {
        declared.add(declaredByFile);
        given = Markers.givenIn(context);
        declared.addAll(given.numbers());
        guessing = !context.get(DECLARED_ONLY);
    }

    /** Returns the curve with its markers made missing. */
    public Curve removeFrom(Curve curve) {
        if (!curve.isNumeric()) {
            List<String> texts = IntStream.range(0, curve.size())
                    .mapToObj(curve::text)
                    .map(text -> isMarker(text) ? "" : text)
                    .toList();
            return Curve.ofText(curve.mnemonic(), curve.unit(), texts);
        }
        return Curve.of(curve.mnemonic(), curve.unit(), removeFrom(curve.values(), curve.mnemonic()));
    }

    /** Makes the markers among a curve's values missing, in place. */
    double[] removeFrom(double[] values, String mnemonic) {
        declared.forEach(marker -> remove(marker, values));
        if (guessing) {
            removeCustomary(values, mnemonic);
        }
        return values;
    }

    private static void remove(double marker, double[] values) {
        for (int row = 0; row < values.length; row++) {
            if (isSame(values[row], marker)) {
                values[row] = Double.NaN;
            }
        }
    }

    /** Tells whether a value is a marker that its neighbours do not lead through. */
    boolean isMarkerAmong(double[] values, int row) {
        double value = values[row];
        return value <= -999 && isMarker(value) && !isNear(values, row - 1, value) && !isNear(values, row + 1, value);
    }

    /** Tells whether a text is a number that stands for a missing value, or a word that the user declares to. */
    public boolean isMarker(String text) {
        return given.hasWord(text) || isMarker(PlainNumber.parse(text, 0, text.length()));
    }

    /** Tells whether a number stands for a missing value, whatever its neighbours are. */
    public boolean isMarker(double value) {
        return declared.stream().anyMatch(marker -> isSame(value, marker)) || guessing && isCustomary(value);
    }

    /** A marker that went through single precision comes out as -999.989990. */
    private static boolean isSame(double value, double marker) {
        return value == marker || Math.abs(marker) > 99 && (float) value == (float) marker;
    }

    private void removeCustomary(double[] values, String mnemonic) {
        int[] counts = new int[CUSTOMARY.length];
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            int marker = placeAmongCustomary(value);
            if (marker >= 0 && !isNear(values, row - 1, value) && !isNear(values, row + 1, value)) {
                values[row] = Double.NaN;
                counts[marker]++;
            }
        }
        IntStream.range(0, counts.length).filter(marker -> counts[marker] > 0).forEach(marker -> {
            double plain = Double.parseDouble(Float.toString((float) CUSTOMARY[marker]));
            countByGuess.merge(plain, counts[marker], Integer::sum);
            curvesByGuess.computeIfAbsent(plain, key -> new LinkedHashSet<>()).add(mnemonic);
        });
    }

    private static boolean isCustomary(double value) {
        return placeAmongCustomary(value) >= 0;
    }

    private static int placeAmongCustomary(double value) {
        for (int i = 0; (value < -998 || value > 1e29) && i < CUSTOMARY.length; i++) {
            if (isSame(value, CUSTOMARY[i])) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isNear(double[] values, int row, double marker) {
        return row >= 0
                && row < values.length
                && !isCustomary(values[row])
                && Math.abs(values[row] / marker - 1) < 0.02;
    }

    /** Warns of each marker that was removed without being declared. */
    public void report(Path file, Context context) {
        curvesByGuess.forEach((marker, curves) -> context.warn(file + ": " + Decimals.exact(marker)
                + " is not declared as a missing value but was taken as one ("
                + Decimals.count(countByGuess.getOrDefault(marker, 0), "value") + " in "
                + (curves.size() > 4 ? curves.size() + " curves" : String.join(", ", curves)) + ")"));
    }
}
