package org.flowgate.ui.internal.comparison.views;

import org.eclipse.swt.graphics.Color;
import org.flowgate.report.table.Tone;
import org.flowgate.ui.internal.widgets.Column;
import org.flowgate.ui.internal.widgets.Look;

/** How the tones of reports look on the screen. */
public final class Tones {
  private Tones() {}

  public static Color colour(Tone tone) {
    return switch (tone) {
      case GOOD -> Look.accent();
      case NOTICE -> Look.warning();
      case BAD -> Look.error();
      case PLAIN, HEADING -> Look.ink();
    };
  }

  static Column.Tone inTable(Tone tone) {
    return switch (tone) {
      case PLAIN -> Column.Tone.NORMAL;
      case GOOD -> Column.Tone.ACCENT;
      case NOTICE -> Column.Tone.WARNING;
      case BAD -> Column.Tone.ERROR;
      case HEADING -> Column.Tone.STRONG;
    };
  }
}
