package org.flowgate.report.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Lays out tables and paragraphs for a terminal, with nothing but ASCII of its own. */
public final class TextTable {
  private static final String GAP = "  ";
  private static final int PARAGRAPH_WIDTH = 100;

  /** Headings wrap rather than make a column of short numbers wider than this. */
  private static final int HEADING_WIDTH = 12;

  /** A space that does not stand between a number and its unit. */
  private static final Pattern BREAK =
      Pattern.compile("(?<!\\d|million) | (?!\\p{Sc}|[MG]W|million|t\\b)");

  private TextTable() {}

  /** The headings, a rule and the rows, each line ending in a line feed. No title or note. */
  public static String format(Table table) {
    List<Column> columns = table.columns();
    int[] widths = new int[columns.size()];
    List<List<String>> headings = new ArrayList<>();
    int headingLines = 1;
    for (int c = 0; c < widths.length; c++) {
      for (int row = 0; row < table.rowCount(); row++) {
        widths[c] = Math.max(widths[c], printable(table.cell(row, c).text()).length());
      }
      List<String> lines = wrap(columns.get(c).heading(), Math.max(widths[c], HEADING_WIDTH));
      for (String line : lines) {
        widths[c] = Math.max(widths[c], line.length());
      }
      headings.add(lines);
      headingLines = Math.max(headingLines, lines.size());
    }
    StringBuilder out = new StringBuilder();
    for (int line = headingLines; line > 0; line--) {
      for (int c = 0; c < widths.length; c++) {
        int index = headings.get(c).size() - line;
        pad(out, index < 0 ? "" : headings.get(c).get(index), widths[c], columns.get(c));
      }
      endLine(out);
    }
    for (int width : widths) {
      out.append("-".repeat(width)).append(GAP);
    }
    endLine(out);
    appendRows(out, table, widths);
    return out.toString();
  }

  /** Wraps a paragraph; lines after the first are indented as far as the prefix is long. */
  public static String paragraph(String prefix, String text) {
    List<String> lines =
        Arrays.stream(text.split("\n"))
            .flatMap(part -> wrap(part, PARAGRAPH_WIDTH - prefix.length()).stream())
            .toList();
    return prefix + String.join("\n" + " ".repeat(prefix.length()), lines) + "\n";
  }

  private static void appendRows(StringBuilder out, Table table, int[] widths) {
    for (int row = 0; row < table.rowCount(); row++) {
      if (row > 0 && table.isHeading(row)) {
        out.append('\n');
      }
      for (int c = 0; c < widths.length; c++) {
        pad(out, printable(table.cell(row, c).text()), widths[c], table.columns().get(c));
      }
      endLine(out);
    }
  }

  private static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : BREAK.split(printable(text))) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    lines.add(line.toString());
    return lines;
  }

  /** Control characters in a name would break the layout or steer the terminal. */
  private static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }

  private static void pad(StringBuilder out, String text, int width, Column column) {
    String padding = " ".repeat(width - text.length());
    out.append(column.numeric() ? padding : text).append(column.numeric() ? text : padding);
    out.append(GAP);
  }

  private static void endLine(StringBuilder out) {
    while (!out.isEmpty() && out.charAt(out.length() - 1) == ' ') {
      out.setLength(out.length() - 1);
    }
    out.append('\n');
  }
}
