package org.flowgate.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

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
  private final Consumer<String> notes;
  private final DecimalMarks marks = new DecimalMarks();
  private final char delimiter;
  private List<Sheet> siblings = List.of();
  private boolean surveyed;
  private boolean commaNoted;

  /** The delimiter is 0 for a worksheet. */
  Sheet(String name, String file, char delimiter, Opener opener, Consumer<String> notes) {
    this.name = name;
    this.file = file;
    this.delimiter = delimiter;
    this.opener = opener;
    this.notes = notes;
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
  public Table table(Predicate<String> known) throws SheetException {
    return open(top -> Table.headerIndex(top, known));
  }

  /** Opens a table whose header is its first row, even if that holds nothing but numbers. */
  public Table tableFromFirstRow() throws SheetException {
    return open(top -> top.isEmpty() ? -1 : 0);
  }

  private Table open(ToIntFunction<List<Cells>> header) throws SheetException {
    CellSource source = opener.open();
    try {
      return new Table(this, source, header);
    } catch (SheetException e) {
      source.close();
      throw e;
    }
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
    notes.accept(name + ": " + text);
  }

  char delimiter() {
    return delimiter;
  }

  void setSiblings(List<Sheet> sheets) {
    siblings = sheets;
  }

  /** The decimal mark for a cell such as 1.234, or 0 if nothing in the file settles it. */
  int decimalMark(int column, String ambiguous) throws SheetException {
    if (survey().found() == 0) {
      int elsewhere = 0;
      for (Sheet sibling : siblings) {
        elsewhere |= sibling.delimiter == delimiter ? sibling.survey().found() : 0;
      }
      marks.fallBackOn(elsewhere);
    }
    int proven = marks.of(column);
    if (proven != 0) {
      return proven == (Numbers.POINT | Numbers.COMMA) ? 0 : proven;
    }
    boolean comma = ambiguous.indexOf(',') >= 0;
    if (delimiter != ';') {
      return comma ? 0 : Numbers.POINT;
    }
    // Spreadsheets write semicolons where the comma is the decimal mark.
    if (comma && !commaNoted) {
      commaNoted = true;
      note("the comma in numbers such as " + ambiguous + " was taken as a decimal mark.");
    }
    return comma ? Numbers.COMMA : 0;
  }

  /** Costs an extra pass, which only a sheet with an ambiguous number needs. */
  private DecimalMarks survey() throws SheetException {
    if (!surveyed) {
      try (CellSource source = opener.open()) {
        for (Cells cells = source.next(); cells != null; cells = source.next()) {
          List<String> typed = new ArrayList<>(cells.texts());
          cells.stored().stream().forEach(column -> typed.set(column, ""));
          marks.learn(typed);
        }
      }
      surveyed = true;
    }
    return marks;
  }
}
