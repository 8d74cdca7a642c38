package org.flowgate.drawing;

import org.eclipse.jdt.annotation.Nullable;

/**
 * How a shape is outlined and filled. Joins are round, and so are the ends of solid lines.
 *
 * @param stroke the colour of the outline, or null for none
 * @param width the width of the outline
 * @param dash the pattern of the outline
 * @param fill the colour of the inside, or null for none
 */
public record Style(@Nullable Colour stroke, double width, Dash dash, @Nullable Colour fill) {
  /** The pattern of a line. */
  public enum Dash {
    SOLID,
    DASHED,
    DOTTED
  }

  /** A solid outline with no fill. */
  public static Style stroked(Colour colour, double width) {
    return new Style(colour, width, Dash.SOLID, null);
  }

  /** A fill with no outline. */
  public static Style filled(Colour colour) {
    return new Style(null, 0, Dash.SOLID, colour);
  }

  public Style withFill(Colour colour) {
    return new Style(stroke, width, dash, colour);
  }

  public Style withStroke(Colour colour, double newWidth) {
    return new Style(colour, newWidth, dash, fill);
  }

  public Style withDash(Dash pattern) {
    return new Style(stroke, width, pattern, fill);
  }

  /** The lengths of a dash and of a gap; empty for a solid line. */
  public float[] dashLengths() {
    float unit = (float) width;
    return switch (dash) {
      case SOLID -> new float[0];
      case DASHED -> new float[] {3 * unit, 2 * unit};
      case DOTTED -> new float[] {unit, 1.5f * unit};
    };
  }
}
