package org.flowgate.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.eclipse.jdt.annotation.Nullable;

/** One CSV file or one worksheet. Each call that reads it makes a new pass over the file. */
public final class Sheet {
  /** Starts a pass over the rows. */
  interface Opener {
    CellSource open() throws SheetException;
  }

  private final String name;
  private final String file;
  private final String placePrefix;
  private final Opener opener;
  private final Workbook book;
  private final char delimiter;
  private ToIntFunction<List<Cells>> header;
  private @Nullable DecimalMarks marks;
  private int nearby = -1;
  private boolean commaNoted;

  /** The delimiter is 0 for a worksheet. */
  Sheet(String name, String file, char delimiter, Opener opener, Workbook book) {
    this.name = name;
    this.file = file;
    this.delimiter = delimiter;
    this.opener = opener;
    this.book = book;
    header = top -> HeadedTable.headerIndex(top, book::holdsNumbers);
    placePrefix = delimiter == 0 ? "sheet " + name : "";
  }

  /** The worksheet's name, or the file's without its extension. */
  public String name() {
    return name;
  }

  /** All rows, empty ones included, with no header assumed. For small sheets. */
  public List<Row> rows() throws SheetException {
    List<Row> rows = new ArrayList<>();
    try (CellSource source = opener.open()) {
      for (Cells cells = source.next(); cells != null; cells = source.next()) {
        rows.add(new Row(this, List.of(), cells));
      }
    }
    return rows;
  }

  /**
   * Opens the sheet as a table. Its header is the row near the top with the most known cells, so
   * titles above it are passed over; where no cell is known, it is the first of the widest rows.
   *
   * @param known tells whether a cell's text is a header that the caller expects
   */
  public HeadedTable table(Predicate<String> known) throws SheetException {
    header = top -> HeadedTable.headerIndex(top, known);
    return open(true);
  }

  /** Opens a table whose header is its first row, even if that holds nothing but numbers. */
  public HeadedTable tableFromFirstRow() throws SheetException {
    header = top -> top.isEmpty() ? -1 : 0;
    return open(true);
  }

  private HeadedTable open(boolean noting) throws SheetException {
    CellSource source = opener.open();
    try {
      return new HeadedTable(this, source, header, noting);
    } catch (SheetException e) {
      source.close();
      throw e;
    }
  }

  /** Whether the workbook counts its days from 1904, and not from 1900. */
  public boolean countsFrom1904() {
    return book.countsFrom1904();
  }

  /** An error about the sheet as a whole. */
  public SheetException error(String cause) {
    return new SheetException(file, placePrefix, cause);
  }

  SheetException error(String place, String cause) {
    return new SheetException(
        file, placePrefix.isEmpty() ? place : placePrefix + ", " + place, cause);
  }

  void note(String text) {
    book.note(name + ": " + text);
  }

  void passOver(String rows) {
    book.passOver(rows + " of " + name);
  }

  char delimiter() {
    return delimiter;
  }

  /** The decimal mark that the user stated, or 0. */
  int statedMark() {
    return book.statedMark() == 0
        ? 0
        : book.statedMark() == ',' ? CellNumbers.COMMA : CellNumbers.POINT;
  }

  /** The decimal mark for a cell such as 1.234, or 0 if nothing in the file settles it. */
  int decimalMark(int column, String ambiguous) throws SheetException {
    if (statedMark() != 0) {
      return statedMark();
    }
    int proven = survey().of(column);
    if (proven == 0) {
      proven = provenNearby();
    }
    if (proven != 0) {
      return proven == (CellNumbers.POINT | CellNumbers.COMMA) ? 0 : proven;
    }
    // Spreadsheets write semicolons where the comma is the decimal mark. A tab tells nothing.
    boolean comma = ambiguous.indexOf(',') >= 0;
    if (comma && delimiter == ';') {
      if (!commaNoted) {
        note("the comma in numbers such as " + ambiguous + " was taken as a decimal mark.");
      }
      commaNoted = true;
      return CellNumbers.COMMA;
    }
    return !comma && delimiter == ',' ? CellNumbers.POINT : 0;
  }

  private int provenNearby() throws SheetException {
    if (nearby < 0) {
      nearby = 0;
      for (Sheet sibling : book.sheets()) {
        nearby |= sibling.delimiter == delimiter ? sibling.survey().found() : 0;
      }
    }
    return nearby;
  }

  /** Costs an extra pass, which only a sheet with an ambiguous number needs. */
  private DecimalMarks survey() throws SheetException {
    DecimalMarks known = marks;
    if (known == null) {
      try (HeadedTable table = open(false)) {
        known = new DecimalMarks(table, book::holdsNumbers);
      }
      marks = known;
    }
    return known;
  }
}
