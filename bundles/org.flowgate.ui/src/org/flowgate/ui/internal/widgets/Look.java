package org.flowgate.ui.internal.widgets;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;

/** Colours and fonts. They are mixed from the system's, so that they suit a dark desktop too. */
public final class Look {
  private Look() {}

  public static Color paper() {
    return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
  }

  public static Color ink() {
    return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_FOREGROUND);
  }

  /** For units, hints and values that are absent. */
  public static Color muted() {
    return tint(ink(), 0.58);
  }

  /** The background of headers and side panels. */
  public static Color panel() {
    return tint(new Color(60, 90, 130), 0.05);
  }

  public static Color rule() {
    return tint(new Color(60, 80, 110), 0.17);
  }

  public static Color accent() {
    return isDark() ? new Color(110, 170, 245) : new Color(29, 105, 196);
  }

  public static Color error() {
    return isDark() ? new Color(255, 130, 120) : new Color(192, 40, 36);
  }

  public static Color warning() {
    return isDark() ? new Color(240, 185, 80) : new Color(176, 110, 0);
  }

  /** Returns the paper with a share of the colour in it. */
  public static Color tint(Color colour, double share) {
    Color paper = paper();
    return new Color(
        (int) Math.round(paper.getRed() + share * (colour.getRed() - paper.getRed())),
        (int) Math.round(paper.getGreen() + share * (colour.getGreen() - paper.getGreen())),
        (int) Math.round(paper.getBlue() + share * (colour.getBlue() - paper.getBlue())));
  }

  private static boolean isDark() {
    return paper().getGreen() < 128;
  }

  public static Font normal() {
    return JFaceResources.getDefaultFont();
  }

  public static Font bold() {
    return font(0, SWT.BOLD);
  }

  public static Font small() {
    return font(-1, SWT.NORMAL);
  }

  /** Returns a shared font, some points larger than normal. Do not dispose of it. */
  public static Font font(int larger, int style) {
    String key = "org.flowgate.font." + larger + "." + style;
    if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
      FontDescriptor font = FontDescriptor.createFrom(normal()).increaseHeight(larger);
      JFaceResources.getFontRegistry().put(key, font.setStyle(style).getFontData());
    }
    return JFaceResources.getFont(key);
  }

  /** Returns the first line of the text, cut with an ellipsis so that it fits the width. */
  public static String fit(GC gc, String text, int width) {
    String line = text.lines().findFirst().orElse("");
    int length = Math.min(line.length(), Math.max(0, width / 2));
    String shown = length == text.length() ? line : line.substring(0, length) + "…";
    for (int needed = gc.stringExtent(shown).x;
        needed > width && length > 0;
        needed = gc.stringExtent(shown).x) {
      length = Math.max(0, Math.min(length - 1, length * width / needed));
      shown = line.substring(0, length) + "…";
    }
    return shown;
  }
}
