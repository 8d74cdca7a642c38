package org.flowgate.io.internal.matpower;

import java.util.List;
import org.flowgate.model.Bus;
import org.flowgate.model.Equipment;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;
import org.flowgate.model.internal.FreshIds;

/** Settles the ids of elements, which MATPOWER knows only by their row. */
final class Naming {
  private Naming() {}

  /**
   * Makes the proposed ids unique. Live elements choose first, so adding a dead one renames
   * nothing.
   */
  static void makeUnique(List<? extends Equipment> elements) {
    FreshIds ids = FreshIds.forNew();
    for (Equipment element : elements) {
      if (element.isInService()) {
        element.setId(ids.suffixed(element.getId()));
      }
    }
    for (Equipment element : elements) {
      if (!element.isInService()) {
        element.setId(ids.suffixed(element.getId()));
      }
    }
  }

  /** Gives an element the name from a name table, if there is one, as its name and its id. */
  static void apply(List<String> names, int row, Equipment element) {
    if (row < names.size() && !names.get(row).isEmpty()) {
      element.setName(names.get(row));
      element.setId(names.get(row));
    }
  }

  static void connect(Injection injection, String prefix, Bus bus) {
    injection.setBus(bus);
    injection.setId(prefix.concat(bus.getId()));
  }

  static void connect(Link link, String prefix, Bus from, Bus to) {
    link.setFrom(from);
    link.setTo(to);
    link.setId(prefix.concat(from.getId()).concat("-").concat(to.getId()));
  }
}
