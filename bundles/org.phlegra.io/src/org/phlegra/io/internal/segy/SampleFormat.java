package org.phlegra.io.internal.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which SEG-Y stores a number. */
public enum SampleFormat {
    IBM(1, 4, "IBM floating point"),
    INT32(2, 4, "32-bit integer"),
    INT16(3, 2, "16-bit integer"),
    GAINED(4, 4, "fixed point with gain"),
    FLOAT32(5, 4, "32-bit IEEE floating point"),
    FLOAT64(6, 8, "64-bit IEEE floating point"),
    INT24(7, 3, "24-bit integer"),
    INT8(8, 1, "8-bit integer"),
    INT64(9, 8, "64-bit integer"),
    UINT32(10, 4, "unsigned 32-bit integer"),
    UINT16(11, 2, "unsigned 16-bit integer"),
    UINT64(12, 8, "unsigned 64-bit integer"),
    UINT24(15, 3, "unsigned 24-bit integer"),
    UINT8(16, 1, "unsigned 8-bit integer");

    /** The value of a unit of an IBM mantissa, by the byte that holds the sign and the exponent. */
    private static final double[] IBM_UNITS = IntStream.range(0, 256)
            .mapToDouble(top -> Math.scalb(top < 128 ? 1.0 : -1.0, 4 * ((top & 127) - 64) - 24))
            .toArray();

    final int code;
    final int bytes;
    final String description;

    SampleFormat(int code, int bytes, String description) {
        this.code = code;
        this.bytes = bytes;
        this.description = description;
    }

    static Optional<SampleFormat> withCode(int code) {
        return Stream.of(values()).filter(format -> format.code == code).findFirst();
    }

    /** Returns the number that starts at an index of a buffer, in the buffer's byte order. */
    double read(ByteBuffer buffer, int at) {
        return switch (this) {
            case IBM -> ibm(buffer.getInt(at));
            case INT32 -> buffer.getInt(at);
            case INT16 -> buffer.getShort(at);
            case GAINED -> Math.scalb((double) (short) buffer.getInt(at), -(buffer.getInt(at) >> 16 & 0xff));
            case FLOAT32 -> buffer.getFloat(at);
            case FLOAT64 -> buffer.getDouble(at);
            case INT24 -> threeBytes(buffer, at) << 8 >> 8;
            case INT8 -> buffer.get(at);
            case INT64 -> buffer.getLong(at);
            case UINT32 -> Integer.toUnsignedLong(buffer.getInt(at));
            case UINT16 -> buffer.getChar(at);
            case UINT64 -> unsigned(buffer.getLong(at));
            case UINT24 -> threeBytes(buffer, at);
            case UINT8 -> Byte.toUnsignedInt(buffer.get(at));
        };
    }

    /** Returns an IBM floating-point number. Taking the mantissa as a whole number also suits one that is not normalised. */
    public static double ibm(int bits) {
        return IBM_UNITS[bits >>> 24] * (bits & 0xffffff);
    }

    private static int threeBytes(ByteBuffer buffer, int at) {
        return buffer.order() == ByteOrder.BIG_ENDIAN
                ? buffer.getChar(at) << 8 | buffer.get(at + 2) & 0xff
                : buffer.getChar(at + 1) << 8 | buffer.get(at) & 0xff;
    }

    private static double unsigned(long bits) {
        return bits < 0 ? bits + 0x1p64 : bits;
    }
}
