package org.phlegra.io.internal.sounding;

import java.util.Optional;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Sounding;

/** Where the electrodes stood for each row of a block of a sheet. */
sealed interface SheetGeometry permits HalfSpacings, ElectrodeLayouts {

    /** A sheet's K fits if it is within this share, which allows for its rounding. */
    double FIT = 0.03;

    static SheetGeometry of(SheetBlock block, Context context) {
        return ElectrodeLayouts.of(block, context)
                .<SheetGeometry>map(found -> found)
                .orElseGet(() -> HalfSpacings.of(block, context));
    }

    /** Returns AB/2 of each row, or its equivalent; {@code NaN} where it is missing. */
    double[] ab();

    /** Returns what turns a row's resistance into its apparent resistivity; {@code NaN} if that is not known. */
    double factor(int row);

    boolean giveFactors();

    /** Returns the apparent resistivity of each row, from its resistance. */
    default double[] apparent(double[] ohms) {
        return IntStream.range(0, ohms.length)
                .mapToDouble(row -> ohms[row] * factor(row))
                .toArray();
    }

    /** Returns what a row lacks to be a reading. */
    Optional<String> lack(int row);

    Sounding.Reading reading(int row, double resistivity, int line);
}
