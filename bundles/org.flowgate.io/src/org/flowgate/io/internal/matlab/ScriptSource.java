package org.flowgate.io.internal.matlab;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.SizeLimits;

/** A cursor over the text of a script, which also guards the work that the script may cause. */
final class ScriptSource {
  static final char END = '\uffff';

  /** Powers of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private final String file;
  private final char[] text;
  private final int length;
  private int position;
  private int line = 1;
  private int depth;
  private long cellsLeft;
  private @Nullable CaseException deferrable;

  /** A place to come back to. */
  record Mark(int position, int line, int depth) {}

  ScriptSource(String file, String script) {
    this.file = file;
    length = script.length();
    // Look-ahead runs into the padding, so that it needs no bounds test.
    text = new char[length + 4];
    script.getChars(0, length, text, 0);
    Arrays.fill(text, length, length + 4, END);
    cellsLeft = 1_000_000 + 4L * length;
  }

  int line() {
    return line;
  }

  char peek() {
    return text[position];
  }

  char peek(int ahead) {
    return text[position + ahead];
  }

  void advance(int count) {
    position += count;
  }

  boolean atEnd() {
    return position >= length;
  }

  boolean afterSpace() {
    return position > 0 && isSpace(text[position - 1]);
  }

  boolean take(char wanted) {
    if (text[position] != wanted) {
      return false;
    }
    position++;
    return true;
  }

  void expect(char wanted) throws CaseException {
    skipSpace();
    if (!take(wanted)) {
      throw error("expected '" + wanted + "' but found " + describeNext());
    }
  }

  /** Skips blanks, comments and continuations, but not the end of a line; true if any. */
  boolean skipSpace() throws CaseException {
    int start = position;
    while (true) {
      char c = text[position];
      if (isSpace(c)) {
        position++;
      } else if (c == '%' || c == '#') {
        skipComment();
      } else if (c == '.' && text[position + 1] == '.' && text[position + 2] == '.') {
        skipLine();
        takeLineEnd();
      } else {
        return position > start;
      }
    }
  }

  boolean takeLineEnd() {
    char c = text[position];
    if (c != '\n' && c != '\r') {
      return false;
    }
    position += c == '\r' && text[position + 1] == '\n' ? 2 : 1;
    line++;
    return true;
  }

  /** Moves to the end of the line. */
  void skipLine() {
    int at = position;
    while (at < length && text[at] != '\n' && text[at] != '\r') {
      at++;
    }
    position = at;
  }

  Mark mark() {
    return new Mark(position, line, depth);
  }

  void reset(Mark mark) {
    position = mark.position();
    line = mark.line();
    depth = mark.depth();
  }

  /** Moves to the end of a statement without evaluating it. */
  void skipStatement() throws CaseException {
    int open = 0;
    for (skipSpace(); !atEnd(); skipSpace()) {
      char c = peek();
      char before = position > 0 ? text[position - 1] : ' ';
      boolean transposes = isLetter(before) || isDigit(before) || ")]}'._".indexOf(before) >= 0;
      if (open <= 0 && ";,\n\r".indexOf(c) >= 0) {
        return;
      } else if (c == '"' || c == '\'' && !transposes) {
        string();
      } else if (!takeLineEnd()) {
        open += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
        position++;
      }
    }
  }

  /** Marks an error that matters only if the value being computed is needed. */
  CaseException deferrable(CaseException error) {
    deferrable = error;
    return error;
  }

  boolean isDeferrable(CaseException error) {
    return error == deferrable;
  }

  private void skipComment() throws CaseException {
    int opened = line;
    int open = isBlockMark('{') ? 1 : 0;
    skipLine();
    while (open > 0) {
      if (!takeLineEnd()) {
        throw error(opened, "the block comment that opens here is never closed");
      }
      while (isSpace(text[position])) {
        position++;
      }
      open += isBlockMark('{') ? 1 : isBlockMark('}') ? -1 : 0;
      skipLine();
    }
  }

  /** A block comment's mark counts only when it stands alone on its line. */
  private boolean isBlockMark(char brace) {
    if (text[position + 1] != brace || (text[position] != '%' && text[position] != '#')) {
      return false;
    }
    int before = position - 1;
    while (before >= 0 && isSpace(text[before])) {
      before--;
    }
    int after = position + 2;
    while (isSpace(text[after])) {
      after++;
    }
    return (before < 0 || isLineEnd(text[before])) && isLineEnd(text[after]);
  }

