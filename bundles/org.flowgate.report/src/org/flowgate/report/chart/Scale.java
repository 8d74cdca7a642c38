package org.flowgate.report.chart;

import java.util.stream.LongStream;
import org.flowgate.model.internal.Numbers;

/**
 * The range of an axis, and round numbers within it.
 *
 * @param low the value at the start of the axis
 * @param high the value at its end; above {@code low} wherever there are ticks
 * @param step the distance between ticks: 1, 2 or 5 times a power of ten
 */
record Scale(double low, double high, double step) {
  /** Ranges narrower than this share of their values are solver noise, and are drawn as flat. */
  private static final double FLAT = 1e-6;

  private static final double ROUNDING = 1e-9;
  private static final double LARGEST = 1e300;

  /** A range that ends at ticks and holds the values, with at most about so many intervals. */
  static Scale around(double min, double max, double intervals) {
    Scale tight = within(min, max, intervals);
    return new Scale(
        Math.floor(tight.low / tight.step + ROUNDING) * tight.step,
        Math.ceil(tight.high / tight.step - ROUNDING) * tight.step,
        tight.step);
  }

  /** The range of the values themselves, widened only if it is empty. */
  static Scale within(double min, double max, double intervals) {
    double low = min <= max ? Math.max(min, -LARGEST) : 0;
    double high = min <= max ? Math.min(max, LARGEST) : 1;
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= Math.max(FLAT * size, ROUNDING)) {
      double margin = size < FLAT ? 1 : 0.05 * size;
      low -= margin;
      high += margin;
    }
    double rough = (high - low) / Math.max(2, intervals);
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double leading = rough / power - ROUNDING;
    return new Scale(
        low, high, power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10));
  }

  /** The same range with no ticks between whole numbers, as for rounds and iterations. */
  Scale wholeTicks() {
    return new Scale(low, high, Math.max(1, step));
  }

  double[] ticks() {
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step - ROUNDING), (long) Math.floor(high / step + ROUNDING))
        .mapToDouble(i -> i * step)
        .toArray();
  }

  String label(double tick) {
    return Numbers.fixed(tick, (int) Math.max(0, -Math.floor(Math.log10(step) + ROUNDING)));
  }

  /** From 0 at the start of the axis to 1 at its end. */
  double share(double value) {
    return (value - low) / (high - low);
  }
}
