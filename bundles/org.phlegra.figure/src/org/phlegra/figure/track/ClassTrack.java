package org.phlegra.figure.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Depths;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Key;

/**
 * A column of classes. Where several share a pixel, the commonest fills it and the others get a tick at its right edge,
 * so a thin bed stays visible without being made to look thick.
 *
 * @param classes for each depth, a position in {@code key}, or -1 for none
 */
public record ClassTrack(String title, String subtitle, Key key, Depths depths, int[] classes) implements Track {
    private static final double TICK_SHARE = 0.3;

    @Override
    public double width() {
        return 68;
    }

    @Override
    public void draw(Canvas canvas, DepthWindow window) {
        Box box = window.box();
        List<Run> runs = new ArrayList<>();
        List<Runnable> ticks = new ArrayList<>();
        int[] counts = new int[key.entries().size()];
        window.forEachBand(depths, canvas, (from, to, top, bottom) -> {
            Arrays.fill(counts, 0);
            int commonest = -1;
            int present = 0;
            for (int i = from; i < to; i++) {
                int k = classes[i];
                if (k >= 0) {
                    present += ++counts[k] == 1 ? 1 : 0;
                    commonest = commonest < 0 || counts[k] > counts[commonest] ? k : commonest;
                }
            }
            extend(runs, new Run(commonest, top, bottom));
            double width = TICK_SHARE * box.width() / Math.max(1, present - 1);
            double x = box.right();
            for (int k = 0; present > 1 && k < counts.length; k++) {
                if (counts[k] > 0 && k != commonest) {
                    x -= width;
                    Box tick = new Box(x, top, width, Math.max(1, bottom - top));
                    Colour colour = key.entries().get(k).colour();
                    ticks.add(() -> canvas.fill(tick, colour));
                }
            }
        });
        runs.removeIf(run -> run.index < 0);
        // Thin runs are drawn last and a whole pixel high, or their neighbours would round them away.
        runs.sort(Comparator.comparing(run -> run.bottom - run.top < 1));
        runs.forEach(run -> draw(run, canvas, box));
        ticks.forEach(Runnable::run);
    }

    private record Run(int index, double top, double bottom) {}

    private static void extend(List<Run> runs, Run next) {
        boolean continues = !runs.isEmpty() && runs.getLast().index == next.index && runs.getLast().bottom >= next.top;
        runs.add(continues ? new Run(next.index, runs.removeLast().top, next.bottom) : next);
    }

    private void draw(Run run, Canvas canvas, Box box) {
        Key.Entry entry = key.entries().get(run.index);
        Box band = box.band(run.top, Math.max(run.bottom, run.top + 1));
        canvas.fill(band, entry.colour());
        BandLabel.draw(canvas, List.of(entry.name()), band.inset(0, 0, TICK_SHARE * box.width(), 0), entry.colour());
    }

    @Override
    public String readOut(double depth) {
        return depths.sampleAt(depth).stream()
                .filter(sample -> classes[sample] >= 0)
                .mapToObj(sample -> key.entries().get(classes[sample]).name())
                .collect(Collectors.joining());
    }
}
