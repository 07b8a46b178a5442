package org.phlegra.core.data;

import java.util.List;
import java.util.Optional;
import org.phlegra.core.util.Decimals;

/**
 * A vertical electrical sounding, as its sheet has it: a reading may still be impossible.
 *
 * @param source the file, and any sheet of it, as messages should name them
 */
public record Sounding(String name, String source, List<Reading> readings) {
    public Sounding {
        readings = List.copyOf(readings);
    }

    /** Whether a reading takes part in a fit. */
    public enum Use {
        USED,
        EXCLUDED,
        OUTLIER
    }

    /**
     * One reading, in metres and ohm metres. Wenner's array has an AB/2 of three times its MN/2.
     *
     * @param halfMn 0 for Schlumberger's ideal, a vanishing MN
     * @param line in the source, by which the user names it
     * @param electrodes only of an array that is not symmetric, whose {@code halfAb} is then the
     *     {@linkplain Electrodes#equivalentHalfAb equivalent} one
     */
    public record Reading(
            double halfAb, double halfMn, double resistivity, int line, Use use, Optional<Electrodes> electrodes) {

        public Reading(double halfAb, double halfMn, double resistivity, int line, Use use) {
            this(halfAb, halfMn, resistivity, line, use, Optional.empty());
        }

        public Reading(double halfAb, double halfMn, double resistivity, int line) {
            this(halfAb, halfMn, resistivity, line, Use.USED);
        }

        /** Returns a reading of any array on a line. */
        public static Reading of(Electrodes at, double resistivity, int line) {
            return at.isSymmetric()
                    ? new Reading(Electrodes.rounded((at.am() + at.an()) / 2), at.halfMn(), resistivity, line)
                    : new Reading(at.equivalentHalfAb(), at.halfMn(), resistivity, line, Use.USED, Optional.of(at));
        }

        public Reading as(Use other) {
            return new Reading(halfAb, halfMn, resistivity, line, other, electrodes);
        }

        public Reading withResistivity(double other) {
            return new Reading(halfAb, halfMn, other, line, use, electrodes);
        }

        /** Returns where its electrodes stand, whatever its array. */
        public Electrodes layout() {
            return electrodes.orElseGet(
                    () -> new Electrodes(halfAb - halfMn, halfAb + halfMn, halfAb + halfMn, halfAb - halfMn));
        }

        public boolean isUsed() {
            return use == Use.USED;
        }

        /** Returns why no earth could give it. */
        public Optional<String> fault() {
            return (electrodes.isPresent() ? electrodes.get().fault() : faultOfSpacings()).or(this::faultOfResistivity);
        }

        private Optional<String> faultOfSpacings() {
            if (!(halfAb > 0 && halfAb <= 1e6) || halfMn < 0) {
                return Optional.of(
                        halfMn < 0
                                ? "MN/2 is " + Decimals.exact(halfMn) + "; it cannot be negative"
                                : "AB/2 is " + Decimals.exact(halfAb) + "; it must be above 0, and at most 1,000 km");
            }
            if (halfMn >= halfAb) {
                return Optional.of("MN/2 is " + Decimals.exact(halfMn) + " and AB/2 is " + Decimals.exact(halfAb)
                        + "; MN must be smaller than AB");
            }
            return Optional.empty();
        }

        private Optional<String> faultOfResistivity() {
            return resistivity > 1e-6 && resistivity < 1e12
                    ? Optional.empty()
                    : Optional.of("the apparent resistivity is " + Decimals.rounded(resistivity, 6) + "; it must be "
                            + (resistivity <= 0 ? "above 0" : "from 1e-6 to 1e12"));
        }
    }

    public Sounding with(List<Reading> others) {
        return new Sounding(name, source, others);
    }

    public Sounding named(String other) {
        return new Sounding(other, source, readings);
    }

    public List<Reading> used() {
        return readings.stream().filter(Reading::isUsed).toList();
    }

    /** Tells whether all its readings are of Schlumberger's or Wenner's array. */
    public boolean isSymmetric() {
        return readings.stream().allMatch(one -> one.electrodes.isEmpty());
    }

    /** Returns the name of its array. A slip in a few spacings does not make Wenner's another. */
    public String array() {
        if (!isSymmetric()) {
            List<String> arrays = readings.stream()
                    .map(one -> one.layout().array())
                    .distinct()
                    .toList();
            return arrays.size() == 1 ? arrays.getFirst() : "four-electrode";
        }
        long wenner = readings.stream()
                .filter(one -> Math.abs(one.halfAb - 3 * one.halfMn) < 0.02 * one.halfAb)
                .count();
        return wenner > 0.8 * readings.size() ? "Wenner" : "Schlumberger";
    }
}
