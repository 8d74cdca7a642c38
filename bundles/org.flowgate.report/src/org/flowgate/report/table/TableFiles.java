package org.flowgate.report.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flowgate.model.internal.Numbers;
import org.flowgate.sheets.CsvWriter;
import org.flowgate.sheets.RowWriter;
import org.flowgate.sheets.XlsxWriter;

/**
 * Writes tables for spreadsheets: numbers unrounded, an empty cell for what was not computed, and
 * names as text that no spreadsheet evaluates. Streams are flushed and left open.
 */
public final class TableFiles {
  private static final int LONGEST_FILE_NAME = 80;

  private TableFiles() {}

  /** Writes one table as UTF-8 CSV. */
  public static void csv(Table table, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    write(table, new CsvWriter(text));
    text.flush();
  }

  /** Writes an xlsx workbook with one sheet for each table. */
  public static void workbook(List<Table> tables, OutputStream out) throws IOException {
    try (XlsxWriter workbook = new XlsxWriter(out)) {
      for (Table table : tables) {
        workbook.sheet(table.title());
        write(table, workbook);
      }
    }
  }

  /** A title as lower-case words with hyphens, which is safe on every file system. */
  public static String fileName(String title) {
    String words = title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip();
    String name = words.substring(0, Math.min(words.length(), LONGEST_FILE_NAME)).strip();
    return name.isEmpty() ? "table" : name.replace(' ', '-');
  }

  private static void write(Table table, RowWriter out) throws IOException {
    out.header(table.columns().stream().map(Column::heading).toList());
    for (int row = 0; row < table.rowCount(); row++) {
      List<Object> cells = new ArrayList<>();
      for (Column column : table.columns()) {
        Cell cell = column.cell(row);
        if (cell.isNumber() || column.numeric() && cell.text().equals(Numbers.MISSING)) {
          cells.add(Numbers.stored(cell.value()));
        } else {
          cells.add(cell.text());
        }
      }
      out.row(cells);
    }
  }
}
