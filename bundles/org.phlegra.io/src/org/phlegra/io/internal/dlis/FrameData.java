package org.phlegra.io.internal.dlis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.internal.Lists;
import org.phlegra.io.internal.text.Limits;

/** Gathers the rows of one frame into curves. Channels with several values to a row are passed over. */
final class FrameData {

    /** One channel, with room for its values if it is scalar. */
    private record Channel(Item item, Representation code, double size, double[] numbers, List<String> texts) {

        void read(ByteBuffer in, int row) {
            for (int i = 0; i < size; i++) {
                Object value = code.read(in);
                if (size == 1 && code.isNumber()) {
                    numbers[row] = Double.isFinite((Double) value) ? (Double) value : Double.NaN;
                } else if (size == 1) {
                    texts.add(value instanceof Representation.Name name ? name.text() : value.toString());
                }
            }
        }

        Curve toCurve() {
            String mnemonic = item.name().text();
            Unit unit = Unit.of(item.text("UNITS"));
            return (code.isNumber() ? Curve.of(mnemonic, unit, numbers) : Curve.ofText(mnemonic, unit, texts))
                    .describedAs(item.text("LONG-NAME"));
        }
    }

    private final Contents.Frame frame;
    private final List<Channel> channels;
    private final double[] frameNumbers;
    private int part;
    private int row;

    FrameData(Path file, Contents.Frame frame) throws IOException {
        this.frame = frame;
        String place = file + ", frame " + frame.title();
        int count = frame.channelNames().size();
        Limits.checkTable(place, frame.rows(), count);
        // Every value takes at least a byte, so this keeps a false list of channels from costing memory.
        if (frame.rows() * count > Files.size(file)) {
            throw new InputException(place + ": its rows are too short for its " + count + " channels");
        }
        frameNumbers = new double[(int) frame.rows()];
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
        return new Channel(
                item,
                code,
                size,
                new double[size == 1 && code.isNumber() ? frameNumbers.length : 0],
                new ArrayList<>());
    }

    void add(Records.Logical record) {
        ByteBuffer in = record.body();
        if (Contents.startsAPart(record)) {
            part++;
        } else if (part == frame.part().number()
                && Contents.isRow(record)
                && Representation.Name.read(in).equals(frame.item().name())) {
            int number = Representation.variable(in);
            if (in.hasRemaining() && row < frameNumbers.length) {
                frameNumbers[row] = number;
                channels.forEach(channel -> channel.read(in, row));
                row++;
                // A byte may be left over to make the length even.
                if (in.remaining() > 1) {
                    throw new InputException(
                            "a row of " + frame.title() + " is " + in.remaining() + " bytes longer than its channels");
                }
            }
        }
    }

    /** Returns the scalar channels. A frame without an index gets its row numbers before them. */
    List<Curve> curves() {
        return Lists.joined(
                frame.indexType().isEmpty() ? List.of(Curve.of("FRAMENO", Unit.NONE, frameNumbers)) : List.of(),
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
