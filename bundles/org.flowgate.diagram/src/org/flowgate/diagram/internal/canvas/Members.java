package org.flowgate.diagram.internal.canvas;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Case;
import org.flowgate.model.Coordinator;
import org.flowgate.model.Equipment;
import org.flowgate.model.Zone;

/** Finds the equipment that stands on a diagram for any object of a case. */
public final class Members {
  private Members() {}

  public static List<EObject> of(Collection<? extends EObject> objects) {
    Set<EObject> members = new LinkedHashSet<>();
    objects.forEach(object -> collect(object, members));
    members.removeIf(member -> !(member instanceof Equipment));
    return List.copyOf(members);
  }

  private static void collect(EObject object, Set<EObject> members) {
    EObject owner = object.eContainer();
    if (object instanceof Equipment || owner == null) {
      members.add(object);
    } else if (!(owner instanceof Case model)) {
      collect(owner, members);
    } else if (object instanceof Zone) {
      model.getBuses().stream().filter(bus -> bus.getZone() == object).forEach(members::add);
    } else if (object instanceof Coordinator) {
      model.getGenerators().stream()
          .filter(unit -> unit.getCoordinator() == object)
          .forEach(members::add);
      model.getLoads().stream()
          .filter(unit -> unit.getCoordinator() == object)
          .forEach(members::add);
    } else {
      members.addAll(object.eCrossReferences());
      object.eContents().forEach(part -> members.addAll(part.eCrossReferences()));
    }
  }
}
