package org.flowgate.io.internal.pypsa;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The values of an attribute over the snapshots: a series, or one value for all. */
final class Course {
  private final double[] values;
  private final boolean series;

  Course(double[] values, boolean series) {
    this.values = values;
    this.series = series;
  }

  static Course of(double constant) {
    return new Course(new double[] {constant}, false);
  }

  boolean isSeries() {
    return series;
  }

  double first() {
    return values[0];
  }

  double at(int snapshot) {
    return values[series ? snapshot : 0];
  }

  double[] values() {
    return values;
  }

  double highest() {
    return Arrays.stream(values).max().orElse(0);
  }

  boolean any(DoublePredicate test) {
    return Arrays.stream(values).anyMatch(test);
  }

  boolean varies() {
    return any(value -> Double.compare(value, values[0]) != 0);
  }

  /** A share of 0 gives 0 even of an infinite size, and never minus zero. */
  Course times(double factor) {
    return map(value -> value == 0 || factor == 0 ? 0 : value * factor);
  }

  Course over(double size) {
    return map(value -> value / size + 0.0);
  }

  /** The largest magnitude, as a nominal size of which the values are shares, if it can be one. */
  double sizeOr(double otherwise) {
    double size = Arrays.stream(values).map(Math::abs).max().orElse(0);
    return size > 0 && Double.isFinite(size) ? size : otherwise;
  }

  Course map(DoubleUnaryOperator operation) {
    return new Course(Arrays.stream(values).map(operation).toArray(), series);
  }

  Course with(Course other, DoubleBinaryOperator operation) {
    return new Course(
        IntStream.range(0, Math.max(values.length, other.values.length))
            .mapToDouble(snapshot -> operation.applyAsDouble(at(snapshot), other.at(snapshot)))
            .toArray(),
        series || other.series);
  }
}
