package org.flowgate.study.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.flowgate.sheets.CsvWriter;

/**
 * Builds lines of CSV. A year has many millions of numbers, so they are written with six decimals
 * by whole-number arithmetic, which is far quicker than finding the shortest exact form.
 */
final class CsvLines {
  private static final long SCALE = 1_000_000;
  private static final double LARGEST_SCALED = 1e12;

  private final StringBuilder text = new StringBuilder();

  /** Starts a line with cells of text. */
  CsvLines start(List<String> cells) {
    if (!text.isEmpty()) {
      text.append('\n');
    }
    try {
      new CsvWriter(text).row(cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    text.setLength(text.length() - 1);
    return this;
  }

  CsvLines start(String... cells) {
    return start(List.of(cells));
  }

  /** Adds a cell, which stays empty for a value that is not finite. */
  CsvLines add(double value) {
    text.append(',');
    if (!Double.isFinite(value)) {
      return this;
    }
    if (Math.abs(value) > LARGEST_SCALED) {
      text.append(value);
      return this;
    }
    long scaled = Math.round(Math.abs(value) * SCALE);
    text.append(value < 0 && scaled > 0 ? "-" : "").append(scaled / SCALE);
    if (scaled % SCALE != 0) {
      // The leading 1 keeps the fraction's zeros, and then gives way to the point.
      int point = text.length();
      long fraction = SCALE + scaled % SCALE;
      while (fraction % 10 == 0) {
        fraction /= 10;
      }
      text.append(fraction).setCharAt(point, '.');
    }
    return this;
  }

  byte[] bytes() {
    return (text.isEmpty() ? "" : text + "\n").getBytes(UTF_8);
  }
}
