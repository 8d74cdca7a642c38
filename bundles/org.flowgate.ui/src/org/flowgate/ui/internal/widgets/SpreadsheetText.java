package org.flowgate.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.flowgate.model.internal.Formulas;

/** The tab-separated text that spreadsheets put on the clipboard and take from it. */
public final class SpreadsheetText {
  private SpreadsheetText() {}

  public static String format(List<List<String>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(SpreadsheetText::quote).collect(Collectors.joining("\t")))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String quote(String cell) {
    boolean plain = cell.chars().noneMatch(c -> c == '\t' || c == '\n' || c == '\r' || c == '"');
    return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  /** Splits the text into rows of cells, taking off quotes and guards. */
  public static List<List<String>> parse(String text) {
    List<List<String>> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    String input = text.replace("\r\n", "\n").replace('\r', '\n');
    if (!input.isEmpty() && !input.endsWith("\n")) {
      input += "\n";
    }
    for (int start = 0; start < input.length(); ) {
      int end = endOfQuoted(input, start);
      String cell;
      if (end > 0) {
        cell = input.substring(start + 1, end - 1).replace("\"\"", "\"");
      } else {
        end = start;
        while (!isSeparator(input.charAt(end))) {
          end++;
        }
        cell = input.substring(start, end);
      }
      row.add(Formulas.unguard(cell));
      if (input.charAt(end) == '\n') {
        rows.add(row);
        row = new ArrayList<>();
      }
      start = end + 1;
    }
    return rows;
  }

  /** Returns the index of the separator after a quoted cell, or -1 if the cell is not one. */
  private static int endOfQuoted(String input, int start) {
    if (input.charAt(start) != '"') {
      return -1;
    }
    int quote = input.indexOf('"', start + 1);
    while (quote > 0 && input.charAt(quote + 1) == '"') {
      quote = input.indexOf('"', quote + 2);
    }
    return quote > 0 && isSeparator(input.charAt(quote + 1)) ? quote + 1 : -1;
  }

  private static boolean isSeparator(char character) {
    return character == '\t' || character == '\n';
  }

  public static void toClipboard(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  /** Returns the text on the clipboard, or "". */
  public static String fromClipboard() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
    } finally {
      clipboard.dispose();
    }
  }
}
