package org.flowgate.study.profile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.SheetException;

/** A column of small whole numbers, which may turn out to count hours, periods or minutes. */
final class Counter {
  /** 7, 7.0, H7 or HE07; and for the hour that comes twice, 2A and 2B, 2X or 2*. */
  private static final Pattern LABEL =
      Pattern.compile("(?:[A-Z]{1,8} ?)?(\\d{1,4})(?:[.,]0+)? ?(?:[AH]|([BXR*']))?");

  private final int column;
  private final String header;
  private final TimeRole role;
  private final BitSet repeated = new BitSet();
  private int[] values = new int[64];
  private int size;
  private @Nullable SheetException fault;

  Counter(int column, String header, TimeRole role) {
    this.column = column;
    this.header = header;
    this.role = role;
  }

  static boolean isLabel(String text) {
    return LABEL.matcher(DateText.tidy(text)).matches();
  }

  /** A cell that is no such number is a fault only if the column is needed after all. */
  void read(Row row) {
    if (fault != null) {
      return;
    }
    Matcher label = LABEL.matcher(DateText.tidy(row.text(column)));
    if (!label.matches()) {
      fault = row.error(column, "a whole number that counts hours or periods is needed here");
      return;
    }
    values = size < values.length ? values : Arrays.copyOf(values, 2 * size);
    repeated.set(size, label.group(2) != null);
    values[size++] = DateText.number(label, 1);
  }

  boolean isSound() {
    return fault == null;
  }

  void requireSound() throws SheetException {
    SheetException first = fault;
    if (first != null) {
      throw first;
    }
  }

  int column() {
    return column;
  }

  TimeRole role() {
    return role;
  }

  int at(int row) {
    return values[row];
  }

  boolean isRepeated(int row) {
    return repeated.get(row);
  }

  IntStream values() {
    return Arrays.stream(values, 0, size);
  }

  int most() {
    return values().max().orElse(0);
  }

  /** The number of the first period: 1, unless the header or a 0 says otherwise. */
  int first() {
    return role == TimeRole.START || values().anyMatch(value -> value == 0) ? 0 : 1;
  }

  /** How often the value changes from row to row, which tells an hour from its quarters. */
  long changes() {
    return IntStream.range(1, size).filter(i -> values[i] != values[i - 1]).count();
  }

  /** Whether it tells rows of the same time apart, and does so mostly in steps of this size. */
  boolean countsWithin(int[] times, int stride) {
    long[] pairs = pairs(times);
    int neighbours = 0;
    int steps = 0;
    for (int i = 1; i < pairs.length; i++) {
      if (pairs[i] >> Integer.SIZE == pairs[i - 1] >> Integer.SIZE) {
        neighbours++;
        steps += pairs[i] - pairs[i - 1] == stride ? 1 : 0;
      }
    }
    return neighbours > 0 && 4 * steps >= 3 * neighbours;
  }

  /** Whether some value comes at more than one time. */
  boolean restarts(int[] times) {
    return values().distinct().count() < pairs(times).length;
  }

  /** The distinct pairs of a time and a value, in order. */
  long[] pairs(int[] times) {
    return IntStream.range(0, size)
        .mapToLong(i -> (long) times[i] << Integer.SIZE | values[i])
        .sorted()
        .distinct()
        .toArray();
  }

  @Override
  public String toString() {
    return "'" + header + "'";
  }
}
