package org.flowgate.ui;

import java.util.Map;
import org.flowgate.market.ElementRef;

/** Takes what an overlay says about the elements of a diagram. Clients do not implement it. */
public interface Markings {
  /** Sets the sentence that stands above the diagram, and on a print of it. */
  void headline(String sentence);

  /** Writes a figure beside a bus, link or unit, and gives it a tooltip. */
  void label(ElementRef element, String figure, String tooltip);

  /** Colours buses and links by a value, with a scale in the legend whose title names the unit. */
  void colour(String title, Map<ElementRef, Double> values);

  /**
   * Draws an arrow: a flow from a link's first bus, or a unit moved up, as a share from -1 to 1.
   */
  void arrow(ElementRef element, double share);

  /** Makes an element stand out as being at its limit or, if {@code broken}, beyond it. */
  void alert(ElementRef element, boolean broken, String reason);
}
