package org.phlegra.io.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.data.LasWriter;
import org.phlegra.core.data.Sampling;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.util.CsvOutput;
import org.phlegra.io.internal.segy.SegyWriter;

/** Whatever Phlegra writes, it reads back. */
class RoundTripTest {

    private static <T> T throughFile(String name, Staging.Source content, Function<Path, T> reader) throws IOException {
        Path file = Files.createTempFile("phlegra", name);
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                content.writeTo(out);
            }
            return reader.apply(file);
        } finally {
            Files.delete(file);
        }
    }

    /** Returns doubles of every size, with gaps. */
    private static double[] anyValues(long seed, int count) {
        Random random = new Random(seed);
        return DoubleStream.generate(() -> random.nextInt(8) == 0
                        ? Double.NaN
                        : random.nextGaussian() * Math.pow(10, random.nextInt(-300, 300)))
                .limit(count)
                .toArray();
    }

    @Property(seed = "1", tries = 200)
    void las(
            @ForAll @Size(min = 1, max = 30) List<@DoubleRange(min = -900, max = 9000) @Scale(4) Double> depths,
            @ForAll long seed,
            @ForAll @CharRange(from = '!', to = '~') @Chars({'é', 'Ж'}) @StringLength(min = 1, max = 12) String name)
            throws IOException {
        Well well = Well.of(
                "W" + name,
                List.of(
                        Curve.of(
                                "DEPT",
                                Unit.METRE,
                                depths.stream().mapToDouble(Double::doubleValue).toArray()),
                        Curve.of("X", Unit.of("ohm.m"), anyValues(seed, depths.size()))));
        Well read = throughFile(".las", out -> LasWriter.write(well, List.of(), out), file -> new Reading().well(file));
        assertEquals(Reading.content(well), Reading.content(read));
    }

    @Property(seed = "1", tries = 200)
    void csv(@ForAll long seed, @ForAll @CharRange(from = ' ', to = '~') @StringLength(max = 12) String middle)
            throws IOException {
        double[] values = anyValues(seed, 5);
        String name = "W" + middle + "1";
        Well read = throughFile(
                ".csv",
                out -> {
                    CsvOutput csv = new CsvOutput(out);
                    csv.texts(List.of("WELL", "DEPTH", "X")).endRow();
                    for (int row = 0; row < values.length; row++) {
                        csv.text(name).number(row + 0.5).number(values[row]).endRow();
                    }
                    csv.flush();
                },
                file -> new Reading().well(file));
        assertEquals(name, read.name());
        assertArrayEquals(values, read.curves().getLast().values());
    }

    @Property(seed = "1", tries = 200)
    void segy(
            @ForAll @Size(min = 1, max = 50) float[] floats,
            @ForAll @IntRange(min = 1, max = 100_000) int micros,
            @ForAll @DoubleRange(min = -9e6, max = 9e6) double x)
            throws IOException {
        double[] samples =
                IntStream.range(0, floats.length).mapToDouble(i -> floats[i]).toArray();
        Sampling sampling = new Sampling(0, micros / 1e6, samples.length);
        int count = throughFile(
                ".sgy",
                out -> new SegyWriter(out, sampling, Unit.METRE, List.of())
                        .write(TraceHeader.EMPTY.with(HeaderField.SOURCE_X, x), samples),
                file -> {
                    TraceFile read = new Reading().traces(file);
                    try (TraceFile.Cursor cursor = read.open()) {
                        assertArrayEquals(samples, cursor.samples(0));
                        assertEquals(x, cursor.header(0).get(HeaderField.SOURCE_X), 0.005);
                        assertEquals(sampling.interval(), read.sampling().interval(), 1e-12);
                    }
                    return read.count();
                });
        assertEquals(1, count);
    }

    @Property(seed = "1", tries = 200)
    void json(@ForAll String key, @ForAll String text, @ForAll long seed) {
        double[] values = anyValues(seed, 9);
        Fields read = Fields.parse(
                Fields.EMPTY.with("k" + key, text).with("values", values).toJson());
        assertEquals(text, read.text("k" + key));
        assertArrayEquals(values, read.numbers("values"));
    }
}
