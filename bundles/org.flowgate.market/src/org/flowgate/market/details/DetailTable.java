package org.flowgate.market.details;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** A table of a scheme's own. Declare its columns, then add rows. */
public final class DetailTable {
  private final String id;
  private final String title;
  private final List<Quantity> columns = new ArrayList<>();
  private final List<String> keys = new ArrayList<>();
  private final List<List<Object>> rows = new ArrayList<>();

  DetailTable(String id, String title) {
    this.id = id;
    this.title = title;
  }

  public DetailTable column(String label) {
    return column(label, "");
  }

  public DetailTable column(String label, String unit) {
    return field(label, label, unit);
  }

  /** Adds a column with a key of its own, under which the JSON of an analysis has its cells. */
  public DetailTable field(String key, String label, String unit) {
    if (!rows.isEmpty()) {
      throw new IllegalStateException("Table " + id + " already has rows");
    }
    columns.add(new Quantity(label, unit));
    keys.add(key);
    return this;
  }

  /** Adds a row of numbers and texts, one for each column. NaN is an empty cell. */
  public DetailTable row(Object... cells) {
    if (cells.length != columns.size()) {
      throw new IllegalArgumentException(
          "Table " + id + " has " + columns.size() + " columns, not " + cells.length);
    }
    List<Object> row = new ArrayList<>(cells.length);
    for (Object cell : cells) {
      if (cell instanceof Integer) {
        row.add(cell);
      } else if (cell instanceof Number number) {
        row.add(number.doubleValue());
      } else {
        row.add(String.valueOf(cell));
      }
    }
    rows.add(Collections.unmodifiableList(row));
    return this;
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public List<Quantity> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** By column: its key, or else its label. */
  public List<String> keys() {
    return Collections.unmodifiableList(keys);
  }

  /** Each cell is an Integer, a Double or a String. */
  public List<List<Object>> rows() {
    return Collections.unmodifiableList(rows);
  }

  void changeColumns(UnaryOperator<Quantity> change) {
    columns.replaceAll(change);
  }
}
