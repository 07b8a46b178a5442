package org.phlegra.seismic.internal.processing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.data.Sampling;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.data.Unit;
import org.phlegra.core.service.Request;
import org.phlegra.io.internal.segy.SegyWriter;
import org.phlegra.seismic.internal.Surveys;
import org.phlegra.seismic.internal.gather.Seismogram;
import org.phlegra.seismic.internal.geometry.Datums;
import org.phlegra.seismic.internal.geometry.Geometry;
import org.phlegra.seismic.internal.geometry.Point;
import org.phlegra.testing.Checkout;

/** Filters, rotation and sorting, each against its closed form. */
class ProcessingTest {
    private static final Sampling TIMES = Surveys.ONE_LAYER.sampling();

    @TempDir
    Path folder;

    private static double[] signal(DoubleUnaryOperator amplitude) {
        return IntStream.range(0, TIMES.count())
                .mapToDouble(TIMES::time)
                .map(amplitude)
                .toArray();
    }

    private static DoubleUnaryOperator tone(double hertz) {
        return time -> Math.sin(2 * Math.PI * hertz * time);
    }

    private Seismogram processed(DoubleUnaryOperator amplitude, Map<String, String> settings) {
        Path file = Surveys.write(
                folder.resolve("in.sgy"), List.of(Geometry.atOffset(1000)), geometry -> signal(amplitude));
        Surveys.run("process", Request.of(file).with(settings)).save(folder);
        return Surveys.traces(folder.resolve("processed.sgy")).getFirst();
    }

    @Test
    void theBandPassKeepsItsBandWithoutAShift() {
        Seismogram trace = processed(
                time -> 3 + tone(20).applyAsDouble(time) + tone(80).applyAsDouble(time), Map.of("band", "10,30"));
        // Away from the ends, where the filter rings.
        assertArrayEquals(
                Arrays.copyOfRange(signal(tone(20)), 150, 450), Arrays.copyOfRange(trace.samples(), 150, 450), 0.01);
        assertRefused(() -> processed(tone(20), Map.of("band", "200,300")), "in.sgy", "125 Hz");
        assertRefused(() -> processed(tone(20), Map.of("band", "30,10")), "--band", "rising");
    }

    @Test
    void gainControlEvensOutADecay() {
        Seismogram trace =
                processed(time -> Math.exp(-2 * time) * tone(12.5).applyAsDouble(time), Map.of("agc", "0.16"));
        assertEquals(Math.sqrt(2), trace.at(0.42), 0.05);
        assertEquals(Math.sqrt(2), trace.at(2.02), 0.05);
    }

    @Test
    void theMuteFollowsTheOffsetAndNormalisationComesAfterIt() {
        Seismogram trace = processed(
                time -> time < 0.5 ? 50 : -4, Map.of("mute-velocity", "2000", "mute-time", "0.1", "normalise", "true"));
        assertEquals(0, trace.at(0.59), 1e-12);
        assertEquals(-1, trace.at(0.66), 1e-12);
    }

    /** Sources on a circle of 1,000 m around a receiver in the middle of a cell of 400 m. */
    private static List<Geometry> circle() {
        Point receiver = new Point(200, 200);
        return IntStream.range(0, 36)
                .mapToObj(i -> new Point(
                        200 + Math.round(1000 * Math.sin(i * Math.PI / 18)),
                        200 + Math.round(1000 * Math.cos(i * Math.PI / 18))))
                .map(source -> new Geometry(source, receiver, source.distanceTo(receiver), Datums.SURFACE, 0))
                .toList();
    }

    @Test
    void rotationPartsRadialFromTransverseWhateverTheOrderOfTheTraces() {
        double sensor = Math.toRadians(25);
        ToDoubleFunction<Geometry> angle = geometry -> geometry.source().azimuthTo(geometry.receiver()) - sensor;
        Path first = Surveys.write(
                folder.resolve("1.sgy"),
                circle(),
                one -> signal(time -> 3 * Math.cos(angle.applyAsDouble(one)) - Math.sin(angle.applyAsDouble(one))));
        Path second = Surveys.write(
                folder.resolve("2.sgy"),
                circle().reversed().subList(0, 35),
                one -> signal(time -> 3 * Math.sin(angle.applyAsDouble(one)) + Math.cos(angle.applyAsDouble(one))));
        Result result = Surveys.run(
                "process", Request.of(first).with("east", second.toString()).with("azimuth", "25"));
        result.save(folder);
        assertContains(result.summary().texts("warnings"), "left out 1 trace");
        assertEquals(35, Surveys.traces(folder.resolve("radial.sgy")).size());
        Surveys.traces(folder.resolve("radial.sgy")).forEach(trace -> assertEquals(3, trace.at(1), 1e-6));
        Surveys.traces(folder.resolve("transverse.sgy")).forEach(trace -> assertEquals(1, trace.at(1), 1e-6));
        assertRefused(() -> Surveys.run("process", Request.of(first).with("azimuth", "25")), "1.sgy", "--east");
    }

    @Test
    void tracesWithoutCdpNumbersAreSaidToBeOneGather() {
        Surveys.run(
                        "vpvs",
                        Surveys.withLayer(Surveys.write(folder.resolve("r.sgy"), circle(), Surveys.ONE_LAYER::radial)))
                .save(folder.resolve("out"));
        assertContains(
                Checkout.read(folder.resolve("out/report.html")),
                "taken as one gather, since they have no CDP numbers");
    }

    @Test
    void conversionPointsLieNearerTheReceiverThanMidpoints() {
        Request request = Surveys.withLayer(Surveys.write(folder.resolve("r.sgy"), circle(), Surveys.ONE_LAYER::radial))
                .with(Map.of("cell", "400", "min-fold", "2"));
        Function<Request, List<String>> cells = one -> Surveys.run("vpvs", one).summary().groups("gathers").stream()
                .map(gather -> gather.text("name"))
                .toList();
        assertEquals(
                List.of("E-1N-1", "E0N-1", "E1N-1", "E-1N0", "E1N0", "E-1N1", "E0N1", "E1N1"), cells.apply(request));
        assertEquals(List.of("E0N0"), cells.apply(request.with(Map.of("gathers", "conversion", "bin-ratio", "4.5"))));
        assertRefused(() -> cells.apply(request.with("max-offset", "900")), "r.sgy", "no trace has an offset");
    }

    @Test
    void feetAndHighGroundAreBroughtToMetresBelowTheSurface() throws IOException {
        Path file = folder.resolve("feet.sgy");
        try (OutputStream out = Files.newOutputStream(file)) {
            SegyWriter writer = new SegyWriter(out, TIMES, Unit.of("ft"), List.of());
            for (int feet = 100; feet <= 4000; feet += 100) {
                TraceHeader header =
                        TraceHeader.EMPTY.with(HeaderField.OFFSET, feet).with(HeaderField.RECEIVER_ELEVATION, 2500);
                writer.write(header, Surveys.ONE_LAYER.radial(Geometry.atOffset(0.3048 * feet)));
            }
        }
        assertEquals(2.5, Surveys.column(Surveys.run("vpvs", Surveys.withLayer(file)), "intervalVpVs")[0], 0.005);
    }
}
