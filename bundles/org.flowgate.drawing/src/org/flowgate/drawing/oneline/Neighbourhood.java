package org.flowgate.drawing.oneline;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;

/** Finds the buses around some elements. */
public final class Neighbourhood {
  private Neighbourhood() {}

  /** The buses that some buses, links and units stand at. */
  public static Set<Bus> busesOf(Collection<? extends EObject> elements) {
    Set<Bus> buses = new LinkedHashSet<>();
    for (EObject element : elements) {
      if (element instanceof Bus bus) {
        buses.add(bus);
      } else if (element instanceof Link link) {
        Stream.of(link.getFrom(), link.getTo()).filter(Objects::nonNull).forEach(buses::add);
      } else if (element instanceof Injection unit && unit.getBus() != null) {
        buses.add(unit.getBus());
      }
    }
    return buses;
  }

  /** The buses, and all that are one link away from them, in or out of service. */
  public static Set<Bus> grown(Case model, Collection<Bus> buses) {
    Set<Bus> core = new HashSet<>(buses);
    Set<Bus> grown = new LinkedHashSet<>(buses);
    for (Link link : Shapes.links(model)) {
      if (core.contains(link.getFrom()) || core.contains(link.getTo())) {
        grown.add(link.getFrom());
        grown.add(link.getTo());
      }
    }
    return grown;
  }
}
