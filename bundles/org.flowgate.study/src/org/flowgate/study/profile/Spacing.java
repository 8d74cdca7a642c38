package org.flowgate.study.profile;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Tells the length of a period from the spacing of times. */
final class Spacing {
  private Spacing() {}

  /** The commonest distance between neighbours, the shortest of equals; none for a single time. */
  static OptionalInt commonest(int[] sorted) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] > sorted[i - 1]) {
        counts.merge(sorted[i] - sorted[i - 1], 1, Integer::sum);
      }
    }
    int most = counts.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() == most)
        .mapToInt(Map.Entry::getKey)
        .findFirst();
  }

  /** Times that are scattered over the year, rather than a series, count as an hour each. */
  static OptionalInt periodLength(int[] sorted) {
    OptionalInt found = commonest(sorted);
    if (found.isEmpty()) {
      return found;
    }
    int step = found.getAsInt();
    boolean series =
        ClockTime.DAY % step == 0
            && (step <= ClockTime.HOUR
                || Arrays.stream(sorted).allMatch(time -> (time - sorted[0]) % step == 0));
    return OptionalInt.of(series ? step : divisor(step, ClockTime.HOUR));
  }

  /** The greatest common divisor. */
  static int divisor(int a, int b) {
    return b == 0 ? Math.abs(a) : divisor(b, a % b);
  }
}
