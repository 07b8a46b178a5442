package org.phlegra.ves.internal.fit;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.data.Sounding;

/** The parts of a sounding that were read with one MN each. */
public final class Segments {

    private Segments() {}

    /**
     * Returns the positions of the readings of each segment, from the least MN, and each in order of AB/2. If nearly each
     * reading has its own MN, as in Wenner's array, there is one segment.
     */
    public static List<List<Integer>> of(List<Sounding.Reading> readings) {
        boolean parted =
                2.5 * readings.stream().map(Sounding.Reading::halfMn).distinct().count() <= readings.size();
        return List.copyOf(IntStream.range(0, readings.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> readings.get(i).halfAb()))
                .collect(Collectors.groupingBy(
                        i -> parted ? readings.get(i).halfMn() : 0, TreeMap::new, Collectors.toList()))
                .values());
    }
}
