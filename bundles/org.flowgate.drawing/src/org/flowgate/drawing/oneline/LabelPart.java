package org.flowgate.drawing.oneline;

import java.util.EnumSet;
import java.util.Set;

/**
 * The kinds of text that can be written beside the elements of a diagram, and the map behind them.
 */
public enum LabelPart {
  BUS_NAMES("Bus Names"),
  BUS_VOLTAGES("Bus Voltage Levels"),
  BUS_RESULTS("Bus Prices and Results"),
  LINK_NAMES("Line Names"),
  /** For links that have no name. */
  LINK_IDS("Line Ids"),
  LINK_FIGURES("Line Ratings and Flows"),
  UNIT_NAMES("Unit Names"),
  UNIT_FIGURES("Unit Sizes, Bids and Outputs"),
  /** Behind buses that stand as their coordinates say. */
  COUNTRIES("Country Outlines");

  private final String title;

  LabelPart(String title) {
    this.title = title;
  }

  /** What a diagram shows until the user chooses otherwise. */
  public static Set<LabelPart> usual() {
    return EnumSet.complementOf(EnumSet.of(BUS_VOLTAGES, LINK_IDS));
  }

  public String title() {
    return title;
  }
}
