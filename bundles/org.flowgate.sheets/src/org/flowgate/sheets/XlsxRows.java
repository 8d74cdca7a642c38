package org.flowgate.sheets;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.internal.Numbers;

/** Streams the rows of one worksheet. */
final class XlsxRows implements CellSource {
  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final int DAYS_TO_1904 = 1462;
  private static final int LAST_DAY = 2_958_466;

  /** A larger number in the format of a time is a date that does not show its day. */
  private static final int LONGEST_DURATION_DAYS = 400;

  /** A number with fewer characters shows no noise of its binary form. */
  private static final int SHORT_NUMBER = 15;

  private final XlsxPackage book;
  private final XmlPart xml;
  private final MergedCells merged;
  private final Runnable onFormula;
  private int rowNumber;
  private int rowsRead;

  XlsxRows(XlsxPackage book, XmlPart xml, MergedCells merged, Runnable onFormula) {
    this.merged = merged;
    this.onFormula = onFormula;
    this.book = book;
    this.xml = xml;
  }

  @Override
  public @Nullable Cells next() throws SheetException {
    while (xml.nextWithin(0)) {
      if (xml.is("row")) {
        rowNumber = whole(xml.attribute("r"), rowNumber + 1);
        if (++rowsRead > SheetLimits.ROWS) {
          throw xml.error("more than the limit of " + SheetLimits.ROWS + " rows");
        }
        return row();
      }
    }
    return null;
  }

  private Cells row() throws SheetException {
    Cells row = new Cells(rowNumber, new ArrayList<>(), new BitSet(), new BitSet(0));
    List<String> texts = row.texts();
    long characters = 0;
    for (int own = xml.depth(), column = -1; xml.nextWithin(own); ) {
      if (xml.is("c")) {
        column = column(xml.attribute("r"), column + 1);
        String text = cell(row, column);
        characters += text.length();
        xml.requireShort(characters);
        if (!text.isEmpty()) {
          while (texts.size() < column) {
            texts.add("");
          }
          texts.add(text);
        }
      }
    }
    merged.fill(row);
    return row;
  }

  private int column(String reference, int next) throws SheetException {
    int named = Cells.column(reference);
    int column = named < 0 ? next : named;
    if (column < next || column >= XlsxWriter.COLUMNS) {
      throw xml.error("the workbook is damaged: row " + rowNumber + " has a cell out of place");
    }
    return column;
  }

  private String cell(Cells row, int column) throws SheetException {
    String type = xml.attribute("t");
    int style = whole(xml.attribute("s"), 0);
    String value = "";
    String formula = "";
    boolean hasValue = false;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.is("v")) {
        value = XlsxText.decode(xml.text());
        hasValue = true;
      } else if (xml.is("is")) {
        value = xml.richText();
        hasValue = true;
      } else if (xml.is("f")) {
        formula = "=" + xml.text();
      }
    }
    if (!formula.isEmpty()) {
      onFormula.run();
      // A program that calculates nothing stores no result, or 0 and a request to calculate.
      boolean placeholder = book.awaitsCalculation() && (value.isEmpty() || value.equals("0"));
      if (placeholder || value.isEmpty() && !(hasValue && type.equals("str"))) {
        row.valueless().set(column);
        return formula;
      }
    }
    if (value.isEmpty()) {
      return value;
    }
    row.valueless().set(column, type.equals("e"));
    if (type.isEmpty() || type.equals("n")) {
      row.stored().set(column);
      return numeric(value, style);
    }
    if (type.equals("b")) {
      return value.equals("1") ? "true" : "false";
    }
    String text = type.equals("s") ? shared(value) : value;
    return book.isLiteral(style) ? text : Cells.trim(text);
  }

  private String shared(String value) throws SheetException {
    int index = whole(value.strip(), 0);
    if (index >= book.strings().size()) {
      throw xml.error("the workbook is damaged: row " + rowNumber + " refers to a missing string");
    }
    return book.strings().get(index);
  }

  private String numeric(String value, int style) {
    // Spares nearly every cell of a large sheet being parsed and written again.
    if (!book.isDate(style)
        && value.length() < SHORT_NUMBER
        && !value.endsWith("0")
        && value.indexOf('E') < 0) {
      return value;
    }
    double number = CellNumbers.parse(value, CellNumbers.POINT);
    if (book.isDate(style) && number >= 0 && number < LAST_DAY) {
      if (number < 1 || book.isTimeOnly(style) && number < LONGEST_DURATION_DAYS) {
        long seconds = Math.round(number * 86_400);
        return String.format(
            Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
      }
      double days = number + (book.countsFrom1904() ? DAYS_TO_1904 : 0);
      LocalDateTime time = DAY_ZERO.plusSeconds(Math.round(days * 86_400));
      return time.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
    // An id typed as 7 or 1.1 may be stored as 7.0 or 1.1000000000000001.
    return Double.isNaN(number) || value.indexOf('.') < 0 ? value : Numbers.format(number);
  }

  private int whole(String text, int ifEmpty) throws SheetException {
    try {
      int value = text.isEmpty() ? ifEmpty : Integer.parseInt(text);
      if (value >= 0) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw xml.error(
          "the workbook is damaged near row " + rowNumber + ": an index is not a number");
    }
    throw xml.error("the workbook is damaged near row " + rowNumber + ": an index is negative");
  }

  @Override
  public void close() throws SheetException {
    xml.close();
  }
}
