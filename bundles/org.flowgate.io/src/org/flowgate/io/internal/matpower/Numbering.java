package org.flowgate.io.internal.matpower;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Element;

/** Numbers for buses, zones and interfaces. An id that is a number stays that number. */
final class Numbering {
  private final Map<Element, Integer> numbers = new HashMap<>();
  private final Remarks remarks;

  Numbering(Remarks remarks) {
    this.remarks = remarks;
  }

  void number(String kinds, List<? extends Element> elements) {
    Set<Integer> taken = new HashSet<>();
    for (Element element : elements) {
      String id = String.valueOf(element.getId());
      if (id.matches("[1-9]\\d{0,8}") && taken.add(Integer.valueOf(id))) {
        numbers.put(element, Integer.valueOf(id));
      }
    }
    int next = 1;
    for (Element element : elements) {
      if (!numbers.containsKey(element)) {
        while (!taken.add(next)) {
          next++;
        }
        numbers.put(element, next);
        remarks.add(
            kinds + " whose id is not a number were given one", element.getId() + " is " + next);
      }
    }
  }

  int of(Element element) {
    return numbers.getOrDefault(element, 0);
  }

  /** A number that no element of the list has. */
  int unused(List<? extends Element> elements) {
    return elements.stream().mapToInt(this::of).max().orElse(0) + 1;
  }
}
