package org.phlegra.io.internal.text;

import java.util.regex.Pattern;
import org.phlegra.core.data.Unit;

/** Units whose meaning depends on the curve. */
public final class CurveUnits {
    private static final Pattern TEMPERATURE =
            Pattern.compile("(?i)(?!.*DEP).*TEMP.*|[A-Z]?TEM|TMP|BHT|MRT|MST|MFST|MCST");

    private CurveUnits() {}

    /** Returns the unit that a curve is written with, except that the F of a temperature is Fahrenheit and not feet. */
    public static Unit of(String mnemonic, Unit written) {
        return written.text().equalsIgnoreCase("F")
                        && TEMPERATURE.matcher(mnemonic).matches()
                ? Unit.of("degF")
                : written;
    }
}
