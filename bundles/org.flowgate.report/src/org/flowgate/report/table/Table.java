package org.flowgate.report.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.market.Wording;

/**
 * A table, independent of the medium that shows it.
 *
 * @param title a few words; also names its sheet and its CSV file
 * @param note a sentence on how to read it, or empty
 * @param rowCount the number of rows
 * @param columns from left to right
 */
public record Table(String title, String note, int rowCount, List<Column> columns) {
  private static final int HEAD_ROWS = 15;

  /** Copies the columns. */
  public Table {
    columns = List.copyOf(columns);
  }

  /** A table without a note. */
  public static Table of(String title, int rowCount, Column... columns) {
    return new Table(title, "", rowCount, List.of(columns));
  }

  /** The same table with a note. */
  public Table withNote(String newNote) {
    return new Table(title, newNote, rowCount, columns);
  }

  /** The same table under another title. */
  public Table withTitle(String newTitle) {
    return new Table(newTitle, note, rowCount, columns);
  }

  /** The cell at a row and a column. */
  public Cell cell(int row, int column) {
    return columns.get(column).cell(row);
  }

  /** Whether the row is the title of the rows below it. */
  public boolean isHeading(int row) {
    return cell(row, 0).tone() == Tone.HEADING;
  }

  /** A table of the given rows, in the given order. */
  public Table select(int... rows) {
    int[] chosen = rows.clone();
    List<Column> views = new ArrayList<>();
    for (Column column : columns) {
      views.add(
          new Column(
              column.title(), column.unit(), column.numeric(), row -> column.cell(chosen[row])));
    }
    return new Table(title, note, chosen.length, views);
  }

  /** The rows in the order of a column. Cells without a number come last in a numeric column. */
  public int[] order(int column, boolean ascending) {
    List<Cell> keys = IntStream.range(0, rowCount).mapToObj(row -> cell(row, column)).toList();
    Comparator<Cell> rising =
        columns.get(column).numeric()
            ? Comparator.comparingDouble(Cell::value)
            : Comparator.comparing(Cell::text, NaturalOrder::compare);
    Comparator<Cell> order =
        Comparator.comparing((Cell cell) -> !cell.isNumber())
            .thenComparing(ascending ? rising : rising.reversed());
    return IntStream.range(0, rowCount)
        .boxed()
        .sorted((a, b) -> order.compare(keys.get(a), keys.get(b)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The first rows, for a terminal, without the columns that are empty in all of them. */
  public Table head() {
    Table first = select(IntStream.range(0, Math.min(HEAD_ROWS, rowCount())).toArray());
    List<Column> filled =
        first.columns().stream()
            .filter(
                column ->
                    IntStream.range(0, first.rowCount())
                        .mapToObj(column::cell)
                        .anyMatch(
                            cell -> column.numeric() ? cell.isNumber() : !cell.text().isEmpty()))
            .toList();
    String cut =
        rowCount() <= HEAD_ROWS
            ? ""
            : "These are the first "
                + HEAD_ROWS
                + " of "
                + Wording.count(rowCount(), "row")
                + "; the other formats have them all. ";
    return new Table(title(), (cut + note()).strip(), first.rowCount(), filled);
  }
}
