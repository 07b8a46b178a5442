package org.phlegra.io.internal.dlis;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phlegra.core.data.InputException;

/** An object of a set, such as a channel or a frame. What it does not say itself, the set's template says for it. */
record Item(Representation.Name name, Map<String, List<Object>> own, Map<String, List<Object>> usual) {

    private static final int ABSENT = 0;
    private static final int INVARIANT = 2;
    private static final int OBJECT = 3;

    private record Attribute(String label, int count, Representation code, List<Object> values) {
        static final Attribute DEFAULT = new Attribute("", 1, Representation.IDENT, List.of());

        /** Reads the parts that a descriptor announces; the others stay as they are here. */
        Attribute amended(int descriptor, ByteBuffer in) {
            String newLabel = (descriptor & 0x10) == 0 ? label : Representation.identifier(in);
            int newCount = (descriptor & 0x08) == 0 ? count : Representation.variable(in);
            Representation newCode = (descriptor & 0x04) == 0 ? code : Representation.of(Byte.toUnsignedInt(in.get()));
            if ((descriptor & 0x02) != 0) {
                Representation.identifier(in);
            }
            if ((descriptor & 0x01) == 0) {
                return new Attribute(newLabel, newCount, newCode, newCount == 0 ? List.of() : values);
            }
            List<Object> read = new ArrayList<>();
            while (read.size() < newCount) {
                read.add(newCode.read(in));
            }
            return new Attribute(newLabel, newCount, newCode, read);
        }
    }

    /** Reads the start of a set, and returns its type. */
    static String readType(ByteBuffer in) {
        int descriptor = in.get();
        String type = Representation.identifier(in);
        if ((descriptor & 0x08) != 0) {
            Representation.identifier(in);
        }
        return type;
    }

    /** Reads the rest of a set. */
    static List<Item> readAll(ByteBuffer in) {
        List<Attribute> template = new ArrayList<>();
        Map<String, List<Object>> usual = new HashMap<>();
        while (nextRole(in) != OBJECT) {
            boolean invariant = nextRole(in) == INVARIANT;
            Attribute attribute = Attribute.DEFAULT.amended(in.get(), in);
            usual.put(attribute.label, attribute.values);
            if (!invariant) {
                template.add(attribute);
            }
        }
        List<Item> items = new ArrayList<>();
        while (in.hasRemaining()) {
            in.get();
            Item item = new Item(Representation.Name.read(in), new HashMap<>(), usual);
            for (int column = 0; nextRole(in) != OBJECT; column++) {
                if (column == template.size()) {
                    throw new InputException(item.name.text() + " has more attributes than its template");
                }
                boolean absent = nextRole(in) == ABSENT;
                int descriptor = in.get();
                Attribute declared = template.get(column);
                item.own.put(declared.label, absent ? List.of() : declared.amended(descriptor, in).values);
            }
            items.add(item);
        }
        return items;
    }

    /** The end of the record ends a list of attributes, as another object would. */
    private static int nextRole(ByteBuffer in) {
        return in.hasRemaining() ? in.get(in.position()) >> 5 & 7 : OBJECT;
    }

    <T> List<T> values(String label, Class<T> type) {
        return own.getOrDefault(label, usual.getOrDefault(label, List.of())).stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Returns an attribute's text, which is empty if it has none. */
    String text(String label) {
        return values(label, String.class).stream().findFirst().orElse("");
    }
}
