package org.flowgate.sheets;

import java.util.BitSet;
import java.util.List;

/**
 * One row as the file holds it.
 *
 * @param number the row's number as a spreadsheet or an editor shows it
 * @param stored the cells that a workbook stores as numbers, which need no interpreting
 * @param valueless the cells that hold an error, or a formula without a result
 */
record Cells(int number, List<String> texts, BitSet stored, BitSet valueless) {

  boolean isEmpty() {
    return width() == 0;
  }

  /** The number of cells up to the last that holds something. */
  int width() {
    int width = texts.size();
    while (width > 0 && texts.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The cells up to the last that holds something, trimmed. */
  List<String> trimmed() {
    return texts.subList(0, width()).stream().map(Cells::trim).toList();
  }

  /** Strips blanks of every kind, the non-breaking and the invisible ones included. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }

  /** The column, counted from 0, of a reference such as {@code AB12}; -1 if it has no letters. */
  static int column(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  /** A spreadsheet's letters for a column counted from 0. */
  static String letters(int column) {
    String last = String.valueOf((char) ('A' + column % 26));
    return column < 26 ? last : letters(column / 26 - 1) + last;
  }
}
