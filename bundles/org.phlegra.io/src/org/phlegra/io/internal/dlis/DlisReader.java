package org.phlegra.io.internal.dlis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.AbstractReader;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.io.internal.table.WellTableReader;
import org.phlegra.io.internal.text.MissingValues;

/** Reads one frame of a DLIS file as a well. */
public final class DlisReader extends AbstractReader<Well> {

    private static final Parameter<String> FRAME = Parameter.text("frame")
            .withHelp(
                    "Frame of a DLIS file to read: its name, LOGICAL-FILE/NAME, or its place in the list that a warning gives, such as 2nd."
                            + " Otherwise the fullest is read, one by depth before any by time.");

    /** The standard has no mark for a missing value, and this is the one that its writers use. */
    private static final double ABSENT = -999.25;

    public DlisReader() {
        super(
                "dlis",
                "DLIS",
                "Well logs in the Digital Log Interchange Standard (RP66 version 1).",
                Well.class,
                List.of("dlis", "dls"),
                List.of(FRAME, WellTableReader.DEPTH_COLUMN, MissingValues.NULL, MissingValues.DECLARED_ONLY));
    }

    @Override
    public boolean recognises(byte[] head) {
        return Records.label(head).isPresent();
    }

    @Override
    public List<Well> read(Path file, Context context) throws IOException {
        Contents contents = new Contents();
        double size = Files.size(file);
        Consumer<Records.Logical> progress = record -> context.progress("Reading", record.offset() / size);
        Records.read(file, progress.andThen(contents::add))
                .ifPresent(offset -> context.warn(
                        file + ", byte " + offset + ": the file is truncated; the rows before that were read"));
        if (contents.strayRows() > 0) {
            context.warn(file + ": left out " + Decimals.count(contents.strayRows(), "row")
                    + " of a frame that the file does not describe");
        }
        Contents.Frame frame = choose(file, contents.frames(), context);
        FrameData data = new FrameData(file, frame);
        Records.read(file, progress.andThen(data::add));
        if (!data.arrays().isEmpty()) {
            context.warn(
                    file + ": left out the channels with several values to a row: " + String.join(", ", data.arrays()));
        }
        if (frame.indexType().isEmpty()
                && context.find(WellTableReader.DEPTH_COLUMN).isEmpty()) {
            context.warn(file + ": the frame has no index, so its rows were numbered; " + WellTableReader.DEPTH_COLUMN
                    + " names a channel to use");
        }
        Map<String, String> header = new LinkedHashMap<>(frame.part().header());
        header.put("FRAME", frame.title());
        String name = header.getOrDefault("WELL", header.getOrDefault("UWI", FileNames.stem(file)));
        return List.of(Well.of(name, indexFirst(file, data.curves(), context))
                .withHeader(header)
                .from(file.toString()));
    }

    private static Contents.Frame choose(Path file, List<Contents.Frame> frames, Context context) {
        if (frames.isEmpty()) {
            throw new InputException(file + ": no frame in it has any rows");
        }
        String list = IntStream.range(0, frames.size())
                .mapToObj(i -> ordinal(i + 1) + " " + frames.get(i).title() + " ("
                        + Decimals.count(frames.get(i).rows(), "row") + ", "
                        + Decimals.count(frames.get(i).channelNames().size(), "channel") + ")")
                .collect(Collectors.joining("; "));
        Optional<String> wanted = context.find(FRAME);
        List<Contents.Frame> fitting = frames.stream()
                .filter(frame -> wanted.map(name -> name.equalsIgnoreCase(frame.title())
                                || name.equalsIgnoreCase(frame.item().name().text()))
                        .orElse(true))
                .toList();
        if (fitting.isEmpty()) {
            return IntStream.range(0, frames.size())
                    .filter(i -> wanted.equals(Optional.of(ordinal(i + 1))))
                    .mapToObj(frames::get)
                    .findFirst()
                    .orElseThrow(() ->
                            new InputException(file + ": no frame " + wanted.orElse("") + "; the frames are " + list));
        }
        Contents.Frame fullest = Collections.max(
                fitting,
                Comparator.comparing((Contents.Frame frame) -> frame.indexType().contains("DEPTH"))
                        .thenComparingLong(
                                frame -> frame.rows() * frame.channelNames().size()));
        if (fitting.size() > 1) {
            context.warn(
                    file + ": only its frame " + fullest.title() + " was read; " + FRAME + " chooses from " + list);
        }
        return fullest;
    }

    /** A bare number would not do, because frames are often named by one. */
    private static String ordinal(int number) {
        return number
                + (number % 100 / 10 == 1 || number % 10 > 3
                        ? "th"
                        : List.of("th", "st", "nd", "rd").get(number % 10));
    }

    /** Returns the curves with their index first, without marks for missing values, and without rows that lack the index. */
    private static List<Curve> indexFirst(Path file, List<Curve> channels, Context context) {
        MissingValues missing = new MissingValues(ABSENT, context);
        List<Curve> curves =
                new ArrayList<>(channels.stream().map(missing::removeFrom).toList());
        missing.report(file, context);
        context.find(WellTableReader.DEPTH_COLUMN).ifPresent(name -> {
            Curve index = curves.stream()
                    .filter(curve -> curve.mnemonic().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new InputException(file + ": no channel " + name + "; the channels are "
                            + curves.stream().map(Curve::mnemonic).collect(Collectors.joining(", "))));
            curves.remove(index);
            curves.addFirst(index);
        });
        if (curves.isEmpty() || !curves.getFirst().isNumeric()) {
            throw new InputException(
                    file + ": the frame's index is not a number; name another with " + WellTableReader.DEPTH_COLUMN);
        }
        Curve index = curves.getFirst();
        int[] rows = IntStream.range(0, index.size())
                .filter(row -> !index.isMissing(row))
                .toArray();
        if (rows.length < index.size()) {
            context.warn(file + ": left out " + Decimals.count(index.size() - rows.length, "row")
                    + " without a value of " + index.mnemonic());
            curves.replaceAll(curve -> curve.select(rows));
        }
        return curves;
    }
}
