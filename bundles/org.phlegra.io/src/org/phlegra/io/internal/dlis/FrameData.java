package org.phlegra.io.internal.dlis;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.text.Limits;

/** Gathers the rows of one frame into curves. Channels with several values to a row are passed over. */
final class FrameData {

    /** One channel, with room for its values if it is scalar. */
    private record Channel(
            Item item, Representation code, double size, DoubleStream.Builder numbers, List<String> texts) {

        void read(ByteBuffer in) {
            for (int i = 0; i < size; i++) {
                Object value = code.read(in);
                if (size == 1 && code.isNumber()) {
                    numbers.add((Double) value);
                } else if (size == 1) {
                    texts.add(value instanceof Representation.Name name ? name.text() : value.toString());
                }
            }
        }

        Curve toCurve() {
            String mnemonic = item.name().text();
            Unit unit = Unit.of(item.text("UNITS"));
            return (code.isNumber()
                            ? Curve.of(mnemonic, unit, numbers.build().toArray())
                            : Curve.ofText(mnemonic, unit, texts))
                    .describedAs(item.text("LONG-NAME"));
        }
    }

    private final Contents.Frame frame;
    private final List<Channel> channels;
    private final DoubleStream.Builder frameNumbers = DoubleStream.builder();
    private int part;

    FrameData(Path file, Contents.Frame frame) {
        this.frame = frame;
        String place = file + ", frame " + frame.title();
        Limits.checkTable(place, frame.rows(), frame.channelNames().size());
        try {
            channels = frame.channelNames().stream().map(this::channel).toList();
        } catch (InputException e) {
            throw e.in(place);
        }
    }

    private Channel channel(Representation.Name name) {
        Item item = frame.part().channels().get(name);
        if (item == null) {
            throw new InputException("its channel " + name.text() + " is not described");
        }
        Representation code = Representation.of(item.values("REPRESENTATION-CODE", Double.class).stream()
                .findFirst()
                .orElse(0.0)
                .intValue());
        double size = item.values("DIMENSION", Double.class).stream().reduce(1.0, (a, b) -> a * b);
        return new Channel(item, code, size, DoubleStream.builder(), new ArrayList<>());
    }

    void add(Records.Logical record) {
        ByteBuffer in = record.body().duplicate();
        if (Contents.startsAPart(record)) {
            part++;
        } else if (part == frame.part().number()
                && Contents.isRow(record)
                && Representation.Name.read(in).equals(frame.item().name())) {
            for (int number = Representation.variable(in); in.hasRemaining(); number++) {
                frameNumbers.add(number);
                channels.forEach(channel -> channel.read(in));
                // A byte may be left over to make the length even, and some writers put the next row in the same
                // record.
                if (in.remaining() <= 1) {
                    return;
                }
                if (Representation.variable(in) != number + 1) {
                    throw new InputException("a row of " + frame.title() + " is longer than its channels");
                }
            }
        }
    }

    /** Returns the scalar channels. A frame without an index gets its row numbers before them. */
    List<Curve> curves() {
        return Lists.joined(
                frame.indexType().isEmpty()
                        ? List.of(Curve.of(
                                "FRAMENO", Unit.NONE, frameNumbers.build().toArray()))
                        : List.of(),
                channels.stream()
                        .filter(channel -> channel.size == 1)
                        .map(Channel::toCurve)
                        .toList());
    }

    /** Returns the names of the channels that were passed over. */
    List<String> arrays() {
        return channels.stream()
                .filter(channel -> channel.size != 1)
                .map(channel -> channel.item.name().text())
                .toList();
    }
}
