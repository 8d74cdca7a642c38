package org.flowgate.drawing;

import java.util.HexFormat;

/**
 * A colour.
 *
 * @param rgb red, green and blue as {@code 0xRRGGBB}
 * @param opacity from 0 (invisible) to 1 (opaque)
 */
public record Colour(int rgb, double opacity) {
  /** An opaque colour from {@code 0xRRGGBB}. */
  public static Colour of(int rgb) {
    return new Colour(rgb, 1);
  }

  public int red() {
    return rgb >> 16 & 0xff;
  }

  public int green() {
    return rgb >> 8 & 0xff;
  }

  public int blue() {
    return rgb & 0xff;
  }

  /** The opacity from 0 to 255. */
  public int alpha() {
    return (int) Math.round(255 * opacity);
  }

  public Colour withOpacity(double newOpacity) {
    return new Colour(rgb, newOpacity);
  }

  /** This colour moved towards another: a share of 0 is this one, 1 the other. */
  public Colour mix(Colour other, double share) {
    return new Colour(
        mix(red(), other.red(), share) << 16
            | mix(green(), other.green(), share) << 8
            | mix(blue(), other.blue(), share),
        opacity + (other.opacity - opacity) * share);
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }

  /** Dark or white, whichever reads better on this colour. */
  public Colour contrasting() {
    return 0.299 * red() + 0.587 * green() + 0.114 * blue() > 140 ? Palette.INK : Palette.PAPER;
  }

  /** The colour as {@code #rrggbb}, without its opacity. */
  public String hex() {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }
}
