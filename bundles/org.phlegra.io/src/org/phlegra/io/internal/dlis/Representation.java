package org.phlegra.io.internal.dlis;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.core.data.InputException;
import org.phlegra.io.internal.segy.SampleFormat;

/** The representation codes of RP66, appendix B, in their order from 1. */
enum Representation {
    FSHORT,
    FSINGL,
    FSING1,
    FSING2,
    ISINGL,
    VSINGL,
    FDOUBL,
    FDOUB1,
    FDOUB2,
    CSINGL,
    CDOUBL,
    SSHORT,
    SNORM,
    SLONG,
    USHORT,
    UNORM,
    ULONG,
    UVARI,
    IDENT,
    ASCII,
    DTIME,
    ORIGIN,
    OBNAME,
    OBJREF,
    ATTREF,
    STATUS,
    UNITS;

    /** The name of an object, which only all three parts make unique. */
    record Name(int origin, int copy, String text) {
        static Name read(ByteBuffer in) {
            return new Name(variable(in), Byte.toUnsignedInt(in.get()), identifier(in));
        }
    }

    private static final List<Representation> ALL = List.of(values());

    static Representation of(int code) {
        if (code < 1 || code > ALL.size()) {
            throw new InputException("there is no representation code " + code);
        }
        return ALL.get(code - 1);
    }

    /** Tells whether a value is one real number. */
    boolean isNumber() {
        return compareTo(UVARI) <= 0 && this != CSINGL && this != CDOUBL || this == STATUS;
    }

    /** Reads a value: a {@link Double}, a {@link Name}, or else text. */
    Object read(ByteBuffer in) {
        return switch (this) {
            case FSHORT -> {
                short bits = in.getShort();
                yield Math.scalb((double) (bits >> 4), (bits & 15) - 11);
            }
            case FSINGL -> (double) in.getFloat();
            case FSING1 -> first(in.getFloat(), in, 4);
            case FSING2 -> first(in.getFloat(), in, 8);
            case ISINGL -> SampleFormat.ibm(in.getInt());
            case VSINGL -> vax(Integer.rotateLeft(Integer.reverseBytes(in.getInt()), 16));
            case FDOUBL -> in.getDouble();
            case FDOUB1 -> first(in.getDouble(), in, 8);
            case FDOUB2 -> first(in.getDouble(), in, 16);
            case CSINGL -> in.getFloat() + "+" + in.getFloat() + "i";
            case CDOUBL -> in.getDouble() + "+" + in.getDouble() + "i";
            case SSHORT -> (double) in.get();
            case SNORM -> (double) in.getShort();
            case SLONG -> (double) in.getInt();
            case USHORT, STATUS -> (double) Byte.toUnsignedInt(in.get());
            case UNORM -> (double) Short.toUnsignedInt(in.getShort());
            case ULONG -> (double) Integer.toUnsignedLong(in.getInt());
            case UVARI, ORIGIN -> (double) variable(in);
            case IDENT, UNITS -> identifier(in);
            case ASCII -> text(in, variable(in));
            case DTIME -> time(in);
            case OBNAME -> Name.read(in);
            case OBJREF -> identifier(in) + " " + Name.read(in).text();
            case ATTREF -> identifier(in) + " " + Name.read(in).text() + " " + identifier(in);
        };
    }

    /** A validated number is followed by its bounds, which are passed over. */
    private static double first(double value, ByteBuffer in, int boundsBytes) {
        in.get(new byte[boundsBytes]);
        return value;
    }

    private static double vax(int bits) {
        int exponent = bits >> 23 & 0xff;
        return exponent == 0
                ? bits < 0 ? Double.NaN : 0
                : Math.scalb((bits < 0 ? -1.0 : 1.0) * (bits & 0x7fffff | 0x800000), exponent - 128 - 24);
    }

    /** Reads a whole number of one, two or four bytes, as its first bits say. */
    static int variable(ByteBuffer in) {
        int first = Byte.toUnsignedInt(in.get());
        int value = first < 0x80 ? first : (first & 0x3f) << 8 | Byte.toUnsignedInt(in.get());
        return first < 0xc0 ? value : value << 16 | Short.toUnsignedInt(in.getShort());
    }

    static String identifier(ByteBuffer in) {
        return text(in, Byte.toUnsignedInt(in.get()));
    }

    private static String text(ByteBuffer in, int length) {
        if (length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[length];
        in.get(bytes);
        String unicode = new String(bytes, StandardCharsets.UTF_8);
        return (unicode.indexOf('\ufffd') < 0 ? unicode : new String(bytes, StandardCharsets.ISO_8859_1))
                .replaceAll("\\p{Cc}", " ")
                .strip();
    }

    private static String time(ByteBuffer in) {
        int[] parts =
                IntStream.range(0, 6).map(i -> Byte.toUnsignedInt(in.get())).toArray();
        int millis = Short.toUnsignedInt(in.getShort());
        try {
            return LocalDateTime.of(1900 + parts[0], parts[1] & 15, parts[2], parts[3], parts[4], parts[5])
                    .plusNanos(millis * 1_000_000L)
                    .toString();
        } catch (DateTimeException unset) {
            return "";
        }
    }
}
