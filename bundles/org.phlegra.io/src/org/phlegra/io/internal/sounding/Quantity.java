package org.phlegra.io.internal.sounding;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phlegra.core.data.Unit;
import org.phlegra.io.internal.table.Heading;

/** What a column of a field sheet holds, as its heading tells. */
enum Quantity {
    HALF_AB("AB/?2(M|FT)?|1/2AB|(0?5|1⁄2)AB|HALFAB|OA|L/2|C1C2/2"),
    AB("AB(M|FT)?|C1C2"),
    SPACING("A|AM|ASPACING|SPACINGA?|ELECTRODESPACINGA?|WENNERA?"),
    HALF_MN("MN/?2(M|FT)?|1/2MN|(0?5|1⁄2)MN|HALFMN|OM|P1P2/2"),
    MN("MN(M|FT)?|P1P2"),
    FACTOR("K|G|KFACTOR|GEOMETRIC(AL)?FACTOR.?|GEOMFACTOR"),
    VOLTAGE("[DΔ]?[VU]P?(MV)?|DELTA[VU]|VOLTAGE|POTENTIAL(DIFFERENCE)?|VMN"),
    CURRENT("I(N|AB|MA)?|CURRENT|INTENSITY"),
    RESISTANCE("R|[DΔ]?[VU]/I|RESISTANCE"),
    RESISTIVITY("(APP(ARENT)?)?(RHO|RO|Ρ|RES(IST(IVITY|IVITE|IVITÉ)?)?)(A|APP(ARENTE?)?)?(OHMM)?|RA|PA"),
    NAME("SOUNDING(NAME|ID|NO)?|STATION|SITE|VES(NO|ID)?|NAME|LOCATION"),
    /** Numbers that are not readings. */
    OTHER(
            "|#|N|NO|N°|NR|S/?N|ID|ROW|INDEX|READING|POINT|[XYZ]|EASTING|NORTHING|LAT.*|LON.*|ELEV.*|ALT.*|ERR.*|STD.*|SD|DEV.*"
                    + "|TEMP.*|Q|SP|IP|M|CHARG.*|STACKS?|DEPTH|DATE|TIME|REMARKS?|NOTES?|COMMENTS?"),
    /** Such as "SE1": a sounding, unless the sheet gives its readings otherwise. */
    UNKNOWN(".*");

    static final Unit OHM_METRE = Unit.of("ohm·m");

    private final Pattern keys;

    Quantity(String keys) {
        this.keys = Pattern.compile(keys);
    }

    static Quantity of(Heading heading) {
        String key = Heading.key(heading.name());
        Quantity named = Stream.of(values())
                .filter(quantity -> quantity.keys.matcher(key).matches())
                .findFirst()
                .orElse(UNKNOWN);
        boolean inOhmMetres = heading.unit().converterTo(OHM_METRE).isPresent();
        if (named == RESISTIVITY && heading.unit().converterTo(Unit.of("ohm")).isPresent() && key.equals("RES")) {
            return RESISTANCE;
        }
        return inOhmMetres && (named == UNKNOWN || named == RESISTANCE) || named == UNKNOWN && key.matches("(RHO|Ρ).*")
                ? RESISTIVITY
                : named;
    }

    boolean isCurrentSpacing() {
        return this == HALF_AB || this == AB || this == SPACING;
    }

    boolean givesReadings() {
        return this == RESISTIVITY || this == UNKNOWN || this == RESISTANCE || this == VOLTAGE;
    }
}
