package org.flowgate.testing;

import java.util.Arrays;

/** Rows of expected values, written as they are printed in a paper. */
public final class Numbers {
  private Numbers() {}

  /** Takes numbers separated by blanks. */
  public static double[] of(String row) {
    return Arrays.stream(row.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }
}
