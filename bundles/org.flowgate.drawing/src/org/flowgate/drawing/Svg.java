package org.flowgate.drawing;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** Writes drawings as SVG. The markup has no ids, classes or scripts, so many can share a page. */
public final class Svg {
  private Svg() {}

  /** An {@code <svg>} element, which is a whole UTF-8 file and can also stand inside HTML. */
  public static String of(Drawing drawing) {
    Markup markup = new Markup();
    markup.open(drawing.width(), drawing.height());
    markup.rectangle(0, 0, drawing.width(), drawing.height(), Style.filled(Palette.PAPER));
    drawing.paint(markup);
    return markup.close();
  }

  /** Text made safe for XML and HTML content and attributes; what XML forbids becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            letter -> {
              switch (letter) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.appendCodePoint(isAllowed(letter) ? letter : 0xfffd);
              }
            });
    return out.toString();
  }

  private static boolean isAllowed(int letter) {
    if (letter < ' ') {
      return letter == '\n' || letter == '\t' || letter == '\r';
    }
    return letter < 0xd800 || letter > 0xdfff && letter != 0xfffe && letter != 0xffff;
  }

  /** Neighbouring shapes of one style share a group, which keeps large diagrams small. */
  private static final class Markup implements Surface {
    private final StringBuilder out = new StringBuilder();
    private final Map<Style, String> attributes = new HashMap<>();
    private String group = "";
    private String title = "";

    void open(double width, double height) {
      out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
      attribute("width", width);
      attribute("height", height);
      out.append(" viewBox=\"0 0 ").append(number(width)).append(' ').append(number(height));
      out.append("\" font-family=\"Helvetica,Arial,sans-serif\" fill=\"none\"");
      out.append(" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n");
    }

    String close() {
      enter("");
      return out.append("</svg>\n").toString();
    }

    @Override
    public void polyline(double[] points, Style style) {
      path(points, new Style(style.stroke(), style.width(), style.dash(), null), "");
    }

    @Override
    public void polygon(double[] points, Style style) {
      path(points, style, "z");
    }

    private void path(double[] points, Style style, String ending) {
      if (points.length < 4) {
        return;
      }
      enter(attributes.computeIfAbsent(style, Markup::describe));
      out.append("<path d=\"M");
      for (int i = 0; i < points.length; i++) {
        out.append(i == 0 ? "" : " ").append(number(points[i]));
      }
      out.append(ending).append('"');
      finish("path");
    }

    @Override
    public void ellipse(double x, double y, double radiusX, double radiusY, Style style) {
      enter(attributes.computeIfAbsent(style, Markup::describe));
      out.append("<ellipse");
      attribute("cx", x);
      attribute("cy", y);
      attribute("rx", radiusX);
      attribute("ry", radiusY);
      finish("ellipse");
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
      enter(describe(style));
      out.append("<text");
      attribute("x", x);
      attribute("y", y + TextStyle.BASELINE * style.size());
      if (style.angle() != 0) {
        out.append(" transform=\"rotate(").append(number(style.angle())).append(' ');
        out.append(number(x)).append(' ').append(number(y)).append(")\"");
      }
      out.append('>').append(title).append(escape(text)).append("</text>");
    }

    @Override
    public void tooltip(String text, Runnable content) {
      String outer = title;
      title = text.isEmpty() ? "" : "<title>" + escape(text) + "</title>";
      content.run();
      title = outer;
    }

    private void finish(String tag) {
      out.append(title.isEmpty() ? "/>" : ">" + title + "</" + tag + ">");
    }

    private void enter(String wanted) {
      if (!wanted.equals(group)) {
        out.append(group.isEmpty() ? "" : "</g>\n");
        out.append(wanted.isEmpty() ? "" : "<g" + wanted + ">");
        group = wanted;
      }
    }

    private void attribute(String name, double value) {
      out.append(' ').append(name).append("=\"").append(number(value)).append('"');
    }

    private static String describe(Style style) {
      String text = paint("fill", style.fill()) + paint("stroke", style.stroke());
      if (style.stroke() != null) {
        text += " stroke-width=\"" + number(style.width()) + '"';
      }
      float[] dashes = style.dashLengths();
      if (dashes.length > 0) {
        text += " stroke-linecap=\"butt\" stroke-dasharray=\"";
        text += number(dashes[0]) + ' ' + number(dashes[1]) + '"';
      }
      return text;
    }

    private static String describe(TextStyle style) {
      return paint("fill", style.colour())
          + (" font-size=\"" + number(style.size()) + '"')
          + (style.bold() ? " font-weight=\"bold\"" : "")
          + switch (style.anchor()) {
            case START -> "";
            case MIDDLE -> " text-anchor=\"middle\"";
            case END -> " text-anchor=\"end\"";
          };
    }

    private static String paint(String name, @Nullable Colour colour) {
      if (colour == null) {
        return "";
      }
      String text = " " + name + "=\"" + colour.hex() + '"';
      double opacity = Math.round(colour.opacity() * 100) / 100.0;
      return opacity < 1 ? text + " " + name + "-opacity=\"" + opacity + '"' : text;
    }

    /** One decimal, which is finer than any screen shows, and no trailing zero. */
    private static String number(double value) {
      long tenths = Math.round(Math.abs(value) * 10);
      String sign = value < 0 && tenths > 0 ? "-" : "";
      return sign + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }
  }
}
