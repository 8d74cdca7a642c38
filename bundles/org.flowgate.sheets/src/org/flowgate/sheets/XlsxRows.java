package org.flowgate.sheets;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Streams the rows of one worksheet. */
final class XlsxRows implements CellSource {
  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final int DAYS_TO_1904 = 1462;
  private static final int LAST_DAY = 2_958_466;

  private final XlsxPackage book;
  private final XmlPart xml;
  private int rowNumber;
  private int rowsRead;

  XlsxRows(XlsxPackage book, XmlPart xml) {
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
    Cells row = new Cells(rowNumber, new ArrayList<>(), new BitSet());
    List<String> texts = row.texts();
    long characters = 0;
    for (int own = xml.depth(), column = -1; xml.nextWithin(own); ) {
      if (xml.is("c")) {
        column = column(xml.attribute("r"), column + 1);
        String text = cell(row.stored(), column);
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
    return row;
  }

  private int column(String reference, int next) throws SheetException {
    int column = 0;
    for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    column = column == 0 ? next : column - 1;
    if (column < next || column >= XlsxWriter.COLUMNS) {
      throw xml.error("the workbook is damaged: row " + rowNumber + " has a cell out of place");
    }
    return column;
  }

  private String cell(BitSet stored, int column) throws SheetException {
    String type = xml.attribute("t");
    int style = whole(xml.attribute("s"), 0);
    String value = "";
    String formula = "";
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.is("v")) {
        value = XlsxText.decode(xml.text());
      } else if (xml.is("is")) {
        value = xml.richText();
      } else if (xml.is("f")) {
        formula = "=" + xml.text();
      }
    }
    if (value.isEmpty()) {
      return type.equals("str") ? "" : formula;
    }
    if (type.isEmpty() || type.equals("n")) {
      stored.set(column);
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
    double number = Numbers.parse(value, Numbers.POINT);
    if (book.isDate(style) && number >= 0 && number < LAST_DAY) {
      double days = number + (book.countsFrom1904() ? DAYS_TO_1904 : 0);
      LocalDateTime time = DAY_ZERO.plusSeconds(Math.round(days * 86_400));
      return time.format(
          number < 1 ? DateTimeFormatter.ISO_LOCAL_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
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
