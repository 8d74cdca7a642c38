package org.flowgate.report.html;

import java.util.Locale;
import java.util.stream.IntStream;
import org.flowgate.drawing.Svg;
import org.flowgate.model.internal.Numbers;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;

/**
 * Writes a table as HTML. A long one has only its first page as markup, and all its rows as
 * tab-separated text that the page's script pages through: browsers crawl under 100,000 cells.
 */
final class HtmlTable {
  private static final int LONGEST_WHOLE = 60;
  private static final int PAGE_ROWS = 20;

  private HtmlTable() {}

  static String styleClass(Tone tone) {
    return tone.name().toLowerCase(Locale.ROOT);
  }

  static void append(StringBuilder out, Table table) {
    // Sorting would part rows from the headings that say what they are.
    boolean paged =
        table.rowCount() > LONGEST_WHOLE
            && IntStream.range(0, table.rowCount() - 1).noneMatch(table::isHeading);
    out.append(paged ? "<div class=\"table paged\">" : "<div class=\"table\">");
    if (!table.title().isEmpty()) {
      out.append("<h4>").append(Svg.escape(table.title())).append("</h4>");
    }
    if (!table.note().isEmpty()) {
      out.append("<p class=\"note\">").append(Svg.escape(table.note())).append("</p>");
    }
    out.append("<div class=\"scroll\"><table>\n<thead><tr>");
    for (Column column : table.columns()) {
      out.append(column.numeric() ? "<th class=\"n\">" : "<th>").append(Svg.escape(column.title()));
      if (!column.unit().isEmpty()) {
        out.append(" <small>").append(Svg.escape(column.unit())).append("</small>");
      }
      out.append("</th>");
    }
    out.append("</tr></thead>\n<tbody>\n");
    for (int row = 0; row < (paged ? PAGE_ROWS : table.rowCount()); row++) {
      appendRow(out, table, row);
    }
    out.append("</tbody></table></div>\n");
    if (paged) {
      out.append("<noscript><p class=\"note\">Allow scripts to see all ");
      out.append(Numbers.fixed(table.rowCount(), 0)).append(" rows.</p></noscript>");
      appendData(out, table);
    }
    out.append("</div>\n");
  }

  private static void appendRow(StringBuilder out, Table table, int row) {
    out.append(table.isHeading(row) ? "<tr class=\"heading\">" : "<tr>");
    for (Column column : table.columns()) {
      Cell cell = column.cell(row);
      String tone = cell.tone() == Tone.PLAIN ? "" : styleClass(cell.tone());
      String classes = ((column.numeric() ? "n " : "") + tone).strip();
      out.append(classes.isEmpty() ? "<td>" : "<td class=\"" + classes + "\">");
      out.append(Svg.escape(cell.text())).append("</td>");
    }
    out.append("</tr>\n");
  }

  /** Each cell is the initial of its tone and then its text. */
  private static void appendData(StringBuilder out, Table table) {
    out.append("<template>");
    for (int row = 0; row < table.rowCount(); row++) {
      String separator = row == 0 ? "" : "\n";
      for (Column column : table.columns()) {
        Cell cell = column.cell(row);
        String text = cell.text().replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
        out.append(separator).append(cell.tone().name().charAt(0)).append(Svg.escape(text));
        separator = "\t";
      }
    }
    out.append("</template>");
  }
}
