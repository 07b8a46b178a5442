package org.phlegra.io.internal.sounding;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phlegra.core.data.Unit;
import org.phlegra.io.internal.table.Heading;
import org.phlegra.io.internal.table.Role;
import org.phlegra.io.internal.table.TableKind;

/** What a column of a field sheet holds, as the user or its heading tells. */
enum Quantity {
    HALF_AB(Role.AB2),
    AB(Role.AB),
    SPACING(Role.SPACING),
    HALF_MN(Role.MN2),
    MN(Role.MN),
    FACTOR(Role.FACTOR),
    VOLTAGE(Role.VOLTAGE),
    CURRENT(Role.CURRENT),
    RESISTANCE(Role.RESISTANCE),
    RESISTIVITY(Role.RHOA),
    NAME(Role.SOUNDING),

    /** Numbers that are not readings. */
    OTHER(Role.NONE),
    /** The unit that another column has in each row. */
    UNIT(Role.NONE),
    /** Such as "SE1": a sounding, unless the sheet gives its readings otherwise. */
    UNKNOWN(Role.NONE),
    /** This and the rest are not told by one heading, since P1 may be a sounding and N a count, but by {@link ElectrodeColumns}. */
    AM(Role.AM),
    AN(Role.AN),
    BM(Role.BM),
    BN(Role.BN),
    XA(Role.XA),
    XB(Role.XB),
    XM(Role.XM),
    XN(Role.XN),
    LEVEL(Role.LEVEL);

    private static final Pattern UNIT_HEADING =
            Pattern.compile("(.*?)(?:UNITS?(?:OF)?|UNITES?|UNIDADE?S?|SATUAN|ЕДИЗМ)(.*)");

    static final Unit OHM_METRE = Unit.of("ohm·m");

    static final TableKind KIND = new TableKind(
            List.of(List.of(Role.AB2, Role.AB, Role.SPACING, Role.AM, Role.XA)),
            Stream.of(values())
                    .map(Quantity::role)
                    .filter(role -> role != Role.NONE)
                    .toList());

    private final Role role;

    Quantity(Role role) {
        this.role = role;
    }

    Role role() {
        return role;
    }

    static Quantity of(Role role) {
        return Stream.of(values())
                .filter(quantity -> quantity.role == role)
                .findFirst()
                .orElseThrow();
    }

    /**
     * Returns the stem of the heading whose unit a column gives; an empty one if it does not say; nothing if it gives
     * no unit.
     */
    static Optional<String> whoseUnit(Heading heading) {
        Matcher words = UNIT_HEADING.matcher(heading.stem());
        return words.matches() ? Optional.of(words.group(1) + words.group(2)) : Optional.empty();
    }

    static Quantity of(Heading heading) {
        if (whoseUnit(heading).isPresent()) {
            return UNIT;
        }
        Quantity named = Stream.of(values())
                .filter(quantity -> quantity.compareTo(AM) < 0 && heading.names(quantity.role))
                .findFirst()
                .orElse(
                        heading.names(Role.NAME) || heading.stem().equals("LOCATION")
                                ? NAME
                                : heading.name().isEmpty() ? OTHER : UNKNOWN);
        if (named == RESISTIVITY
                && Role.RESISTANCE.isMeasuredIn(heading.unit())
                && heading.stem().equals("RES")) {
            return RESISTANCE;
        }
        return Role.RHOA.isMeasuredIn(heading.unit()) && (named == UNKNOWN || named == RESISTANCE)
                        || named == UNKNOWN && heading.stem().matches("(RHO|Ρ).*")
                ? RESISTIVITY
                : named;
    }

    boolean isCurrentSpacing() {
        return this == HALF_AB || this == AB || this == SPACING || this == AM || this == XA;
    }

    boolean givesReadings() {
        return this == RESISTIVITY || this == UNKNOWN || this == RESISTANCE || this == VOLTAGE;
    }
}
