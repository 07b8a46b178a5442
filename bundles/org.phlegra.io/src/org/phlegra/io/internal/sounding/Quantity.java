package org.phlegra.io.internal.sounding;

import java.util.List;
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
    /** Such as "SE1": a sounding, unless the sheet gives its readings otherwise. */
    UNKNOWN(Role.NONE);

    static final Unit OHM_METRE = Unit.of("ohm·m");

    static final TableKind KIND = new TableKind(
            List.of(List.of(Role.AB2, Role.AB, Role.SPACING)),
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

    static Quantity of(Heading heading) {
        Quantity named = Stream.of(values())
                .filter(quantity -> heading.names(quantity.role))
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
        return this == HALF_AB || this == AB || this == SPACING;
    }

    boolean givesReadings() {
        return this == RESISTIVITY || this == UNKNOWN || this == RESISTANCE || this == VOLTAGE;
    }
}
