package org.phlegra.cli.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.phlegra.core.data.Described;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Decimals;

/** What a field sheet holds. */
record SoundingInfo(List<Sounding> soundings) implements Described {
    private static double[] column(Sounding sounding, ToDoubleFunction<Sounding.Reading> value) {
        return sounding.readings().stream().mapToDouble(value).toArray();
    }

    @Override
    public Fields facts() {
        return Fields.EMPTY.withGroups(
                "soundings",
                soundings.stream()
                        .map(sounding -> Fields.EMPTY
                                .with("name", sounding.name())
                                .with("array", sounding.array())
                                .with("ab2", column(sounding, Sounding.Reading::halfAb))
                                .with("mn2", column(sounding, Sounding.Reading::halfMn))
                                .with("apparentResistivities", column(sounding, Sounding.Reading::resistivity)))
                        .toList());
    }

    @Override
    public List<String> lines() {
        return Table.of(
                        List.of("Sounding", "Array", "Readings", "AB/2 (m)", "Apparent resistivity (ohm·m)"),
                        2,
                        soundings.stream()
                                .map(sounding -> List.of(
                                        sounding.name(),
                                        sounding.array(),
                                        Decimals.count(sounding.readings().size()),
                                        span(column(sounding, Sounding.Reading::halfAb)),
                                        span(column(sounding, Sounding.Reading::resistivity)))))
                .toLines();
    }

    private static String span(double[] values) {
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        return Decimals.rounded(range.getMin(), 2) + " to " + Decimals.rounded(range.getMax(), 2);
    }
}
