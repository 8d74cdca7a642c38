package org.flowgate.sheets;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.internal.Formulas;

/** Splits delimited text into rows, as RFC 4180 says and as its many dialects do. */
final class CsvParser implements CellSource {
  private static final BitSet NO_STORED_NUMBERS = new BitSet();

  /** What spreadsheets write for a cell whose formula failed, in their commonest languages. */
  private static final Pattern ERROR =
      Pattern.compile(
          "#(?:N/?[ADV]|NAME\\?|NOM\\?|[\u00a1\u00bf]?[A-Z]{3,9}(?:/0)?[!?])|Err:5\\d\\d");

  private final String file;
  private final Reader reader;
  private final char delimiter;
  private final boolean singleQuotes;
  private final char[] buffer = new char[1 << 14];
  private int filled;
  private int cursor;
  private boolean afterReturn;
  private String lineEnd = "";
  private int lineNumber;
  private int rowLength;
  private String line = "";
  private int at;

  CsvParser(String file, Reader reader, Dialect dialect) {
    this.file = file;
    this.reader = reader;
    delimiter = dialect.delimiter();
    singleQuotes = dialect.singleQuotes();
  }

  @Override
  public @Nullable Cells next() throws SheetException {
    rowLength = 0;
    if (!readLine()) {
      return null;
    }
    if (lineNumber == 1 && declaredDelimiter(line) != 0) {
      return next();
    }
    int number = lineNumber;
    List<String> texts = new ArrayList<>();
    BitSet errors = new BitSet(0);
    do {
      if (texts.size() == SheetLimits.COLUMNS) {
        throw error(number, "more than the limit of " + SheetLimits.COLUMNS + " columns");
      }
      boolean bare = !line.startsWith("\"", at);
      String text = cell();
      errors.set(texts.size(), bare && isError(text));
      texts.add(Formulas.unguard(text));
    } while (at++ < line.length());
    return new Cells(number, texts, NO_STORED_NUMBERS, errors);
  }

  static boolean isError(String text) {
    return (text.startsWith("#") || text.startsWith("Err:")) && ERROR.matcher(text).matches();
  }

  /** The delimiter that Excel's {@code sep=;} line declares, or 0 for any other line. */
  static char declaredDelimiter(String firstLine) {
    String text = firstLine.replace("\"", "").replace("\ufeff", "");
    return text.length() == 5 && text.regionMatches(true, 0, "sep=", 0, 4) ? text.charAt(4) : 0;
  }

  /** Reads one cell and stops at the delimiter or the end of the line. */
  private String cell() throws SheetException {
    at = skipBlanks(at);
    if (line.startsWith("\"", at)) {
      return doubleQuoted();
    }
    int start = at;
    int close = singleQuotes && line.startsWith("'", at) ? closingQuote('\'', at + 1) : -1;
    if (close > 0 && endsCell(skipBlanks(close + 1))) {
      at = skipBlanks(close + 1);
      return line.substring(start + 1, close).replace("''", "'");
    }
    return Cells.trim(rest());
  }

  private String doubleQuoted() throws SheetException {
    int opened = lineNumber;
    StringBuilder text = new StringBuilder();
    at++;
    int close = closingQuote('"', at);
    while (close < 0) {
      text.append(line, at, line.length());
      if (!readLine()) {
        throw error(opened, "a quotation mark that opens a cell here is never closed");
      }
      text.append(lineEnd);
      close = closingQuote('"', 0);
    }
    text.append(line, at, close);
    at = close + 1;
    String tail = rest();
    if (Cells.trim(tail).isEmpty()) {
      return text.toString().replace("\"\"", "\"");
    }
    if (lineNumber > opened) {
      throw error(
          opened, "a quotation mark that opens a cell here is not closed at the cell's end");
    }
    return Cells.trim("\"" + text + "\"" + tail);
  }

  private int closingQuote(char quote, int from) {
    int close = line.indexOf(quote, from);
    while (close >= 0 && close + 1 < line.length() && line.charAt(close + 1) == quote) {
      close = line.indexOf(quote, close + 2);
    }
    return close;
  }

  private String rest() {
    int start = at;
    int end = line.indexOf(delimiter, at);
    at = end < 0 ? line.length() : end;
    return line.substring(start, at);
  }

  private int skipBlanks(int from) {
    int index = from;
    while (!endsCell(index) && Cells.isBlank(line.charAt(index))) {
      index++;
    }
    return index;
  }

  private boolean endsCell(int index) {
    return index >= line.length() || line.charAt(index) == delimiter;
  }

  /** Reads a line, and leaves in {@code lineEnd} the break that came before it. */
  private boolean readLine() throws SheetException {
    lineEnd = afterReturn ? "\r" : "\n";
    if (afterReturn && fill() && buffer[cursor] == '\n') {
      lineEnd = "\r\n";
      cursor++;
    }
    afterReturn = false;
    if (!fill()) {
      return false;
    }
    if (++lineNumber > SheetLimits.ROWS) {
      throw error(lineNumber, "more than the limit of " + SheetLimits.ROWS + " rows");
    }
    StringBuilder text = new StringBuilder();
    for (boolean ended = false; !ended && fill(); ) {
      int start = cursor;
      while (cursor < filled && buffer[cursor] != '\n' && buffer[cursor] != '\r') {
        cursor++;
      }
      text.append(buffer, start, cursor - start);
      rowLength += cursor - start + 1;
      if (rowLength > SheetLimits.ROW_CHARACTERS) {
        throw error(
            lineNumber,
            "a row is longer than the limit of "
                + SheetLimits.ROW_CHARACTERS
                + " characters; is a quotation mark left open?");
      }
      ended = cursor < filled;
      afterReturn = ended && buffer[cursor++] == '\r';
    }
    line = text.toString();
    at = 0;
    return true;
  }

  private boolean fill() throws SheetException {
    if (cursor >= filled) {
      try {
        filled = reader.read(buffer);
        cursor = 0;
      } catch (IOException e) {
        throw SheetException.unreadable(file, e);
      }
    }
    return filled > 0;
  }

  private SheetException error(int row, String cause) {
    return new SheetException(file, "row " + row, cause);
  }

  @Override
  public void close() throws SheetException {
    try {
      reader.close();
    } catch (IOException e) {
      throw SheetException.unreadable(file, e);
    }
  }
}
