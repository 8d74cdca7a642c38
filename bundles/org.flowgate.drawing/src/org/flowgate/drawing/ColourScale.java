package org.flowgate.drawing;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Maps numbers to the viridis colours, whose lightness rises steadily, so that they keep their
 * order for colour-blind readers and in grey print. Values beyond the ends take the end colours.
 *
 * @param low the value of the darkest colour
 * @param high the value of the lightest colour
 * @param open whether some values lie beyond the ends, which a legend must then say
 * @param diverging whether it is for differences, and runs from blue through grey at 0 to red
 */
public record ColourScale(double low, double high, boolean open, boolean diverging) {
  private static final double FLAT = 1e-6;
  private static final List<Colour> STOPS =
      IntStream.of(0x46327e, 0x365c8d, 0x277f8e, 0x1fa187, 0x4ac16d, 0xa0da39, 0xfde725)
          .mapToObj(Colour::of)
          .toList();

  private static final List<Colour> DIVERGING =
      IntStream.of(0x2166ac, 0x67a9cf, 0xc9ced4, 0xef8a62, 0xb2182b).mapToObj(Colour::of).toList();

  /** A scale of levels. */
  public ColourScale(double low, double high, boolean open) {
    this(low, high, open, false);
  }

  /** A scale of differences, which holds them all and has 0 in the middle. */
  public static ColourScale around0(DoubleStream differences) {
    double largest = differences.filter(Double::isFinite).map(Math::abs).max().orElse(0);
    return new ColourScale(-largest, largest, false, true);
  }

  /** A scale that holds every value. */
  public ColourScale(double low, double high) {
    this(low, high, false);
  }

  /** The scale from the least to the greatest finite value; its ends are NaN if there is none. */
  public static ColourScale spanning(DoubleStream values) {
    var range = values.filter(Double::isFinite).summaryStatistics();
    return range.getCount() == 0
        ? new ColourScale(Double.NaN, Double.NaN)
        : new ColourScale(range.getMin(), range.getMax());
  }

  /** Whether the ends are the same but for rounding, so that every value has one colour. */
  public boolean isFlat() {
    return !(high - low > FLAT * Math.max(1, Math.abs(high)));
  }

  /** The colour of a value; grey for NaN. */
  public Colour colour(double value) {
    if (Double.isNaN(value)) {
      return Palette.FAINT;
    }
    double share =
        isFlat()
            ? (diverging ? 0.5 : 1.0 / 3)
            : Math.max(0, Math.min(1, (value - low) / (high - low)));
    List<Colour> stops = diverging ? DIVERGING : STOPS;
    double position = share * (stops.size() - 1);
    int below = Math.min((int) position, stops.size() - 2);
    return stops.get(below).mix(stops.get(below + 1), position - below);
  }
}
