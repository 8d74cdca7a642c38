package org.flowgate.ui.internal.overlays;

import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.drawing.overlay.VoltageLevels;
import org.flowgate.ui.DiagramOverlay;
import org.flowgate.ui.Markings;
import org.flowgate.ui.OpenCase;

/** Offers to colour the buses and lines by their voltage level. */
public final class VoltageOverlay implements DiagramOverlay {
  @Override
  public Map<String, Consumer<Markings>> offers(OpenCase openCase) {
    return Map.of(
        "Voltage levels",
        markings -> OverlayMarks.take(markings, openCase.read(VoltageLevels::overlay)));
  }
}
