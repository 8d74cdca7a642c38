package org.flowgate.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.Svg;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;

/**
 * Builds one HTML file that needs nothing else. All text is escaped, and the page's own policy
 * forbids it to load anything.
 */
public final class HtmlPage {
  private static final double CHART_WIDTH = 570;
  private static final double WIDE_CHART_WIDTH = 1160;
  private static final double CHART_HEIGHT = 330;
  private static final double SIDE_CHART_WIDTH = 400;
  private static final double SIDE_CHART_HEIGHT = 290;

  private final String title;
  private final String subtitle;
  private final StringBuilder navigation = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private final Set<List<Object>> pictures = new HashSet<>();
  private int sections;

  /**
   * A drawing with a caption above it.
   *
   * @param caption may be empty
   * @param remark at the right of the caption
   * @param drawing embedded as SVG
   */
  public record Figure(String caption, Cell remark, Drawing drawing) {
    /** A figure with no remark. */
    public Figure(String caption, Drawing drawing) {
      this(caption, Cell.EMPTY, drawing);
    }
  }

  /** Starts a page with a title and a line below it. */
  public HtmlPage(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  /** Starts a section, which the bar at the top links to. */
  public HtmlPage section(String heading) {
    return section(heading, "");
  }

  /** Starts a section of folded parts. In print, it has only those that have been opened. */
  public HtmlPage appendix(String heading) {
    return section(heading, " class=\"appendix\"");
  }

  private HtmlPage section(String heading, String attributes) {
    String id = "s" + ++sections;
    navigation.append("<a href=\"#" + id + "\">" + Svg.escape(heading) + "</a>");
    body.append("<h2 id=\"" + id + "\"" + attributes + ">" + Svg.escape(heading) + "</h2>\n");
    return this;
  }

  /** Adds a heading within a section. */
  public HtmlPage heading(String heading) {
    body.append("<h3>").append(Svg.escape(heading)).append("</h3>\n");
    return this;
  }

  /** Adds a paragraph. */
  public HtmlPage paragraph(String text) {
    body.append("<p>").append(Svg.escape(text)).append("</p>\n");
    return this;
  }

  /** Adds a remark in small print. */
  public HtmlPage note(String text) {
    body.append("<p class=\"note\">").append(Svg.escape(text)).append("</p>\n");
    return this;
  }

  /** Adds a list with a bullet for each entry. */
  public HtmlPage list(List<String> entries) {
    body.append("<ul>\n");
    entries.forEach(entry -> body.append("<li>").append(Svg.escape(entry)).append("</li>\n"));
    body.append("</ul>\n");
    return this;
  }

  /** Adds a sentence that stands out, with a coloured bar beside it. */
  public HtmlPage callout(String text, Tone tone) {
    return callout("", text, tone);
  }

  /** Adds a sentence that stands out, led by its topic in bold. Further lines become a list. */
  public HtmlPage callout(String topic, String text, Tone tone) {
    List<String> lines = List.of(text.split("\n"));
    body.append("<div class=\"callout ").append(HtmlTable.styleClass(tone)).append("\">");
    body.append(topic.isEmpty() ? "" : "<b>" + Svg.escape(topic) + ":</b> ");
    lines.stream().limit(1).forEach(lead -> body.append(Svg.escape(lead)));
    if (lines.size() > 1) {
      list(lines.subList(1, lines.size()));
    }
    body.append("</div>\n");
    return this;
  }

  /** Adds a table with its title and note. A long one can be searched, sorted and paged. */
  public HtmlPage table(Table table) {
    HtmlTable.append(body, table);
    return this;
  }

  /** Adds a part that stays folded under its summary until clicked; content adds to this page. */
  public HtmlPage folded(String summary, Runnable content) {
    body.append("<details><summary>").append(Svg.escape(summary)).append("</summary>\n");
    content.run();
    body.append("</details>\n");
    return this;
  }

  /** Adds a table that stays folded under its title until clicked. */
  public HtmlPage folded(Table table) {
    return folded(table.title(), () -> table(table.withTitle("")));
  }

  /** The same, but the table is unfolded when the page is printed. */
  public HtmlPage foldedOnScreen(Table table) {
    body.append("<div class=\"printed\">");
    folded(table).body.append("</div>\n");
    return this;
  }

  /** Adds charts, two to a row, but none that says nothing or that the page has already. */
  public HtmlPage charts(List<Chart> charts) {
    return figures("grid", fresh(charts, CHART_WIDTH, CHART_HEIGHT));
  }

  /** The same, each across the whole page, as charts of many periods need. */
  public HtmlPage wideCharts(List<Chart> charts) {
    return figures("grid wide", fresh(charts, WIDE_CHART_WIDTH, CHART_HEIGHT));
  }

  private List<Figure> fresh(List<Chart> charts, double width, double height) {
    List<Figure> figures = new ArrayList<>();
    for (Chart chart : charts) {
      if (!chart.saysNothing() && pictures.add(chart.picture())) {
        figures.add(new Figure("", chart.drawing(width, height)));
      }
    }
    return figures;
  }

  /** Adds a table with charts at its right, or below it where the window is too narrow. */
  public HtmlPage tableBesideCharts(Table table, List<Chart> charts) {
    body.append("<div class=\"beside\">\n");
    table(table).figures("grid", fresh(charts, SIDE_CHART_WIDTH, SIDE_CHART_HEIGHT));
    body.append("</div>\n");
    return this;
  }

  /** Adds drawings side by side, with linked zoom and pan. */
  public HtmlPage linkedFigures(List<Figure> figures) {
    return figures("grid linked", figures);
  }

  /** Adds one drawing at its own size, or smaller if the window is narrow. */
  public HtmlPage figure(Drawing drawing) {
    return figures("single", List.of(new Figure("", drawing)));
  }

  private HtmlPage figures(String layout, List<Figure> figures) {
    if (figures.isEmpty()) {
      return this;
    }
    body.append("<div class=\"").append(layout).append("\">\n");
    for (Figure figure : figures) {
      body.append("<figure>");
      if (!figure.caption().isEmpty()) {
        body.append("<figcaption>").append(Svg.escape(figure.caption()));
        body.append("<span class=\"").append(HtmlTable.styleClass(figure.remark().tone()));
        body.append("\">")
            .append(Svg.escape(figure.remark().text()))
            .append("</span></figcaption>");
      }
      body.append(Svg.of(figure.drawing())).append("</figure>\n");
    }
    body.append("</div>\n");
    return this;
  }

  /** Writes the page as UTF-8 and flushes the stream, leaving it open. */
  public void write(OutputStream out) throws IOException {
    String head =
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" \
        content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        """;
    List<String> parts =
        List.of(
            head,
            "<title>" + Svg.escape(title) + "</title>\n",
            "<style>\n" + resource("page.css") + "</style>\n</head>\n<body>\n",
            "<header><h1>" + Svg.escape(title) + "</h1>",
            "<p>" + Svg.escape(subtitle) + "</p></header>\n",
            "<nav>" + navigation + "</nav>\n<main>\n",
            body.toString(),
            "</main>\n<script>\n" + resource("page.js") + "</script>\n</body>\n</html>\n");
    for (String part : parts) {
      out.write(part.getBytes(StandardCharsets.UTF_8));
    }
    out.flush();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException("This installation lacks " + name + ", a part of HTML reports");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
