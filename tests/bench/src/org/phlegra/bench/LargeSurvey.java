package org.phlegra.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.data.Sampling;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.data.Unit;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.io.internal.segy.SegyWriter;

/** Simulates 2 GB of radial gathers over one layer, whose conversion is a noisy pulse with a static on each trace. */
final class LargeSurvey {
    private static final int GATHERS = 8000;
    private static final int FOLD = 60;
    private static final Sampling SAMPLING = new Sampling(0, 0.002, 1000);
    private static final double THICKNESS = 800;
    private static final double VP = 2000;
    private static final double VS = 1000;
    private static final double FREQUENCY = 25;

    private LargeSurvey() {}

    static void write(Path traces, Path layers) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[] times = IntStream.range(0, FOLD)
                .mapToDouble(channel -> time(offset(channel)))
                .toArray();
        Staging.replace(traces, out -> {
            SegyWriter writer = new SegyWriter(out, SAMPLING, Unit.METRE, List.of("Simulated"));
            double[] samples = new double[SAMPLING.count()];
            for (int trace = 0; trace < GATHERS * FOLD; trace++) {
                double arrival = times[trace % FOLD] + 0.005 * random.nextGaussian();
                Arrays.setAll(samples, i -> ricker(SAMPLING.time(i) - arrival) + 0.2 * (random.nextDouble() - 0.5));
                writer.write(
                        TraceHeader.EMPTY
                                .with(HeaderField.CDP, 1 + Math.floorDiv(trace, FOLD))
                                .with(HeaderField.OFFSET, offset(trace % FOLD)),
                        samples);
            }
        });
        Files.writeString(layers, "THICKNESS,VP\n" + THICKNESS + "," + VP + "\n");
    }

    private static double offset(int channel) {
        return 20.0 * (channel + 1);
    }

    /** Finds the point of conversion by Fermat's principle, to the nearest metre. */
    private static double time(double offset) {
        return IntStream.rangeClosed(0, (int) offset)
                .mapToDouble(x -> Math.hypot(x, THICKNESS) / VP + Math.hypot(offset - x, THICKNESS) / VS)
                .min()
                .orElseThrow();
    }

    private static double ricker(double lag) {
        double phase = Math.pow(Math.PI * FREQUENCY * lag, 2);
        return phase > 20 ? 0 : (1 - 2 * phase) * Math.exp(-phase);
    }
}
