package org.phlegra.facies.internal.model;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.facies.internal.gaps.SharedReadings;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;

/**
 * The wells whose descriptions a model learned from. A score in one of them is no blind test.
 *
 * @param digests of some described rows of each, sorted, by which it is known under another name
 */
public record LearnedWells(List<String> names, long[] digests) {
    private static final int ROWS_PER_WELL = 8;

    static LearnedWells of(Samples samples) {
        Map<String, IntStream.Builder> described = new LinkedHashMap<>();
        IntStream.range(0, samples.size())
                .filter(i -> samples.label(i) >= 0)
                .forEach(i -> described
                        .computeIfAbsent(samples.wellName(i), name -> IntStream.builder())
                        .add(i));
        long[] digests = described.values().stream()
                .map(rows -> rows.build().toArray())
                .flatMapToInt(rows -> IntStream.range(0, ROWS_PER_WELL)
                        .map(i -> rows[(int) ((i + 0.5) * rows.length / ROWS_PER_WELL)]))
                .mapToLong(i -> SharedReadings.digest(samples, i))
                .distinct()
                .sorted()
                .toArray();
        return new LearnedWells(List.copyOf(described.keySet()), digests);
    }

    static LearnedWells from(Fields fields) {
        List<String> digests = fields.texts("rows");
        if (!digests.stream().allMatch(text -> text.matches("\\p{XDigit}{16}"))) {
            throw new InputException("the \"rows\" that it \"learned\" should each be 16 hexadecimal digits");
        }
        return new LearnedWells(
                fields.texts("wells"),
                digests.stream()
                        .mapToLong(HexFormat::fromHexDigitsToLong)
                        .sorted()
                        .toArray());
    }

    Fields toFields() {
        return Fields.EMPTY
                .withTexts("wells", names)
                .withTexts(
                        "rows",
                        Arrays.stream(digests)
                                .mapToObj(HexFormat.of()::toHexDigits)
                                .toList());
    }

    /** Tells whether a well is one of these, by its name or by its readings. */
    public boolean holds(FeatureLog well, FeatureSet features) {
        Samples samples = FeatureLog.samples(List.of(well), features);
        return names.contains(well.well().name())
                || IntStream.range(0, samples.size())
                        .anyMatch(i -> Arrays.binarySearch(digests, SharedReadings.digest(samples, i)) >= 0);
    }
}
