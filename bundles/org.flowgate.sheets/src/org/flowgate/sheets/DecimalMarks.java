package org.flowgate.sheets;

import java.util.BitSet;
import java.util.List;

/** What the numbers of a sheet prove about its decimal mark, column by column. */
final class DecimalMarks {
  private final BitSet points = new BitSet();
  private final BitSet commas = new BitSet();
  private int fallback;

  void learn(List<String> cells) {
    for (int column = 0; column < cells.size(); column++) {
      int evidence = Numbers.evidence(Numbers.bare(cells.get(column)));
      if (evidence != 0) {
        (evidence == Numbers.POINT ? points : commas).set(column);
      }
    }
  }

  /** The marks found anywhere in the sheet. */
  int found() {
    return (points.isEmpty() ? 0 : Numbers.POINT) | (commas.isEmpty() ? 0 : Numbers.COMMA);
  }

  /** Sets the marks to go by when the sheet itself proves nothing. */
  void fallBackOn(int marks) {
    fallback = marks;
  }

  /** The marks proven nearest to a column: one of the two, both, or 0 for none. */
  int of(int column) {
    int own = (points.get(column) ? Numbers.POINT : 0) | (commas.get(column) ? Numbers.COMMA : 0);
    return own != 0 ? own : found() != 0 ? found() : fallback;
  }
}
