package org.flowgate.sheets;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** What the numbers of a sheet prove about its decimal mark, column by column. */
final class DecimalMarks {
  private final BitSet points = new BitSet();
  private final BitSet commas = new BitSet();
  private final BitSet numberColumns = new BitSet();

  /** Reads a table to its end. */
  DecimalMarks(HeadedTable table, Predicate<String> holdsNumbers) throws SheetException {
    List<String> headers = table.headers();
    for (int column = 0; column < headers.size(); column++) {
      numberColumns.set(column, holdsNumbers.test(headers.get(column)));
    }
    while (table.hasNext()) {
      Cells row = table.nextCells();
      for (int column = 0; column < row.texts().size(); column++) {
        int evidence = CellNumbers.evidence(CellNumbers.bare(row.texts().get(column)));
        if (evidence != 0 && !row.stored().get(column)) {
          (evidence == CellNumbers.POINT ? points : commas).set(column);
        }
      }
    }
  }

  /** The marks found in the columns of numbers. An id such as 1.1 proves nothing. */
  int found() {
    return (points.intersects(numberColumns) ? CellNumbers.POINT : 0)
        | (commas.intersects(numberColumns) ? CellNumbers.COMMA : 0);
  }

  /** The marks proven nearest to a column: one of the two, both, or 0 for none. */
  int of(int column) {
    int own =
        (points.get(column) ? CellNumbers.POINT : 0) | (commas.get(column) ? CellNumbers.COMMA : 0);
    return own != 0 ? own : found();
  }
}
