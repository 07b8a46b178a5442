package org.phlegra.wells.internal.feature;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phlegra.numerics.internal.wavelet.Wavelet;
import org.phlegra.numerics.internal.wavelet.WaveletTransform;

/** Arithmetic on curves, whose rows run from the top down. */
public sealed interface Expression {

    /** Returns a new array with a value per row, given the values of each curve by name. */
    double[] evaluate(Function<String, double[]> curves, int rows);

    /** Returns the curves it names, in order. */
    Stream<String> names();

    /** A curve. */
    record Name(String name) implements Expression {
        @Override
        public double[] evaluate(Function<String, double[]> curves, int rows) {
            return curves.apply(name).clone();
        }

        @Override
        public Stream<String> names() {
            return Stream.of(name);
        }
    }

    /** The local scaling slope of the Haar transform: high where a curve is smooth, low where it is rough. */
    record Slope(Expression argument) implements Expression {
        private static final WaveletTransform TRANSFORM = WaveletTransform.usual(Wavelet.HAAR);

        @Override
        public double[] evaluate(Function<String, double[]> curves, int rows) {
            return TRANSFORM.slopes(argument.evaluate(curves, rows));
        }

        @Override
        public Stream<String> names() {
            return argument.names();
        }
    }

    /** A number. */
    record Constant(double value) implements Expression {
        @Override
        public double[] evaluate(Function<String, double[]> curves, int rows) {
            return DoubleStream.generate(() -> value).limit(rows).toArray();
        }

        @Override
        public Stream<String> names() {
            return Stream.empty();
        }
    }

    /** A function of one argument. */
    record Call(String function, DoubleUnaryOperator operator, Expression argument) implements Expression {
        @Override
        public double[] evaluate(Function<String, double[]> curves, int rows) {
            return Arrays.stream(argument.evaluate(curves, rows)).map(operator).toArray();
        }

        @Override
        public Stream<String> names() {
            return argument.names();
        }
    }

    /** An operator between two operands. */
    record Operation(char symbol, Expression left, Expression right) implements Expression {
        @Override
        public double[] evaluate(Function<String, double[]> curves, int rows) {
            double[] a = left.evaluate(curves, rows);
            double[] b = right.evaluate(curves, rows);
            Arrays.setAll(a, row -> switch (symbol) {
                case '+' -> a[row] + b[row];
                case '-' -> a[row] - b[row];
                case '*' -> a[row] * b[row];
                case '/' -> a[row] / b[row];
                default -> Math.pow(a[row], b[row]);
            });
            return a;
        }

        @Override
        public Stream<String> names() {
            return Stream.concat(left.names(), right.names());
        }
    }
}
