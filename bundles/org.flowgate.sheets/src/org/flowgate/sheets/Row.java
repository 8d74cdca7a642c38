package org.flowgate.sheets;

import java.util.List;
import java.util.Locale;

/** One row of a sheet. Columns count from 0; one that the row lacks, such as -1, is empty. */
public final class Row {
  private static final int QUOTED_LENGTH = 60;

  private final Sheet sheet;
  private final List<String> headers;
  private final Cells cells;

  Row(Sheet sheet, List<String> headers, Cells cells) {
    this.sheet = sheet;
    this.headers = headers;
    this.cells = cells;
  }

  /** The row's number as a spreadsheet or an editor shows it. */
  public int rowNumber() {
    return cells.number();
  }

  /** The number of cells, empty ones included. */
  public int size() {
    return cells.texts().size();
  }

  /**
   * A cell's text, trimmed unless it was quoted. A workbook's dates come as ISO 8601 text, such as
   * {@code 2020-01-31T13:00:00}.
   */
  public String text(int column) {
    return column >= 0 && column < size() ? cells.texts().get(column) : "";
  }

  /** Whether a cell holds nothing but blanks. */
  public boolean isEmpty(int column) {
    return Cells.trim(text(column)).isEmpty();
  }

  /** Refuses a cell that holds an error such as #REF!, or a formula without a stored result. */
  public void requireValue(int column) throws SheetException {
    if (column >= 0 && cells.valueless().get(column)) {
      throw error(
          column,
          quoted(text(column))
              + (text(column).startsWith("=")
                  ? " is a formula with no stored result; open the file in a spreadsheet and save it"
                  : " is an error of the spreadsheet; mend the cell, or empty it"));
    }
  }

  /**
   * A cell's number, with a decimal point or comma, digit groups, an exponent, a currency sign, or
   * {@code inf}.
   *
   * @throws SheetException if the cell is empty, is no number, or could be two numbers
   */
  public double number(int column) throws SheetException {
    requireValue(column);
    String written = Cells.trim(text(column));
    if (written.isEmpty()) {
      throw error(column, "a number is needed here");
    }
    String text = CellNumbers.bare(written);
    int mark = CellNumbers.POINT;
    if (!cells.stored().get(column) && CellNumbers.isAmbiguous(text)) {
      mark = sheet.decimalMark(column, text);
    }
    if (mark == 0) {
      String whole = text.replace(",", "").replace(".", "");
      throw error(
              column,
              quoted(text)
                  + " is ambiguous, since the mark may be a decimal mark or may group thousands: write "
                  + text
                  + "0 or "
                  + whole
                  + ", or state the mark with --decimal-mark")
          .aboutDecimalMark();
    }
    int stated = sheet.statedMark();
    if (stated != 0
        && !cells.stored().get(column)
        && (CellNumbers.evidence(text) | stated) != stated) {
      throw error(column, quoted(text) + " does not have the decimal mark that was stated")
          .aboutDecimalMark();
    }
    double value = CellNumbers.parse(text, mark);
    if (Double.isNaN(value)) {
      throw error(column, quoted(written) + " is not a number");
    }
    return value;
  }

  /** A cell's number, or {@code ifEmpty} for an empty cell. */
  public double number(int column, double ifEmpty) throws SheetException {
    return isEmpty(column) ? ifEmpty : number(column);
  }

  /**
   * A cell's truth value: true, yes, on or 1 and their opposites, as spreadsheets translate them.
   */
  public boolean bool(int column) throws SheetException {
    requireValue(column);
    String text = Cells.trim(text(column));
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true",
          "yes",
          "y",
          "on",
          "1",
          "1.0",
          "1,0",
          "wahr",
          "vrai",
          "verdadero",
          "vero",
          "waar",
          "sant" ->
          true;
      case "false",
          "no",
          "n",
          "off",
          "0",
          "0.0",
          "0,0",
          "falsch",
          "faux",
          "falso",
          "onwaar",
          "falskt" ->
          false;
      default -> throw error(column, quoted(text) + " is neither true nor false");
    };
  }

  /** An error that names the file, this row and a column. */
  public SheetException error(int column, String cause) {
    if (column < 0) {
      return error(cause);
    }
    String header =
        column < headers.size() && !headers.get(column).isEmpty()
            ? " " + quoted(headers.get(column))
            : "";
    return sheet.error("row " + rowNumber() + ", column " + Cells.letters(column) + header, cause);
  }

  /** An error that names the file and this row. */
  public SheetException error(String cause) {
    return sheet.error("row " + rowNumber(), cause);
  }

  int headerCount() {
    return headers.size();
  }

  static String quoted(String text) {
    return "'"
        + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
        + "'";
  }
}
