package org.flowgate.study.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.flowgate.model.internal.Numbers;
import org.flowgate.sheets.CsvWriter;

/** Builds lines of CSV, whose numbers have six decimals at most. */
final class CsvLines {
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
    if (Double.isFinite(value)) {
      Numbers.appendBrief(value, text);
    }
    return this;
  }

  byte[] bytes() {
    return (text.isEmpty() ? "" : text + "\n").getBytes(UTF_8);
  }
}
