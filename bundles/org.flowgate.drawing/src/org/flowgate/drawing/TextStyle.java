package org.flowgate.drawing;

import java.util.ArrayList;
import java.util.List;

/**
 * How one line of text is set, in the platform's sans-serif font.
 *
 * @param size the height of the font, in drawing units
 * @param colour the colour of the letters
 * @param bold whether they are bold
 * @param anchor which part of the text lies at the given x; the given y is always its middle
 * @param angle degrees clockwise about the anchor; -90 reads upwards
 */
public record TextStyle(double size, Colour colour, boolean bold, Anchor anchor, double angle) {
  /** The baseline lies this share of the size below the middle of the text. */
  public static final double BASELINE = 0.35;

  private static final String ELLIPSIS = "…";

  /** The part of a text that lies at its position. */
  public enum Anchor {
    START,
    MIDDLE,
    END;

    /** The share of the text's width that lies before the position. */
    public double share() {
      return ordinal() / 2.0;
    }
  }

  /** Plain dark text that starts at its position. */
  public static TextStyle of(double size) {
    return new TextStyle(size, Palette.INK, false, Anchor.START, 0);
  }

  public TextStyle withColour(Colour newColour) {
    return new TextStyle(size, newColour, bold, anchor, angle);
  }

  public TextStyle withBold() {
    return new TextStyle(size, colour, true, anchor, angle);
  }

  public TextStyle withAnchor(Anchor newAnchor) {
    return new TextStyle(size, colour, bold, newAnchor, angle);
  }

  public TextStyle withAngle(double degrees) {
    return new TextStyle(size, colour, bold, anchor, degrees);
  }

  /** An estimate of a text's width that needs no font. It errs on the wide side. */
  public double width(String text) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      ems += ems(text.charAt(i));
    }
    return ems * size * (bold ? 1.11 : 1);
  }

  /** The text, cut short with an ellipsis if it is wider than {@code maxWidth}. */
  public String fit(String text, double maxWidth) {
    if (width(text) <= maxWidth) {
      return text;
    }
    double room = maxWidth - width(ELLIPSIS);
    int end = 0;
    while (end < text.length()) {
      int next = text.offsetByCodePoints(end, 1);
      room -= width(text.substring(end, next));
      if (room < 0) {
        break;
      }
      end = next;
    }
    return text.substring(0, end) + ELLIPSIS;
  }

  /** The lines of a text, broken at spaces so that they fit {@code maxWidth} where they can. */
  public List<String> wrap(String text, double maxWidth) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.lines().toList()) {
      String line = "";
      for (String word : paragraph.strip().split("\\s+")) {
        String longer = String.join(" ", line, word).strip();
        if (!line.isEmpty() && width(longer) > maxWidth) {
          lines.add(line);
          line = word;
        } else {
          line = longer;
        }
      }
      lines.add(line);
    }
    return lines;
  }

  private static double ems(char letter) {
    if (" .,:;'|!iljI/".indexOf(letter) >= 0) {
      return 0.32;
    }
    if ("frt()[]-".indexOf(letter) >= 0) {
      return 0.4;
    }
    if ("mwMW%@+=<>−…".indexOf(letter) >= 0 || letter >= '\u2190') {
      return 0.95;
    }
    return Character.isUpperCase(letter) ? 0.72 : 0.63;
  }
}
