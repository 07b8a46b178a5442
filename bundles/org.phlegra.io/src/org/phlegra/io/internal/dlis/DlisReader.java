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
import java.util.stream.Stream;
import org.phlegra.core.algorithm.AbstractReader;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.io.internal.table.TableOptions;
import org.phlegra.io.internal.text.Frames;
import org.phlegra.io.internal.text.MissingValues;

/** Reads a frame of a DLIS file as a well, or several as its runs. */
public final class DlisReader extends AbstractReader<Well> {

    /** The standard has no mark for a missing value, and this is the one that its writers use. */
    private static final double ABSENT = -999.25;

    public DlisReader() {
        super(
                "dlis",
                "DLIS",
                "Well logs in the Digital Log Interchange Standard (RP66 version 1).",
                Well.class,
                List.of("dlis", "dls"),
                List.of(Frames.FRAME, TableOptions.DEPTH_COLUMN, MissingValues.NULL, MissingValues.DECLARED_ONLY));
    }

    @Override
    public boolean recognises(byte[] head) {
        return Records.label(head).isPresent() || Records.startsWithRecord(head);
    }

    @Override
    public List<Well> read(Path file, Context context) throws IOException {
        Contents contents = new Contents();
        double size = Files.size(file);
        Consumer<Records.Logical> progress = record -> context.progress("Reading", record.offset() / size);
        Records.read(file, progress.andThen(contents::add), context::warn);
        if (contents.strayRows() > 0) {
            context.warn(file + ": left out " + Decimals.count(contents.strayRows(), "row")
                    + " of a frame that the file does not describe");
        }
        List<Contents.Frame> frames = chosen(file, contents.frames(), context);
        List<FrameData> data =
                frames.stream().map(frame -> new FrameData(file, frame)).toList();
        Records.read(file, progress.andThen(record -> data.forEach(frame -> frame.add(record))), toldAlready -> {});
        return IntStream.range(0, frames.size())
                .mapToObj(i -> well(file, frames.get(i), data.get(i), context))
                .toList();
    }

    private static List<Contents.Frame> chosen(Path file, List<Contents.Frame> frames, Context context) {
        Optional<String> wanted = context.find(Frames.FRAME);
        boolean anyByDepth = frames.stream().anyMatch(Contents.Frame::isByDepth);
        List<Contents.Frame> alike = frames.stream()
                .filter(frame ->
                        anyByDepth ? frame.isByDepth() : !frame.indexType().isEmpty())
                .toList();
        if (Frames.allWanted(context) && !alike.isEmpty()) {
            frames.stream()
                    .filter(frame -> !alike.contains(frame))
                    .map(Contents.Frame::title)
                    .reduce((first, second) -> first + ", " + second)
                    .ifPresent(titles ->
                            context.warn(file + ": left out the frames that are not recorded by depth: " + titles));
            return alike;
        }
        return wanted.filter(names -> !Frames.allWanted(context))
                .map(names -> Stream.of(names.split(","))
                        .map(name -> choose(file, frames, Optional.of(name.strip()), context))
                        .distinct()
                        .toList())
                .orElseGet(() -> List.of(choose(file, frames, Optional.empty(), context)));
    }

    private static Well well(Path file, Contents.Frame frame, FrameData data, Context context) {
        if (!data.arrays().isEmpty()) {
            context.warn(
                    file + ": left out the channels with several values to a row: " + String.join(", ", data.arrays()));
        }
        if (frame.indexType().isEmpty()
                && context.find(TableOptions.DEPTH_COLUMN).isEmpty()) {
            context.warn(file + ": the frame has no index, so its rows were numbered; " + TableOptions.DEPTH_COLUMN
                    + " names a channel to use");
        }
        Map<String, String> header = new LinkedHashMap<>(frame.part().header());
        header.put("FRAME", frame.title());
        String name = header.getOrDefault("WELL", header.getOrDefault("UWI", FileNames.stem(file)));
        return Well.of(name, indexFirst(file, data.curves(), context))
                .withHeader(header)
                .from(file.toString());
    }

    private static Contents.Frame choose(
            Path file, List<Contents.Frame> frames, Optional<String> wanted, Context context) {
        if (frames.isEmpty()) {
            throw new InputException(file + ": no frame in it has any rows");
        }
        String list = IntStream.range(0, frames.size())
                .mapToObj(i -> ordinal(i + 1) + " " + frames.get(i).title() + " ("
                        + Decimals.count(frames.get(i).rows(), "row") + ", "
                        + Decimals.count(frames.get(i).channelNames().size(), "channel") + ")")
                .collect(Collectors.joining("; "));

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
                Comparator.comparing(Contents.Frame::isByDepth)
                        .thenComparingLong(
                                frame -> frame.rows() * frame.channelNames().size()));
        if (fitting.size() > 1) {
            context.warn(file + ": only its frame " + fullest.title() + " was read; " + Frames.FRAME + " chooses from "
                    + list
                    + (fitting.stream().filter(Contents.Frame::isByDepth).count() > 1
                            ? "; " + Frames.FRAME + " all merges those by depth"
                            : ""));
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
        context.find(TableOptions.DEPTH_COLUMN).ifPresent(name -> {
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
                    file + ": the frame's index is not a number; name another with " + TableOptions.DEPTH_COLUMN);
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
