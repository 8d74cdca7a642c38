package org.flowgate.report.table;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A column whose cells are made when asked for, so that a table of any length costs no memory.
 *
 * @param title the heading, without unit
 * @param unit the unit of all its cells, or empty
 * @param numeric whether it holds numbers, and so aligns to the right
 * @param cells the cell of each row
 */
public record Column(String title, String unit, boolean numeric, IntFunction<Cell> cells) {
  /** A column of text. */
  public static Column text(String title, IntFunction<String> texts) {
    return new Column(title, "", false, row -> Cell.of(texts.apply(row)));
  }

  /** A column of numbers; NaN stands for what was not computed. */
  public static Column number(String title, UnitFormat quantity, IntToDoubleFunction values) {
    return new Column(
        title, quantity.unit(), true, row -> Cell.of(values.applyAsDouble(row), quantity));
  }

  /** The same column with a tone for each row. */
  public Column toned(IntFunction<Tone> tones) {
    return new Column(title, unit, numeric, row -> cell(row).toned(tones.apply(row)));
  }

  /** The cell of a row. */
  public Cell cell(int row) {
    return cells.apply(row);
  }

  /** The title with its unit, as in {@code Flow (MW)}. */
  public String heading() {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }
}
