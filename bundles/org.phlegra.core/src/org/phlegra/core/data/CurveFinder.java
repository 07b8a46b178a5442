package org.phlegra.core.data;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a curve by its name in any letter case, and failing that by another name for the same measurement. */
public final class CurveFinder {
    private static final Pattern NUMBERED = Pattern.compile("(.*):(\\d{1,4})");

    /** Each line is one measurement, its names in order of preference. */
    private static final List<List<String>> ALIASES = Stream.of(
                    "DT DTC DTCO AC DTP DT24 DT4P DTLN SONIC",
                    "DTS DTSM ACS DT4S DTSH",
                    "GR GRC GR_EDTC ECGR SGR HSGR GAM GAMMA GAMN",
                    "RHOB RHOZ DEN ZDEN RHO DENS DENSITY",
                    "NPHI TNPH NPOR NEU CNC CN PHIN",
                    "RDEP RD RESD RT LLD ILD RILD RLLD HLLD AT90 RLA5",
                    "RMED RESM ILM RILM LLM AT30 RLA3",
                    "RSHA RS RESS LLS RLLS HLLS SFLU SFL AT10",
                    "RXO RXOZ MSFL MLL",
                    "PEF PE PEFZ",
                    "CALI CAL HCAL CAL1 CALIPER",
                    "SP SSP SPR",
                    "DRHO HDRA ZCOR DCOR",
                    "DEPTH DEPT MD")
            .map(line -> List.of(line.split(" ")))
            .toList();

    private CurveFinder() {}

    /** Returns the curve. {@code GR:2} is the second one called GR. An empty curve yields to an alias with values. */
    public static Optional<Curve> find(Well well, String name) {
        Matcher numbered = NUMBERED.matcher(name);
        if (numbered.matches() && named(well, name).isEmpty()) {
            int position = Integer.parseInt(numbered.group(2));
            List<Curve> all = named(well, numbered.group(1));
            return position >= 1 && position <= all.size() ? Optional.of(all.get(position - 1)) : Optional.empty();
        }
        List<Curve> candidates = Stream.concat(Stream.of(name), aliasesOf(name).stream())
                .flatMap(alias -> named(well, alias).stream())
                .toList();
        return candidates.stream()
                .filter(curve -> curve.count() > 0)
                .findFirst()
                .or(() -> candidates.stream().findFirst());
    }

    /** Returns the curve, or refuses with a list of those the well has. */
    public static Curve require(Well well, String name) {
        return find(well, name)
                .orElseThrow(() -> new InputException(
                        place(well) + ": no curve " + name + "; the curves are " + String.join(", ", namesIn(well))));
    }

    /** Returns a name that finds each curve of a well, in order. */
    public static List<String> namesIn(Well well) {
        return well.curves().stream()
                .map(curve -> {
                    int position = named(well, curve.mnemonic()).indexOf(curve) + 1;
                    return position > 1 || curve.mnemonic().isEmpty()
                            ? curve.mnemonic() + ":" + position
                            : curve.mnemonic();
                })
                .toList();
    }

    /** Returns the names of the same measurement, this one among them; none if it is not a known one. */
    public static List<String> aliasesOf(String name) {
        return ALIASES.stream()
                .filter(names -> names.contains(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElse(List.of());
    }

    public static List<Curve> named(Well well, String name) {
        return well.curves().stream()
                .filter(curve -> curve.mnemonic().equalsIgnoreCase(name))
                .toList();
    }

    /** Returns the name of a well's file, without its folders. */
    public static String fileName(Well well) {
        return well.source().equals(well.name()) ? well.name() : well.source().replaceAll(".*[/\\\\]", "");
    }

    /** Returns the file of a well, and its name too where the file's does not give it away. */
    public static String place(Well well) {
        return well.source().contains(well.name()) ? well.source() : well.source() + ", well " + well.name();
    }
}
