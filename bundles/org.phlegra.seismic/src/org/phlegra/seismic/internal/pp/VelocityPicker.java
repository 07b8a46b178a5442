package org.phlegra.seismic.internal.pp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Sampling;
import org.phlegra.seismic.internal.earth.Peak;

/**
 * Finds primary reflections in a spectrum. Candidates are the summits of coherent power. From the strongest down, one is
 * kept if it leaves every layer a plausible velocity, and is neither a converted wave nor a multiple of the others.
 */
final class VelocityPicker {
    /** A stack of noise has the power of its traces together; a reflection must have this many times as much. */
    private static final double ABOVE_NOISE = 8;

    /** Shares of the best candidate's semblance, and of its amplitude once spreading is made up for. */
    private static final double LEAST_SEMBLANCE = 0.35;

    private static final double LEAST_AMPLITUDE = 0.12;

    /** The least share of the velocity above it that a layer may have. */
    private static final double STEEPEST_DROP = 0.7;

    /** A converted wave stacks at Vp/√(Vp/Vs), at most this share of the velocity of the P wave before it. */
    private static final double CONVERTED = 0.85;

    /** A summit is the highest point within a period and a half, and within so many columns. */
    private static final int NEAR_COLUMNS = 12;

    private static final double FASTEST_ROCK = 8500;
    private static final VelocityPick SURFACE = new VelocityPick(0, 0);

    private record Candidate(VelocityPick pick, double semblance, double amplitude) {}

    private VelocityPicker() {}

    static List<VelocityPick> pick(VelocitySpectrum spectrum, int most) {
        List<Candidate> candidates = candidates(spectrum);
        double best =
                candidates.stream().mapToDouble(Candidate::semblance).max().orElse(0);
        List<Candidate> clear = candidates.stream()
                .filter(candidate -> candidate.semblance >= LEAST_SEMBLANCE * best)
                .sorted(Comparator.comparingDouble((Candidate candidate) -> candidate.amplitude * candidate.semblance)
                        .reversed())
                .toList();
        List<VelocityPick> all = clear.stream().map(Candidate::pick).toList();
        List<VelocityPick> picks = List.of();
        for (Candidate candidate : clear) {
            List<VelocityPick> more = Stream.concat(picks.stream(), Stream.of(candidate.pick))
                    .sorted(Comparator.comparingDouble(VelocityPick::time))
                    .toList();
            if (picks.size() < most
                    && candidate.amplitude >= LEAST_AMPLITUDE * clear.getFirst().amplitude
                    && isPlausible(more, spectrum.period())
                    && clear.stream().noneMatch(other -> isConversionOf(candidate, other))
                    && !isMultiple(candidate.pick, all, spectrum.period())) {
                picks = more;
            }
        }
        return picks;
    }

    private static List<Candidate> candidates(VelocitySpectrum spectrum) {
        Sampling times = spectrum.times();
        double[][] power = IntStream.range(0, spectrum.columns())
                .mapToObj(spectrum::alongTime)
                .toArray(double[][]::new);
        int nearRows = (int) Math.ceil(1.5 * spectrum.period() / times.interval());
        List<Candidate> candidates = new ArrayList<>();
        for (int column = 1; column < power.length - 1; column++) {
            ConstantVelocityStack panel = spectrum.panel(column);
            // The first period and a half belong to the direct wave.
            for (int row = times.nearest(1.5 * spectrum.period()); row < times.count(); row++) {
                if (Peak.isSummit(power[column], row)
                        && panel.power()[row] > ABOVE_NOISE * panel.energy()[row]
                        && isHighest(power, column, row, nearRows)) {
                    candidateAt(spectrum, power[column], column, row).ifPresent(candidates::add);
                }
            }
        }
        return candidates;
    }

    private static boolean isHighest(double[][] power, int column, int row, int nearRows) {
        for (int c = Math.max(0, column - NEAR_COLUMNS); c <= Math.min(power.length - 1, column + NEAR_COLUMNS); c++) {
            for (int r = Math.max(0, row - nearRows); r <= Math.min(power[c].length - 1, row + nearRows); r++) {
                if (power[c][r] > power[column][row]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Power follows how many traces escape the mute, and so leans to one side; the velocity is that of the semblance. */
    private static Optional<Candidate> candidateAt(VelocitySpectrum spectrum, double[] power, int column, int row) {
        double[] across = spectrum.alongVelocity(row);
        int top = Peak.climb(across, column);
        Peak peak = Peak.at(across, top);
        double time = spectrum.times().time(Peak.at(power, row).position());
        boolean resolved = Peak.isSummit(across, top) && (peak.left() > 0 || peak.right() < across.length - 1);
        return Optional.of(new Candidate(
                        new VelocityPick(time, spectrum.velocity(peak.position())),
                        across[top],
                        Math.sqrt(power[row]) * time))
                .filter(candidate -> resolved);
    }

    private static boolean isConversionOf(Candidate candidate, Candidate other) {
        return other.pick.time() < candidate.pick.time()
                && candidate.pick.velocity() < CONVERTED * other.pick.velocity()
                && other.semblance > candidate.semblance / 2
                && other.amplitude > candidate.amplitude / 4;
    }

    private static boolean isPlausible(List<VelocityPick> picks, double period) {
        VelocityPick above = SURFACE;
        double before = 0;
        for (VelocityPick pick : picks) {
            double velocity = Math.sqrt((pick.moment() - above.moment()) / (pick.time() - above.time()));
            if (pick.time() - above.time() < period
                    || !(velocity >= STEEPEST_DROP * before && velocity <= FASTEST_ROCK)) {
                return false;
            }
            above = pick;
            before = velocity;
        }
        return true;
    }

    /** A wave that turns up at a, down at b and up again at c has the time and the moment of a − b + c. */
    private static boolean isMultiple(VelocityPick pick, List<VelocityPick> others, double period) {
        List<VelocityPick> earlier = others.stream()
                .filter(other -> other.time() < pick.time() - period)
                .toList();
        for (VelocityPick between :
                Stream.concat(Stream.of(SURFACE), earlier.stream()).toList()) {
            List<VelocityPick> deeper = earlier.stream()
                    .filter(other -> other.time() > between.time())
                    .toList();
            for (VelocityPick first : deeper) {
                for (VelocityPick last : deeper) {
                    double time = first.time() - between.time() + last.time();
                    double velocity = Math.sqrt((first.moment() - between.moment() + last.moment()) / time);
                    if (Math.abs(time - pick.time()) < period / 4 && Math.abs(velocity / pick.velocity() - 1) < 0.025) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
