package org.phlegra.ves.internal.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;

/** What is known beforehand about a property: that it lies between two values, which are equal if it is fixed. */
public record Constraint(Property.Of subject, double low, double high) {
    private static final Pattern ENTRY = Pattern.compile("(rho|h|depth) *([1-9]\\d?) *= *(.+)");

    /** Reads {@code rho1=100,h2=5..20,depth2=31}. */
    public static List<Constraint> parseAll(String text) {
        Parameter<Double> positive = Parameter.number("value", 1e-6, 1e12);
        Map<Property.Of, Constraint> limits = new LinkedHashMap<>();
        for (String entry : text.toLowerCase(Locale.ROOT).split(",")) {
            Matcher parts = ENTRY.matcher(entry.strip());
            if (!parts.matches()) {
                throw new InputException("'" + entry + "' is not like rho1=100, h2=5..20 or depth2=31");
            }
            String[] ends = parts.group(3).split("\\.\\.", 2);
            Property property = Stream.of(Property.values())
                    .filter(one -> one.symbol.equals(parts.group(1)))
                    .findFirst()
                    .orElseThrow();
            Constraint limit = new Constraint(
                    property.of(Integer.parseInt(parts.group(2)) - 1),
                    positive.parse(ends[0]),
                    positive.parse(ends[ends.length - 1]));
            if (limit.low > limit.high || limits.put(limit.subject, limit) != null) {
                throw new InputException(
                        "'" + entry + "' " + (limit.low > limit.high ? "runs backwards" : "is given twice"));
            }
        }
        return List.copyOf(limits.values());
    }

    public boolean isFixed() {
        return low >= high;
    }

    /** Returns how far the logarithm of the property is outside the limit, with its sign. */
    public double excess(double log) {
        return log - Math.clamp(log, Math.log(low), Math.log(high));
    }

    @Override
    public String toString() {
        return subject + "=" + Decimals.exact(low) + (isFixed() ? "" : ".." + Decimals.exact(high));
    }
}
