package org.phlegra.core.internal.project;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.internal.output.Checksums;
import org.phlegra.core.util.Lists;

/**
 * Checksums of all that a run read, by which a change is noticed. What is not listed, as in a run of an earlier release, is
 * taken as unchanged.
 *
 * @param data by a plural noun that a message can use, such as "curves"
 * @param files by their paths from the project
 */
public record Fingerprint(Map<String, String> data, Map<String, String> files) {
    public static final Fingerprint NONE = new Fingerprint(Map.of(), Map.of());

    /** A file larger than these blocks together, such as a cube, is known by its length and by evenly spaced blocks. */
    private static final int BLOCKS = 512;

    private static final int BLOCK_BYTES = 1 << 16;

    static Fingerprint from(Fields fields) {
        return new Fingerprint(fields.textMap("data"), fields.textMap("files"));
    }

    Fields toFields() {
        return Fields.EMPTY.withTextMap("data", data).withTextMap("files", files);
    }

    public Fingerprint with(String what, String checksum) {
        return new Fingerprint(TextMaps.with(data, what, checksum), files);
    }

    /** Returns this with the checksum of some values. A sounding counts by its readings, not by its name. */
    public Fingerprint withValues(String what, List<?> values) {
        return with(what, Checksums.of(stream -> {
            DataOutputStream out = new DataOutputStream(stream);
            for (Object value : values) {
                write(value, out);
            }
        }));
    }

    private static void write(Object value, DataOutputStream out) throws IOException {
        switch (value) {
            case Sounding sounding -> write(sounding.readings(), out);
            case Interval one -> write(List.of(one.name(), one.top(), one.base()), out);
            case Sounding.Reading one ->
                write(
                        Lists.joined(
                                List.<Object>of(one.halfAb(), one.halfMn(), one.resistivity(), one.isUsed()),
                                one.electrodes().stream()
                                        .<Object>map(at -> List.of(at.am(), at.an(), at.bm(), at.bn()))
                                        .toList()),
                        out);
            case List<?> list -> {
                out.writeInt(list.size());
                for (Object item : list) {
                    write(item, out);
                }
            }
            case Curve curve -> {
                write(List.of(curve.mnemonic(), curve.unit().text()), out);
                for (int row = 0; row < curve.size(); row++) {
                    write(curve.isNumeric() ? curve.value(row) : curve.text(row), out);
                }
            }
            // As a float, so that the last bit of a result on another processor does not count.
            case Double number -> out.writeFloat(number.floatValue());
            default -> out.writeChars(value + "\n");
        }
    }

    /** Returns this with the checksums that some files have now, and of no others. */
    public Fingerprint withFiles(Collection<String> paths, ProjectContext context) {
        Map<String, String> checksums = new TreeMap<>();
        paths.forEach(path -> checksums.put(path, Checksums.of(out -> sample(context.resolve(path), out))));
        return new Fingerprint(data, checksums);
    }

    private static void sample(Path path, OutputStream out) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            long length = file.length();
            new DataOutputStream(out).writeLong(length);
            byte[] block = new byte[BLOCK_BYTES];
            for (long start = 0; start < length; start += Math.max(BLOCK_BYTES, length / BLOCKS)) {
                int count = (int) Math.min(BLOCK_BYTES, length - start);
                file.seek(start);
                file.readFully(block, 0, count);
                out.write(block, 0, count);
            }
        }
    }

    /** Returns a clause on what differs from this: among the data of another fingerprint, and in the files as they now are. */
    public Optional<String> changes(Fingerprint now, ProjectContext context) {
        Map<String, String> filesNow = withFiles(files.keySet(), context).files;
        List<String> changed = Stream.concat(
                        new TreeSet<>(data.keySet())
                                .stream()
                                        .filter(what -> now.data.containsKey(what)
                                                && !Objects.equals(data.get(what), now.data.get(what)))
                                        .map(what -> "the " + what),
                        filesNow.keySet().stream().filter(path -> !Objects.equals(files.get(path), filesNow.get(path))))
                .toList();
        boolean oneFile = changed.size() == 1 && files.containsKey(changed.getFirst());
        return Optional.of(String.join(" and ", changed) + (oneFile ? " has" : " have") + " changed since this run")
                .filter(clause -> !changed.isEmpty());
    }

    Fingerprint withPaths(UnaryOperator<String> change) {
        Map<String, String> moved = new TreeMap<>();
        files.forEach((path, checksum) -> moved.put(change.apply(path), checksum));
        return new Fingerprint(data, moved);
    }
}
