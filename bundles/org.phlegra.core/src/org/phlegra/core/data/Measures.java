package org.phlegra.core.data;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The units of well logs, under the spellings that logging companies and their software give them. */
final class Measures {
    private static final double FOOT = 0.3048;
    private static final Set<String> MILLIOHM = Set.of("mΩ", "mohm", "mOhm", "mohms", "мОм");
    private static final Set<String> PLACEHOLDERS = Set.of("", "_", "-", "--", "none", "unitless", "unknown", "n/a");
    private static final Map<String, Measure> BY_SPELLING = new HashMap<>();

    static {
        add("length", "m", 1, "meter meters metre metres metros м mtr mmd mrkb mbrt mbsf mbgl");
        add("length", "ft", FOOT, "f feet foot ftmd ftrkb ftkb ftbgs ftus usft ' pies pés pieds fuß");
        add("length", "in", 0.0254, "inch inches");
        add("length", "0.1 in", 0.00254, ".1in");
        add("length", "cm", 0.01, "");
        add("length", "mm", 0.001, "");
        add("length", "km", 1000, "");
        add("time", "s", 1, "sec secs second seconds");
        add("time", "ms", 0.001, "msec");
        add("time", "µs", 1e-6, "usec");
        add("time", "min", 60, "");
        add("slowness", "µs/m", 1, "usec/m uspm microsec/m usm-1");
        add("slowness", "µs/ft", 1 / FOOT, "us/f usec/ft usec/f uspf us/foot us/feet microsec/ft usft-1");
        add("velocity", "m/s", 1, "m/sec");
        add("velocity", "km/s", 1000, "km/sec");
        add("velocity", "ft/s", FOOT, "f/s ft/sec");
        add("velocity", "m/h", 1 / 3600.0, "m/hr");
        add("velocity", "ft/h", FOOT / 3600, "ft/hr f/hr f/h");
        add("density", "g/cm³", 1000, "g/c3 g/cc gm/cc gr/cc gm/cm3 gcc g/ml gcm3 gcm-3 t/m3");
        add("density", "kg/m³", 1, "k/m3 kgm3 kgm-3");
        add("resistivity", "ohm·m", 1, "ohm-m ohm_m ohmmeter ohm-meter ohm-metre ohm/m ом·м ом*м омм");
        add("resistivity", "ohm·ft", FOOT, "ohm-ft ohm_ft ohm-feet");
        add("resistivity", "ohm·cm", 0.01, "ohm-cm ohm_cm");
        add("resistivity", "kohm·m", 1000, "kohm-m");
        add("conductivity", "mS/m", 1, "mmho/m mmhos/m mmho");
        add("conductivity", "S/m", 1000, "mho/m");
        add("fraction", "v/v", 1, "vol/vol m3/m3 ft3/ft3 cfcf dec decp decimal frac fraction v/v_decimal");
        add("fraction", "%", 0.01, "pu lpu spu dpu pct perc percent");
        add("fraction", "ppm", 1e-6, "");
        add("gamma ray", "gAPI", 1, "api");
        add("count rate", "cps", 1, "c/s");
        add("count rate", "cpm", 1 / 60.0, "");
        add("voltage", "mV", 1, "millivolt millivolts мв");
        add("voltage", "V", 1000, "volt volts в");
        add("voltage", "µV", 0.001, "");
        add("current", "µA", 0.001, "");
        add("current", "mA", 1, "milliampere milliamperes ма");
        add("current", "A", 1000, "amp amps ampere amperes а");
        add("resistance", "ohm", 1, "ohms ом");
        add("resistance", "kohm", 1000, "");
        add("resistance", "milliohm", 0.001, "milliohms");
        add("cross-section", "b/e", 1, "barn/e barns/e b/elec");
        add("pressure", "kPa", 1, "");
        add("pressure", "MPa", 1000, "");
        add("pressure", "bar", 100, "");
        add("pressure", "psi", 6.894757293168361, "");
        add(new Measure("temperature", "°C", 1, 0), "degc");
        add(new Measure("temperature", "°F", 5 / 9.0, -160 / 9.0), "degf");
    }

    private Measures() {}

    static Optional<Measure> find(String spelling) {
        // Only its case tells this prefix from the M of a metre or a million.
        return Optional.ofNullable(BY_SPELLING.get(MILLIOHM.contains(spelling) ? "milliohm" : key(spelling)));
    }

    /** Tells whether the spelling is one of the ways to write that there is no unit. */
    static boolean isPlaceholder(String spelling) {
        return PLACEHOLDERS.contains(spelling.toLowerCase(Locale.ROOT));
    }

    private static void add(String quantity, String symbol, double scale, String spellings) {
        add(new Measure(quantity, symbol, scale, 0), spellings);
    }

    private static void add(Measure measure, String spellings) {
        for (String spelling : (key(measure.symbol()) + " " + spellings).strip().split(" ")) {
            BY_SPELLING.put(spelling, measure);
        }
    }

    private static String key(String spelling) {
        String plain = Normalizer.normalize(spelling, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("μ", "u")
                .replace("ω", "ohm");
        // A dot after a letter joins or abbreviates (ohm.m, p.u.); any other is a decimal point (.1in).
        return plain.replaceFirst("^[\\[(](.*)[\\])]$", "$1").replaceAll("(?<=[a-z])\\.|[\\s·*^]", "");
    }
}
