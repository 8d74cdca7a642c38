package org.flowgate.drawing;

import java.util.List;

/**
 * The colours of all drawings. The hues are Okabe and Ito's, which colour-blind readers can tell
 * apart.
 */
public final class Palette {
  public static final Colour PAPER = Colour.of(0xffffff);
  public static final Colour INK = Colour.of(0x1f2933);

  /** Secondary text and axes. */
  public static final Colour MUTED = Colour.of(0x616e7c);

  /** Things that are absent or switched off. */
  public static final Colour FAINT = Colour.of(0xa3adb8);

  /** Grid lines and frames. */
  public static final Colour RULE = Colour.of(0xdde2e7);

  public static final Colour BLUE = Colour.of(0x0072b2);
  public static final Colour ORANGE = Colour.of(0xe69f00);
  public static final Colour GREEN = Colour.of(0x009e73);
  public static final Colour PURPLE = Colour.of(0xcc79a7);
  public static final Colour SKY = Colour.of(0x56b4e9);
  public static final Colour VERMILION = Colour.of(0xd55e00);
  public static final Colour YELLOW = Colour.of(0xf0e442);

  private static final List<Colour> SERIES =
      List.of(BLUE, ORANGE, GREEN, PURPLE, SKY, VERMILION, YELLOW, MUTED);

  private Palette() {}

  /** The colour of a series or category. After eight, the hues return darker and then lighter. */
  public static Colour series(int index) {
    Colour hue = SERIES.get(index % SERIES.size());
    return switch (index / SERIES.size() % 3) {
      case 0 -> hue;
      case 1 -> hue.mix(INK, 0.45);
      default -> hue.mix(PAPER, 0.45);
    };
  }
}
