package org.phlegra.wavelet.internal.signal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sampling;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.table.HorizonFile;
import org.phlegra.io.internal.table.Place;

/**
 * The live traces of a cube or of some lines, as points on a map, with the place of a time window in each. Only their
 * headers are in memory. Coordinates are the headers' own; a file without any is laid out by its line numbers.
 *
 * @param numbers for each point: its file, its trace in that, its inline and its crossline
 * @param firsts for each point, the sample at which its window starts
 * @param unit of the coordinates; none if they are line numbers
 * @param hung whether the window follows a horizon
 */
public record Volume(
        List<TraceFile> files,
        int[][] numbers,
        PointIndex points,
        int[] firsts,
        Sampling window,
        Unit unit,
        boolean hung) {
    /** Where a horizon has no pick. */
    private static final int NO_WINDOW = Integer.MIN_VALUE;

    private static final int FILE = 0;
    private static final int TRACE = 1;
    private static final int INLINE = 2;
    private static final int CROSSLINE = 3;

    /** Reads the headers. Without a window, the whole of each trace is taken. */
    public static Volume of(List<TraceFile> files, Optional<Window> times, Optional<Path> horizon, Context context) {
        TraceFile first = files.getFirst();
        Sampling sampling = first.sampling();
        for (TraceFile file : files) {
            if (file.sampling().interval() <= 0
                    || Double.compare(file.sampling().interval(), sampling.interval()) != 0) {
                throw new InputException(file.path()
                        + (file.sampling().interval() <= 0
                                ? ": no header gives the sample interval; set it with --sample-interval"
                                : ": its sample interval is not that of " + first.path()));
            }
        }
        int count = Math.toIntExact(files.stream().mapToLong(TraceFile::count).sum());
        int[][] numbers = new int[4][count];
        double[][] places = new double[3][count];
        int live = scan(files, numbers, places, context);
        Arrays.setAll(numbers, i -> Arrays.copyOf(numbers[i], live));
        Arrays.setAll(places, i -> Arrays.copyOf(places[i], live));
        boolean placed = varies(places[0]) || varies(places[1]);
        if (!placed) {
            boolean numbered = varies(asDoubles(numbers[INLINE])) || varies(asDoubles(numbers[CROSSLINE]));
            places[0] = numbered
                    ? asDoubles(numbers[INLINE])
                    : IntStream.rangeClosed(1, live).asDoubleStream().toArray();
            places[1] = asDoubles(numbers[CROSSLINE]);
        }
        Window span = times.orElse(new Window(sampling.start(), sampling.end()));
        Sampling window = new Sampling(
                span.start(),
                sampling.interval(),
                1 + (int) Math.min(1e8, Math.rint((span.end() - span.start()) / sampling.interval())));
        Volume volume = new Volume(
                files,
                numbers,
                new PointIndex(places[0], places[1]),
                new int[live],
                window,
                placed ? first.lengthUnit() : Unit.NONE,
                horizon.isPresent());
        IntToDoubleFunction hang =
                horizon.map(file -> volume.follow(file, context)).orElse(point -> 0);
        Arrays.setAll(volume.firsts, point -> {
            double position = (hang.applyAsDouble(point) + span.start() - places[2][point]) / sampling.interval();
            return position > -window.count()
                            && position
                                    < files.get(numbers[FILE][point]).sampling().count()
                    ? (int) Math.round(position)
                    : NO_WINDOW;
        });
        if (window.count() > 2 * sampling.count()
                || IntStream.of(volume.firsts).allMatch(sample -> sample == NO_WINDOW)) {
            throw new InputException(first.path() + ": the window " + span + " s"
                    + horizon.map(file -> " on " + file).orElse("") + " is not within its traces, which run from "
                    + Decimals.rounded(sampling.start(), 4) + " to " + Decimals.rounded(sampling.end(), 4) + " s");
        }
        return volume;
    }

    /** Fills in the numbers, and x, y and the start time, of the live traces, and returns how many there are. */
    private static int scan(List<TraceFile> files, int[][] numbers, double[][] places, Context context) {
        int live = 0;
        for (TraceFile file : files) {
            double scale = file.lengthUnit().factorTo(files.getFirst().lengthUnit());
            try (TraceFile.Cursor cursor = file.open()) {
                for (int trace = 0; trace < file.count(); trace++) {
                    context.progress("Reading headers", (double) live / numbers[FILE].length);
                    TraceHeader header = cursor.header(trace);
                    if (!header.isAuxiliary()) {
                        boolean cdp = header.get(HeaderField.CDP_X) != 0 || header.get(HeaderField.CDP_Y) != 0;
                        places[0][live] = scale * header.get(cdp ? HeaderField.CDP_X : HeaderField.SOURCE_X);
                        places[1][live] = scale * header.get(cdp ? HeaderField.CDP_Y : HeaderField.SOURCE_Y);
                        places[2][live] = header.start();
                        numbers[FILE][live] = files.indexOf(file);
                        numbers[TRACE][live] = trace;
                        numbers[INLINE][live] = (int) header.get(HeaderField.INLINE);
                        numbers[CROSSLINE][live++] = (int) header.get(HeaderField.CROSSLINE);
                    }
                }
            }
        }
        if (live == 0) {
            throw new InputException(files.getFirst().path() + ": every trace is marked as dead or auxiliary");
        }
        return live;
    }

    private static boolean varies(double[] values) {
        return StatUtils.max(values) > StatUtils.min(values);
    }

    private static double[] asDoubles(int[] values) {
        return IntStream.of(values).asDoubleStream().toArray();
    }

    /** Returns the horizon's time at each point: that of its nearest pick, unless the point lies in a hole. */
    private IntToDoubleFunction follow(Path file, Context context) {
        HorizonFile horizon = HorizonFile.read(file, unit, context);
        PointIndex picks = new PointIndex(horizon.first(), horizon.second());
        double reach = 0.99 * picks.spacing();
        return point -> IntStream.of(
                        horizon.onGrid()
                                ? picks.nearest(inline(point), crossline(point), 1, reach)
                                : picks.nearest(points.x(point), points.y(point), 1, reach))
                .mapToDouble(pick -> horizon.times()[pick])
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Returns the point that a trace of the first file is, unless it is dead. */
    public int[] pointsOf(int trace) {
        return IntStream.range(0, points.size())
                .filter(point -> numbers[FILE][point] == 0 && numbers[TRACE][point] == trace)
                .toArray();
    }

    public int inline(int point) {
        return numbers[INLINE][point];
    }

    public int crossline(int point) {
        return numbers[CROSSLINE][point];
    }

    /** Returns the coordinates of a place; for line numbers, those of the trace that has them, or nearly. */
    public Optional<double[]> locate(Place place) {
        if (!place.onGrid()) {
            return Optional.of(new double[] {place.first(), place.second()});
        }
        IntToDoubleFunction off =
                point -> Math.abs(inline(point) - place.first()) + Math.abs(crossline(point) - place.second());
        int best = IntStream.range(0, points.size())
                .reduce((one, other) -> off.applyAsDouble(other) < off.applyAsDouble(one) ? other : one)
                .orElseThrow();
        return Optional.of(new double[] {points.x(best), points.y(best)})
                .filter(found -> off.applyAsDouble(best) <= 10);
    }

    /** Returns what reads windows with a margin of samples on either side. It is for one thread. */
    public Reader open(int margin) {
        return new Reader(this, margin);
    }

    /** Reads windows, and remembers them, since neighbouring points need mostly the same. */
    public static final class Reader implements AutoCloseable {
        private final Volume volume;
        private final int margin;
        private final Map<Integer, TraceFile.Cursor> cursors = new HashMap<>();
        private final Map<Integer, Optional<double[]>> windows = new HashMap<>();

        private Reader(Volume volume, int margin) {
            this.volume = volume;
            this.margin = margin;
        }

        /** Returns a point's window, with {@code NaN} beyond the ends of its trace; nothing if it is absent or all zero. */
        public Optional<double[]> window(int point) {
            return windows.computeIfAbsent(point, this::read);
        }

        private Optional<double[]> read(int point) {
            if (volume.firsts[point] == NO_WINDOW) {
                return Optional.empty();
            }
            TraceFile file = volume.files.get(volume.numbers[FILE][point]);
            double[] window = new double[volume.window.count() + 2 * margin];
            int start = volume.firsts[point] - margin;
            int from = Math.max(0, start);
            double[] samples = cursors.computeIfAbsent(volume.numbers[FILE][point], key -> file.open())
                    .samples(
                            volume.numbers[TRACE][point],
                            from,
                            Math.min(file.sampling().count(), start + window.length) - from);
            Arrays.fill(window, Double.NaN);
            System.arraycopy(samples, 0, window, from - start, samples.length);
            return DoubleStream.of(samples).anyMatch(sample -> sample != 0) ? Optional.of(window) : Optional.empty();
        }

        /** Returns the mean of the windows of some points, which thus lie flat on any horizon. */
        public Optional<Signal> mean(String name, int[] points) {
            double[] sum = new double[volume.window.count() + 2 * margin];
            int live = 0;
            for (int point : points) {
                Optional<double[]> window = window(point);
                if (window.isPresent()) {
                    double[] samples = window.get();
                    for (int i = 0; i < sum.length; i++) {
                        sum[i] += samples[i];
                    }
                    live++;
                }
            }
            Sampling sampling = new Sampling(volume.window.time(-margin), volume.window.interval(), sum.length);
            MathArrays.scaleInPlace(1.0 / Math.max(1, live), sum);
            return live == 0
                    ? Optional.empty()
                    : Optional.of(new Signal(
                            name,
                            volume.hung ? "Time from the horizon (s)" : "Time (s)",
                            "Amplitude",
                            sampling,
                            sum,
                            margin,
                            sum.length - margin));
        }

        @Override
        public void close() {
            cursors.values().forEach(TraceFile.Cursor::close);
        }
    }
}
