package org.flowgate.io.internal.psse;

import java.util.Arrays;
import org.flowgate.model.file.CaseException;

/**
 * One line of free-format data. Fields count from 0 and are separated by a comma or by blanks; an
 * empty or missing one takes its default, and a slash outside quotes starts a comment.
 */
final class Line {
  private static final int MOST_FIELDS = 200;

  private final String file;
  private final Section section;
  private final int number;
  private final String text;

  /** The start and the end of each field in turn. */
  private int[] bounds = new int[32];

  private int size;

  Line(String file, Section section, int number, String text) throws CaseException {
    this.file = file;
    this.section = section;
    this.number = number;
    this.text = text;
    for (int at = skipBlanks(0); at < text.length() && text.charAt(at) != '/'; ) {
      at = skipBlanks(readField(at));
      if (text.startsWith(",", at)) {
        at = skipBlanks(at + 1);
      }
    }
  }

  private int readField(int start) throws CaseException {
    char first = text.charAt(start);
    if (first == '\'' || first == '"') {
      int close = closingQuote(first, start);
      add(start + 1, close);
      return close + 1;
    }
    int end = start;
    while (end < text.length() && !isSeparator(text.charAt(end))) {
      end++;
    }
    add(start, end);
    return end;
  }

  /** Names such as O'BRIEN and 5'' PIPE hold a quote that no separator follows. */
  private int closingQuote(char quote, int open) throws CaseException {
    int first = text.indexOf(quote, open + 1);
    if (first < 0) {
      throw error("a quotation mark is not closed");
    }
    int close = first;
    while (close >= 0 && close + 1 < text.length()) {
      char next = text.charAt(close + 1);
      boolean doubled = next == quote && close + 2 < text.length() && text.charAt(close + 2) != ',';
      if (next != quote && !Character.isLetter(next)) {
        break;
      }
      close = text.indexOf(quote, close + (doubled ? 2 : 1));
    }
    return close < 0 ? first : close;
  }

  private void add(int start, int end) throws CaseException {
    if (size == MOST_FIELDS) {
      throw error("more than " + MOST_FIELDS + " fields on one line");
    }
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * size] = start;
    bounds[2 * size++ + 1] = end;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < text.length() && isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00a0';
  }

  private static boolean isSeparator(char c) {
    return c == ',' || c == '/' || isBlank(c);
  }

  int size() {
    return size;
  }

  /** What follows the last field. */
  String comment() {
    return text.substring(size == 0 ? 0 : bounds[2 * size - 1]);
  }

  boolean endsSection() {
    return text(0).equals("0") && !isQuoted(0);
  }

  boolean endsFile() {
    return text(0).equalsIgnoreCase("Q") && !isQuoted(0);
  }

  boolean isQuoted(int field) {
    return field < size
        && bounds[2 * field] > 0
        && !isSeparator(text.charAt(bounds[2 * field] - 1));
  }

  String text(int field) {
    return field < size ? text.substring(bounds[2 * field], bounds[2 * field + 1]).strip() : "";
  }

  double number(int field, String name, double fallback) throws CaseException {
    return text(field).isEmpty() ? fallback : number(field, name);
  }

  double number(int field, String name) throws CaseException {
    String digits = text(field);
    if (digits.isEmpty()) {
      throw error(name + " is missing");
    }
    double value;
    try {
      // Fortran writes D for a double's exponent; Java would take a final D or F as a suffix.
      value =
          Character.isLetter(digits.charAt(digits.length() - 1))
              ? Double.NaN
              : Double.parseDouble(digits.replace('D', 'E').replace('d', 'E'));
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      throw error(
          name
              + " must be a number, not '"
              + digits.substring(0, Math.min(digits.length(), 40))
              + "'");
    }
    return value + 0.0;
  }

  int whole(int field, String name, int fallback) throws CaseException {
    return text(field).isEmpty() ? fallback : whole(field, name);
  }

  int whole(int field, String name) throws CaseException {
    double value = number(field, name);
    if (value != (int) value) {
      throw error(
          name
              + " must be a whole number, not "
              + text(field)
              + "; does the header give the right version?");
    }
    return (int) value;
  }

  /** A code that is 1 by default. */
  int code(int field, String name, int lowest, int highest) throws CaseException {
    int code = whole(field, name, 1);
    if (code < lowest || code > highest) {
      throw error(name + " must be from " + lowest + " to " + highest + ", not " + code);
    }
    return code;
  }

  boolean isOn(int field) throws CaseException {
    return code(field, "the status", 0, 1) == 1;
  }

  String place() {
    return "line " + number;
  }

  CaseException error(String cause) {
    return new CaseException(file, place() + " (" + section.title() + ")", cause);
  }
}