  /** Reads a name; empty if none stands here. */
  String name() {
    int start = position;
    if (isLetter(text[position])) {
      while (isLetter(text[position]) || isDigit(text[position]) || text[position] == '_') {
        position++;
      }
    }
    return new String(text, start, position - start);
  }

  /** Reads an unsigned number, which must start here. */
  double number() {
    int start = position;
    int at = start;
    long mantissa = 0;
    int point = -1;
    for (char c = text[at]; ; c = text[++at]) {
      if (c >= '0' && c <= '9') {
        mantissa = mantissa * 10 + (c - '0');
      } else if (c == '.' && point < 0 && !startsOperator(at)) {
        point = at;
      } else {
        break;
      }
    }
    position = exponentEnd(at);
    if (position == at && at - start <= 15) {
      // Both operands are exact, so the quotient is correctly rounded.
      return point < 0 ? mantissa : mantissa / POWERS[at - point - 1];
    }
    String digits = new String(text, start, position - start);
    return Double.parseDouble(digits.replace('d', 'e').replace('D', 'e'));
  }

  private boolean startsOperator(int dot) {
    char next = text[dot + 1];
    return next < '0'
            && (next == '*'
                || next == '/'
                || (next == '.' && text[dot + 2] == '.' && text[dot + 3] != '.'))
        || next == '^';
  }

  private int exponentEnd(int at) {
    if (text[at] < 'D' || "eEdD".indexOf(text[at]) < 0) {
      return at;
    }
    int end = text[at + 1] == '+' || text[at + 1] == '-' ? at + 2 : at + 1;
    if (!isDigit(text[end])) {
      return at;
    }
    while (isDigit(text[end])) {
      end++;
    }
    return end;
  }

  /**
   * Reads a signed number that is a whole matrix element, as nearly all of a case is. Returns NaN
   * and stays in place if the element may be an expression.
   */
  double plainElement() {
    int start = position;
    boolean negative = text[start] == '-';
    int first = negative ? start + 1 : start;
    if (text[first] < '0' || text[first] > '9') {
      return Double.NaN;
    }
    position = first;
    double value = number();
    int next = position;
    char c = text[next];
    while (c == '\t' || c == ' ') {
      c = text[++next];
    }
    boolean numberFollows = next > position && isDigit(c == '-' ? text[next + 1] : c);
    if (numberFollows || c == ';' || c == ',' || c == '\n' || c == '\r' || c == ']') {
      position = next;
      return negative ? -value : value;
    }
    position = start;
    return Double.NaN;
  }

  /** Reads a quoted string, in which a doubled quote stands for one. */
  String string() throws CaseException {
    char quote = text[position++];
    StringBuilder result = new StringBuilder();
    while (text[position] != quote || text[position + 1] == quote) {
      if (isLineEnd(text[position])) {
        throw error("a string is not closed on its line");
      }
      result.append(text[position]);
      position += text[position] == quote ? 2 : 1;
    }
    position++;
    return result.toString();
  }

  /** Counts the subscripts up to the parenthesis that closes them, without moving. */
  int countSubscripts() {
    int count = 1;
    for (int at = position, open = 1; open > 0 && at < length; at++) {
      char c = text[at];
      open += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      count += c == ',' && open == 1 ? 1 : 0;
    }
    return count;
  }

  void enter() throws CaseException {
    if (++depth > SizeLimits.NESTING) {
      throw error("nested deeper than the limit of " + SizeLimits.NESTING + " levels");
    }
  }

  void leave() {
    depth--;
  }

  /** Keeps time and memory in proportion to the file, whatever the script computes. */
  void charge(double cells) throws CaseException {
    if (!(cells <= cellsLeft) || cells > Integer.MAX_VALUE / 2) {
      throw error("the statements compute far more values than a case of this size can need");
    }
    cellsLeft -= (long) cells;
  }

  String describeNext() {
    char c = text[position];
    if (atEnd()) {
      return "the end of the file";
    }
    if (c == '\n' || c == '\r') {
      return "the end of the line";
    }
    return c > ' ' && c < 127 ? "'" + c + "'" : String.format("the character U+%04X", (int) c);
  }

  CaseException error(String cause) {
    return error(line, cause);
  }

  CaseException error(int at, String cause) {
    return new CaseException(file, "line " + at, cause);
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(char c) {
    return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
  }

  static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\u00a0' || c == '\f' || c == '\u001a';
  }

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r' || c == END;
  }
}
