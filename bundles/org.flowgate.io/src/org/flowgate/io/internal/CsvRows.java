package org.flowgate.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.io.DecimalMark;
import org.flowgate.model.file.CaseException;
import org.flowgate.sheets.HeadedTable;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.SheetException;
import org.flowgate.sheets.Workbook;

/** Another program's CSV table in memory. Columns are named in any letter case. */
public final class CsvRows {
  private final Path file;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();

  private CsvRows(Path file) {
    this.file = file;
  }

  /** Reads a file. The known headers tell the header row from any title above it. */
  public static CsvRows read(
      Path file, List<String> known, DecimalMark mark, Consumer<String> notes)
      throws CaseException {
    CsvRows read = new CsvRows(file);
    List<String> keys = known.stream().map(CsvRows::key).toList();
    try (Workbook book = Workbook.open(file);
        HeadedTable table = book.sheets().get(0).table(header -> keys.contains(key(header)))) {
      book.readNumbers(mark.symbol(), header -> false);
      List<String> headers = table.headers();
      for (int column = 0; column < headers.size(); column++) {
        String key = key(headers.get(column));
        if (read.columns.putIfAbsent(key, column) != null && !key.isEmpty()) {
          throw table.error(column, "'" + headers.get(column) + "' heads two columns");
        }
      }
      while (table.hasNext()) {
        read.rows.add(table.next());
      }
      read.refuseCutRow(headers.size());
      book.notes().forEach(notes);
    } catch (SheetException e) {
      throw Inputs.failure(e);
    }
    return read;
  }

  /** Programs write whole rows, so a last row that alone is short was cut off. */
  private void refuseCutRow(int width) throws SheetException {
    if (rows.size() > 1 && rows.stream().filter(row -> row.size() < width).count() == 1) {
      Row last = rows.get(rows.size() - 1);
      if (last.size() < width) {
        throw last.error(
            "the file ends after "
                + last.size()
                + " of the row's "
                + width
                + " cells. If it is whole, add the missing commas");
      }
    }
  }

  private static String key(String header) {
    return header.strip().toLowerCase(Locale.ROOT).replace(' ', '_');
  }

  /** The columns, in lower case and with underscores for blanks. */
  public List<String> columns() {
    return List.copyOf(columns.keySet());
  }

  public boolean has(String column) {
    return index(column) >= 0;
  }

  private int index(String column) {
    return columns.getOrDefault(key(column), -1);
  }

  public int size() {
    return rows.size();
  }

  /** A cell's text; empty if there is no such column. */
  public String text(int row, String column) {
    return rows.get(row).text(index(column));
  }

  /** The texts of a column. */
  public List<String> texts(String column) {
    int index = index(column);
    return rows.stream().map(row -> row.text(index)).toList();
  }

  /** A cell's number, with 1 for true; NaN if it has no value or there is no such column. */
  public double number(int row, String column) throws CaseException {
    try {
      return number(rows.get(row), index(column));
    } catch (SheetException e) {
      throw Inputs.failure(e);
    }
  }

  /** A cell's number, or the given one if it has no value. */
  public double number(int row, String column, double otherwise) throws CaseException {
    double value = number(row, column);
    return Double.isNaN(value) ? otherwise : value;
  }

  /** Like {@link #number(int, String)}, for a row that is not kept. */
  public static double number(Row row, int column) throws SheetException {
    String text = row.text(column).strip();
    if (row.isEmpty(column) || text.equalsIgnoreCase("nan") || text.equalsIgnoreCase("na")) {
      return Double.NaN;
    }
    try {
      return row.number(column);
    } catch (SheetException notNumber) {
      try {
        return row.bool(column) ? 1 : 0;
      } catch (SheetException notTruth) {
        throw notNumber;
      }
    }
  }

  /** A number that must be there. */
  public double required(int row, String column) throws CaseException {
    double value = number(row, column);
    if (Double.isNaN(value)) {
      throw error(row, column, "a number is needed here");
    }
    return value;
  }

  /** An error about a cell. If its column is missing, that is the error. */
  public CaseException error(int row, String column, String cause) {
    if (!column.isEmpty() && !has(column)) {
      return new CaseException(file.toString(), "", "the column '" + column + "' is missing");
    }
    return Inputs.failure(rows.get(row).error(column.isEmpty() ? -1 : index(column), cause));
  }
}
