package org.flowgate.ui;

import java.util.Map;
import java.util.function.Consumer;

/**
 * Something that can be shown on the diagram, contributed to {@code org.flowgate.ui.overlays}. Its
 * offers appear in the diagram's Results menu.
 */
public interface DiagramOverlay {
  /**
   * Returns what can be shown at present, by title and in the order of the menu.
   *
   * <p>It is called on the UI thread, when the menu opens and after each edit or comparison, so it
   * must be quick. The chosen offer then sets its marks in a background job. One that is on show
   * and no longer offered keeps its last marks, and is called stale.
   */
  Map<String, Consumer<Markings>> offers(OpenCase openCase);
}
