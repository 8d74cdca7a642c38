package org.flowgate.model.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flowgate.model.Element;

/** Hands out ids that no element of a kind has yet. */
final class Ids {
  private final Set<String> taken = new HashSet<>();

  Ids(List<?> siblings) {
    for (Object sibling : siblings) {
      if (sibling instanceof Element element) {
        taken.add(element.getId());
      }
    }
  }

  /** Returns the prefix with the lowest free number above the count of the elements. */
  String numbered(String prefix) {
    int number = taken.size() + 1;
    while (!taken.add(prefix + number)) {
      number++;
    }
    return prefix + number;
  }

  /** Returns the wish if it is free, and otherwise "wish_2", "wish_3" and so on. */
  String suffixed(String wish) {
    String id = wish;
    for (int number = 2; !taken.add(id); number++) {
      id = wish + "_" + number;
    }
    return id;
  }

  /** Returns the id if it is free, and otherwise its stem with a new number. */
  String like(String id) {
    return taken.add(id) ? id : numbered(id.replaceFirst("\\d+$", ""));
  }
}
