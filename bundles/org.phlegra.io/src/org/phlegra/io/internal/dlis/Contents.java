package org.phlegra.io.internal.dlis;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the sets of a DLIS file say: its frames, and how many rows each has. */
final class Contents {

    /** One of a file's logical files, in which names are unique. */
    record Part(int number, String id, Map<String, String> header, Map<Representation.Name, Item> channels) {}

    /** A table of channels that are sampled together. */
    record Frame(Part part, Item item, long rows) {

        String title() {
            return (part.id.isEmpty() ? Integer.toString(part.number) : part.id) + "/"
                    + item.name().text();
        }

        List<Representation.Name> channelNames() {
            return item.values("CHANNELS", Representation.Name.class);
        }

        boolean isByDepth() {
            return indexType().contains("DEPTH");
        }

        String indexType() {
            return item.text("INDEX-TYPE");
        }
    }

    /** Which frame a record of data belongs to. */
    record Key(int part, Representation.Name frame) {}

    private static final List<List<String>> HEADER = List.of(
            List.of("WELL", "WELL-NAME"),
            List.of("UWI", "WELL-ID"),
            List.of("FLD", "FIELD-NAME"),
            List.of("COMP", "COMPANY"),
            List.of("SRVC", "PRODUCER-NAME"),
            List.of("DATE", "CREATION-TIME"));

    private final Map<Key, Frame> frames = new LinkedHashMap<>();
    private final Map<Key, Long> rows = new HashMap<>();
    private Part part = new Part(0, "", new LinkedHashMap<>(), new HashMap<>());

    static boolean startsAPart(Records.Logical record) {
        return record.explicit() && Item.readType(record.body().duplicate()).equals("FILE-HEADER");
    }

    static boolean isRow(Records.Logical record) {
        return !record.explicit() && record.type() == 0;
    }

    void add(Records.Logical record) {
        ByteBuffer in = record.body();
        if (isRow(record)) {
            Key key = new Key(part.number, Representation.Name.read(in));
            // A frame number of zero, with nothing after it, is a writer's way of ending.
            Representation.variable(in);
            rows.merge(key, in.hasRemaining() ? 1L : 0L, Long::sum);
        } else if (record.explicit()) {
            switch (Item.readType(in)) {
                case "FILE-HEADER" ->
                    part = new Part(
                            part.number + 1,
                            Item.readAll(in).stream()
                                    .map(item -> item.text("ID"))
                                    .findFirst()
                                    .orElse(""),
                            new LinkedHashMap<>(),
                            new HashMap<>());
                case "ORIGIN" -> Item.readAll(in).forEach(this::addOrigin);
                case "CHANNEL" -> Item.readAll(in).forEach(channel -> part.channels.put(channel.name(), channel));
                case "FRAME" ->
                    Item.readAll(in)
                            .forEach(
                                    frame -> frames.put(new Key(part.number, frame.name()), new Frame(part, frame, 0)));
                default -> {}
            }
        }
    }

    private void addOrigin(Item origin) {
        HEADER.stream()
                .filter(names -> !origin.text(names.getLast()).isEmpty())
                .forEach(names -> part.header.putIfAbsent(names.getFirst(), origin.text(names.getLast())));
    }

    /** Returns the frames that have rows, in file order. */
    List<Frame> frames() {
        return frames.entrySet().stream()
                .map(entry ->
                        new Frame(entry.getValue().part, entry.getValue().item, rows.getOrDefault(entry.getKey(), 0L)))
                .filter(frame -> frame.rows > 0)
                .toList();
    }

    /** Returns the number of rows whose frame no set describes. */
    long strayRows() {
        return rows.entrySet().stream()
                .filter(entry -> !frames.containsKey(entry.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }
}
