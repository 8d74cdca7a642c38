package org.flowgate.io.internal;

import java.util.HashMap;
import java.util.Map;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Zone;

/** Makes each zone of an import where it is first named. */
public final class NamedZones {
  private final Case model;
  private final Map<String, Zone> zones = new HashMap<>();

  public NamedZones(Case model) {
    this.model = model;
  }

  /** Puts a bus into a zone, or with an empty id into none. */
  public void assign(Bus bus, String id) {
    if (!id.isBlank()) {
      bus.setZone(zones.computeIfAbsent(id, this::create));
    }
  }

  private Zone create(String id) {
    Zone zone = FlowgateFactory.eINSTANCE.createZone();
    zone.setId(id);
    model.getZones().add(zone);
    return zone;
  }
}
