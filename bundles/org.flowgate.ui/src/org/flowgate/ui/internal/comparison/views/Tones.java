package org.flowgate.ui.internal.comparison.views;

import org.eclipse.swt.graphics.Color;
import org.flowgate.report.table.Tone;
import org.flowgate.ui.internal.widgets.DataColumn;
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

  static DataColumn.Tone inTable(Tone tone) {
    return switch (tone) {
      case PLAIN -> DataColumn.Tone.NORMAL;
      case GOOD -> DataColumn.Tone.ACCENT;
      case NOTICE -> DataColumn.Tone.WARNING;
      case BAD -> DataColumn.Tone.ERROR;
      case HEADING -> DataColumn.Tone.STRONG;
    };
  }
}
